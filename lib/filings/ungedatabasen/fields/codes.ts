import { lookupByName } from '@/lib/values/fold';
import type { Option } from '@/lib/values/option';
import { t, type Wording } from '@/lib/values/wording';

export const statuses = [
  { value: '1', label: t('Optaget', 'Admitted'), aliases: ['Optag', 'Optagelse', 'Admission'] },
  { value: '2', label: t('Afbrudt', 'Dropped out'), aliases: ['Afbrud', 'Drop-out'] },
  { value: '3', label: t('Gennemført', 'Completed'), aliases: ['Gennemførelse', 'Completion'] },
] as const satisfies Option[];

export const [ADMITTED, DROPPED_OUT, COMPLETED] = ['1', '2', '3'] as const;

export const codeSets = [
  {
    value: 'cøsa',
    label: t('CØSA-formål', 'CØSA purpose'),
    hint: t(
      'Ministeriets koder for ungdoms- og voksenuddannelser, fx 3017 for hf.',
      "The ministry's codes for youth and adult education, like 3017 for hf.",
    ),
    aliases: ['COsAFormaal'],
  },
  {
    value: 'forberedende',
    label: t('Forberedende aktivitet', 'Preparatory activity'),
    aliases: ['ForberedendeAktivitetsKode'],
  },
  { value: 'klassetrin', label: t('Klassetrin', 'School year') },
  {
    value: 'andet',
    label: t('Andet kodesæt', 'Another code set'),
    hint: t('Fx STADS-koder for videregående uddannelser.', 'Such as the STADS codes for higher education.'),
    aliases: ['STADS'],
  },
] as const satisfies Option[];

/** Section 1.3: what one may be admitted to again after completing it. */
export const repeatable: Readonly<Record<string, readonly string[]>> = {
  cøsa: ['2542', '3016', '3018', '3019'],
  forberedende: (
    '0300 1013 1030 1031 1040 1042 1043 1050 1051 1060 1100 1101 1102 1103 1104 1106 1110 1111 1112 1123 ' +
    '2112 2113 2211'
  ).split(' '),
};

export const NO_SHOW = '1';

/** The only two that the guide names. */
const reasons: readonly Option[] = [
  { value: NO_SHOW, label: t('Ej mødt', 'Did not turn up'), aliases: ['Ikke mødt', 'No-show'] },
  {
    value: '9',
    label: t('Ukendt/ikke oplyst', 'Unknown/not stated'),
    aliases: ['Ukendt', 'Ikke oplyst', 'Unknown', 'Not stated'],
  },
];

export const reasonNamed = lookupByName(
  reasons.map(({ value, label, aliases = [] }) => [value, [label.da, label.en, ...aliases]] as const),
);

export const labelIn = (options: readonly Option[], code: string): Wording | undefined =>
  options.find(({ value }) => value === code)?.label;

export function reasonText(code: string): Wording | string {
  const label = labelIn(reasons, code);
  return label ? t(`${code} (${label.da})`, `${code} (${label.en})`) : code;
}

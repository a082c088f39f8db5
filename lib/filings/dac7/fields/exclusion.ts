import { choice, kind, onlyWarning, yesNo } from '@/lib/core/fields/kinds';
import type { Option } from '@/lib/values/option';
import { t } from '@/lib/values/wording';

export const exclusions = [
  { value: 'public', label: t('Offentlig', 'Public body'), aliases: ['Offentlig myndighed', 'Offentlig enhed'] },
  { value: 'listed', label: t('Børsnoteret', 'Listed company'), aliases: ['Børsnoteret selskab'] },
  { value: 'many-lettings', label: t('Over 2000 udlejninger', 'Over 2000 lettings') },
  { value: 'outside-eu', label: t('Uden for EU', 'Outside the EU'), aliases: ['Outside EU'] },
] as const satisfies Option[];

export type Exclusion = (typeof exclusions)[number]['value'];

const reason = choice(exclusions, {
  code: 'dac7.exclusion-unknown',
  message: t(
    'Klarfil kender ikke grunden, så sælgeren er ikke undtaget. Skriv Offentlig, Børsnoteret, Over 2000 udlejninger eller Uden for EU.',
    'Klarfil does not recognise the reason, so the seller is not excluded. Enter Public body, Listed company, Over 2000 lettings or Outside the EU.',
  ),
});

export const exclusion = {
  label: t('Grund til, at sælgeren er undtaget', 'Why the seller is excluded'),
  header: t('Undtaget', 'Excluded'),
  help: t(
    'En undtaget sælger kommer ikke med i filen. Børsnoteret gælder også selskaber i koncern med et børsnoteret. Uden for EU kræver, at sælgeren hverken hører hjemme eller udlejer ejendom i EU.',
    'An excluded seller is left out of the file. Listed company also covers the affiliates of one. Outside the EU requires that the seller neither is resident nor lets property in the EU.',
  ),
  // "Nej" says the same as an empty cell.
  kind: onlyWarning(
    kind<Exclusion>(
      (written, convention) =>
        yesNo.read(written, convention).value === false ? {} : reason.read(written, convention),
      { options: exclusions },
    ),
  ),
};

import {
  anyText,
  codeAmong,
  digits,
  one,
  textThat,
  xmlDate,
  type Shape,
  type TextCheck,
} from '@/lib/core/authority-files/xml-shape';
import { readCpr } from '@/lib/values/cpr';
import { readCvr } from '@/lib/values/cvr';
import type { Option } from '@/lib/values/option';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { fieldLength, placementStatuses, planStatuses } from '../fields/kinds';

// Sections 4.2 to 4.5 as shapes, since AUB's schemas are not public.

const numbered =
  (authorityCode: string, check: TextCheck): TextCheck =>
  (text): Problem | undefined => {
    const problem = check(text);
    return problem && { ...problem, authorityCode };
  };

const codesOf = (options: readonly Option[]) => codeAmong(options.map(({ value }) => value));

export const integerIn = (text = ''): number | undefined => (/^[+-]?\d+$/.test(text.trim()) ? Number(text) : undefined);

const integer = textThat((text) => integerIn(text) !== undefined, t('et helt tal', 'a whole number'));
const seNumber = numbered('007', (text) => digits(8)(text) ?? readCvr(text).problem);
const cpr: TextCheck = (text) => digits(10)(text) ?? readCpr(text).problem;
const id = numbered(
  '002',
  textThat(
    (text) => text.trim() !== '' && text.length <= fieldLength,
    t('et id på 1 til 32 tegn', 'an id of 1 to 32 characters'),
  ),
);

const head = [
  one('InstitutionSEnummerIdentifikator', seNumber),
  one('ElevCPRnummerIdentifikator', cpr),
  one('IndberetningKode', numbered('012', codeAmong(['O', 'R']))),
];
const period = [one('PeriodeStartDato', xmlDate), one('PeriodeSlutDato', xmlDate)];

const contact: Shape = {
  children: ['SammensatNavn', 'TelefonNummerIdentifikator', 'EmailAdresseIdentifikator'].map((name) =>
    one(name, anyText),
  ),
};

export const planShape: Shape = {
  children: [
    ...head,
    one('PlanStatusKode', numbered('006', codesOf(planStatuses))),
    one('PlanStruktur', { children: [one('PlanIdentifikator', id), ...period, one('KontaktPersonStruktur', contact)] }),
  ],
};

const agreement: Shape = {
  children: [
    one('ArbejdsgiverSEnummerIdentifikator', seNumber),
    one('IndgaaelseDato', xmlDate),
    one('IkkeBonusgivendeDageKvantitet', integer),
  ],
};

export const placementShape: Shape = {
  children: [
    ...head,
    one('PlanElementStatusKode', numbered('022', codesOf(placementStatuses))),
    one('PlanIdentifikator', id),
    one('PlanElementStruktur', {
      children: [
        one('PlanElementIdentifikator', id),
        one('PlanElementTypeKode', numbered('031', codeAmong(['PV']))),
        ...period,
        one('VirksomhedPraktikStruktur', agreement),
      ],
    }),
  ],
};

/** AUB's number for a departure from the shape that has none from its text check. */
export const numberOf = ({ code, place }: Problem): string =>
  code === 'xml.missing' && place?.key === 'VirksomhedPraktikStruktur' ? '017' : '997';

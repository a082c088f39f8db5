import { fixed, one } from '@/lib/core/authority-files/xml/layout';
import {
  anyText,
  codeAmong,
  digits,
  textThat,
  xmlDate,
  type TextCheck,
} from '@/lib/core/authority-files/xml/text-checks';
import { readCpr } from '@/lib/values/cpr';
import { readCvr } from '@/lib/values/cvr';
import type { Option } from '@/lib/values/option';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { fieldLength, placementStatuses, planStatuses } from '../fields/kinds';
import { operations } from './recognise';

// The two requests, from sections 4.2 to 4.5 of the specification. AUB's schemas are not public.

const withAuthorityCode =
  (authorityCode: string, check: TextCheck): TextCheck =>
  (text): Problem | undefined => {
    const problem = check(text);
    return problem && { ...problem, authorityCode };
  };

const codesOf = (options: readonly Option[]) => codeAmong(options.map(({ value }) => value));

export const integerIn = (text = ''): number | undefined => (/^[+-]?\d+$/.test(text.trim()) ? Number(text) : undefined);

const integer = textThat((text) => integerIn(text) !== undefined, t('et helt tal', 'a whole number'));
const seNumber = withAuthorityCode('007', (text) => digits(8)(text) ?? readCvr(text).problem);
const cpr: TextCheck = (text) => digits(10)(text) ?? readCpr(text).problem;
const id = withAuthorityCode(
  '002',
  textThat(
    (text) => text.trim() !== '' && text.length <= fieldLength,
    t('et id på 1 til 32 tegn', 'an id of 1 to 32 characters'),
  ),
);

const head = [
  one('InstitutionSEnummerIdentifikator', seNumber, 'seNumber'),
  one('ElevCPRnummerIdentifikator', cpr, 'cpr'),
  one('IndberetningKode', withAuthorityCode('012', codeAmong(['O', 'R'])), 'action'),
];
const period = [one('PeriodeStartDato', xmlDate, 'start'), one('PeriodeSlutDato', xmlDate, 'end')];

export const planLayout = one(operations.plan, [
  ...head,
  one('PlanStatusKode', withAuthorityCode('006', codesOf(planStatuses)), 'status'),
  one('PlanStruktur', [
    one('PlanIdentifikator', id, 'id'),
    ...period,
    one('KontaktPersonStruktur', [
      one('SammensatNavn', anyText, 'contactName'),
      one('TelefonNummerIdentifikator', anyText, 'contactPhone'),
      one('EmailAdresseIdentifikator', anyText, 'contactEmail'),
    ]),
  ]),
]);

const agreement = one('VirksomhedPraktikStruktur', [
  one('ArbejdsgiverSEnummerIdentifikator', seNumber, 'employer'),
  one('IndgaaelseDato', xmlDate, 'agreed'),
  one('IkkeBonusgivendeDageKvantitet', integer, 'nonBonusDays'),
]);

export const placementLayout = one(operations.placement, [
  ...head,
  one('PlanElementStatusKode', withAuthorityCode('022', codesOf(placementStatuses)), 'status'),
  one('PlanIdentifikator', id, 'planId'),
  one('PlanElementStruktur', [
    one('PlanElementIdentifikator', id, 'id'),
    fixed('PlanElementTypeKode', 'PV', withAuthorityCode('031', codeAmong(['PV']))),
    ...period,
    agreement,
  ]),
]);

/** AUB's error number for a layout problem that has none from its text check. */
export const authorityCodeOf = ({ code, place }: Problem): string =>
  code === 'xml.missing' && place?.key === agreement.name ? '017' : '997';

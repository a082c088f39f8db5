import {
  any,
  keyedElements,
  listOf,
  one,
  optional,
  type Layout,
  type Values,
} from '@/lib/core/authority-files/xml/layout';
import { codeAmong, filledIn, xmlDateTime } from '@/lib/core/authority-files/xml/text-checks';
import { memoize } from '@/lib/values/memoize';
import { fields, type Entry, type Key } from '../model/entry';
import { statuses } from '../model/status';
import { readListValue, strictCheck } from './values';

// The three messages, from the specification's field tables.

const field =
  (notifies: boolean) =>
  (name: string, key: Key, isRequired = fields[key].need === 'always') => ({
    ...(isRequired ? one : optional)(name, strictCheck(fields[key], isRequired), key),
    notifies,
  });

/** A field with a cross under "Notifikation v. ændring", and one without. */
const [notifying, silent] = [field(true), field(false)];

const day = [
  notifying('Dato', 'date'),
  notifying('NormTimer', 'normHours'),
  notifying('TimerTilstede', 'hoursPresent'),
  notifying('Fraverskode', 'absence'),
  one('Undervisningssted', [
    notifying('Navn', 'venue'),
    notifying('Gade', 'street'),
    silent('Sted', 'room'),
    notifying('Postnummer', 'postCode'),
    notifying('Postdistrikt', 'city'),
  ]),
];

const period = [notifying('Startdato', 'start'), notifying('Slutdato', 'end')];

const subject = [
  ...period,
  silent('IndenforFKB', 'isInFkb'),
  silent('TimerPrDag', 'hoursPerDay'),
  notifying('Fjernundervisning', 'isRemote'),
  notifying('ForegårUndervisningPaaVirksomheden', 'isAtCompany'),
  notifying('Kontraktuddannelse', 'isContract'),
  notifying('Multiplan', 'isMultiplan'),
  notifying('Certifikatkursus', 'isCertificate'),
  notifying('VarighedDage', 'lengthInDays'),
  notifying('NormeretVarighed', 'normDays'),
  notifying('ForventedeAntalTilstededage', 'expectedDays'),
  one('Skolefag', [
    notifying('Skolefagskode', 'code'),
    notifying('Niveau', 'level'),
    silent('Betegnelse', 'subjectName'),
  ]),
  optional('TilstededagListe', [listOf('parts', any('Tilstededag', day))]),
];

export const person = optional('PersonoplysningerTilmelding', [
  notifying('CPRNummer', 'cpr', true),
  notifying('AfsluttetUddannelse', 'education'),
  notifying('Uddannelsesbaggrund', 'background'),
  notifying('UddannelseAfsluttet5Aar', 'finishedRecently'),
  notifying('UddannelseAnvendt5Aar', 'usedRecently'),
  notifying('ArbejderSom', 'worksAs'),
  notifying('HvadSoegesOm', 'seeks'),
  notifying('Befordringsvalg', 'transport'),
  notifying('LoenUnderKursus', 'isPaid'),
  notifying('Loentab', 'losesPay'),
  notifying('OmfattetAfVejrlig', 'isWeatherBound'),
  notifying('Skattekort', 'taxCard'),
]);

export const employer = optional('Arbejdsgiver', [
  notifying('CVRnr', 'employer', true),
  notifying('Pnummer', 'pNumber', true),
  silent('Telefonnummer', 'employerPhone'),
]);

/** Its values are made from `fieldsIn`, and so are not typed key by key. */
export const enrolment = any('Tilmelding', [
  // Another id is another enrolment, so the id is never what has changed.
  silent('HoplGUID', 'id'),
  one('Skole', [silent('DSnr', 'schoolNumber'), silent('Navn', 'schoolName')]),
  person,
  employer,
  one('Hold', [
    silent('Betegnelse', 'className'),
    silent('Kviknummer', 'quickNumber'),
    silent('Undervisningsform', 'teaching'),
    silent('Aflyst', 'isCancelled'),
    silent('Indberetningsprincip', 'principle'),
    notifying('SFI', 'sfi'),
  ]),
  one('HoldPlacering', [
    ...period,
    silent('Tilmeldingstype', 'enrolledAs'),
    notifying('GVU', 'isGvu'),
    optional('SkolefagHoldplaceringListe', [listOf('parts', any('SkolefagHoldPlacering', subject))]),
  ]),
]) as Layout as Layout<Values>;

const id = strictCheck(fields.id, true);

const absent = any('IngenTilmelding', [
  one('HoplGUID', id, 'id'),
  one('Begrundelse', codeAmong(['ALDRIG_OPRETTET', 'SLETTET']), 'reason'),
]);

export const layouts = {
  list: one('HentTilmeldingerSvar', [
    one('Modtager', [
      one('ModtagerSystemID', filledIn, 'systemId'),
      one('ModtagerSystemTransaktionsID', filledIn, 'requestId'),
    ]),
    one('Behandlingstidspunkt', xmlDateTime, 'time'),
    optional('TilmeldingListe', [listOf('enrolments', enrolment)]),
    optional('IngenTilmeldingListe', [listOf('absent', absent)]),
  ]),
  notification: one('ModtagAUBNotifikation', [
    one('TransaktionIdentifikator', filledIn, 'transactionId'),
    one('HaendelseRegistreretDatoTid', xmlDateTime, 'time'),
    one('HoplGUIDIdentifikator', id, 'id'),
    one('UdfyldelsesStatusTekst', codeAmong(Object.keys(statuses)), 'status'),
    one('HoldStartDatoTid', xmlDateTime, 'start'),
  ]),
  // This one is only read, and the specification does not name its root.
  processing: one('', [
    one('TransaktionId', filledIn),
    one('Timestamp', xmlDateTime, 'time'),
    one('HoplGUID', (text) => readListValue(fields.id, text).problem, 'id'),
    one('Behandlingsstatus', filledIn, 'status'),
  ]),
};

/** The fields of an enrolment, a subject, a day or a group, each with its element. */
export const fieldsIn = memoize((record: Layout) =>
  [...keyedElements(record)].flatMap(([key, { layout }]) => (layout.text ? { key: key as Key, layout } : [])),
);

/** The layout of an enrolment's subjects, or of a subject's days. */
export const partLayoutOf = (record: Layout): Layout | undefined => keyedElements(record).get('parts')?.layout;

/** Equal for entries that differ only in silent fields, or in the order of their subjects and days. */
export function notifyingContent(entry: Entry, record: Layout = enrolment): string {
  const texts = fieldsIn(record).map(
    ({ key, layout }) => ('notifies' in layout && layout.notifies && entry.text(key)) || '',
  );
  const parts = entry.parts.map((part) => notifyingContent(part, partLayoutOf(record)));
  return `${JSON.stringify(texts)}[${parts.sort().join()}]`;
}

import { any, fixed, listOf, one, optional } from '@/lib/core/authority-files/xml/layout';
import { digits, textThat, type TextCheck } from '@/lib/core/authority-files/xml/text-checks';
import { calendarDate } from '@/lib/values/calendar';
import { readCpr } from '@/lib/values/cpr';
import { readCvr } from '@/lib/values/cvr';
import type { Problem } from '@/lib/values/problem';
import { readText } from '@/lib/values/text';
import { t } from '@/lib/values/wording';

// DA Barsel's file, from the specification's tables. No schema is published.

const amountPattern = /^(?:\d{9}|-\d{8})$/;

const windows1252Character: Problem = {
  code: 'barsel.encoding',
  severity: 'error',
  message: t(
    'Teksten har et tegn fra Windows-1252, fx €, som ISO-8859-1 ikke har. Skriv det som en tegnreference, fx &#8364;.',
    'The text has a character from Windows-1252, such as €, that ISO-8859-1 lacks. Write it as a character reference, like &#8364;.',
  ),
};
const freeText: TextCheck = (text) => {
  // UTF-8 read as ISO-8859-1 looks like this. A file rule reports that once.
  if (/[Â-ô][\u0080-¿]/.test(text)) return undefined;
  return /[\u0080-\u009f]/.test(text) ? windows1252Character : readText(text, Infinity).problem;
};
const cvr: TextCheck = (text) => digits(8)(text) ?? readCvr(text).problem;
const cpr: TextCheck = (text) =>
  textThat(/^\d{10}$/, t('10 cifre uden bindestreg', '10 digits with no hyphen'))(text) ?? readCpr(text).problem;
const year = textThat(/^[12]\d{3}$/, t('et årstal med fire cifre', 'a year of four digits'));
const quarter = textThat(/^[1-4]$/, t('1, 2, 3 eller 4', '1, 2, 3 or 4'));
const count = textThat(/^\d{1,15}$/, t('et helt tal', 'a whole number'));
const total = textThat(/^-?\d+$/, t('et beløb i øre, uden komma', 'an amount in øre, with no decimal mark'));

// The specification says "filled with 0" for an employee under the limit, so a bare zero passes too.
const amount = textThat(
  (text) => text === '0' || amountPattern.test(text),
  t(
    'et beløb i øre med ni tegn, fx 000019650 eller -00006555',
    'an amount in øre of nine characters, like 000019650 or -00006555',
  ),
);

const deliveryId = textThat(
  (text) => {
    const [, ...parts] = /^(\d{4})(\d\d)(\d\d)(?:[01]\d|2[0-3])[0-5]\d[0-5]\d{7}$/.exec(text) ?? [];
    return parts.length > 0 && calendarDate(Number(parts[0]), Number(parts[1]), Number(parts[2])) !== undefined;
  },
  t('et tidspunkt med 20 cifre, fx 20240415093000000000', 'a timestamp of 20 digits, like 20240415093000000000'),
);

const period = [one('indbAar', year, 'year'), one('indbKvt', quarter, 'quarter')];

const entry = [
  one('cprNr', cpr, 'cpr'),
  ...period,
  optional('medarbNvn', freeText, 'name'),
  one('barBlb', amount, 'contribution'),
  one('atpBlb', amount, 'atp'),
  fixed('tilmeldKod', '', textThat(/^\s*$/, t('tom', 'empty'))),
];

const employer = [
  one('virksomhedsStartInfo', [
    one('seNr', cvr, 'seNumber'),
    one('indbTyp', textThat(/^[12]$/, t('1 eller 2', '1 or 2')), 'reportType'),
    ...period,
  ]),
  one('medarbejderindberetninger', [listOf('entries', any('medarbejderindberetning', entry))]),
  one('virksomhedsSlutInfo', [
    one('aktivMedarbAnt', count, 'activeEmployees'),
    one('arbMedarbIndbTot', count, 'employerEntryCount'),
    one('arbBarBlbTot', total, 'employerTotal'),
  ]),
];

export const layout = one('filleverance', [
  fixed('filleveranceType', 'FilIndberetningKvartal'),
  one('startInfo', [
    one('datalevNr', cvr, 'supplierCvr'),
    fixed('modtagerId', 'DAB'),
    optional('loenSyst', freeText, 'payrollSystem'),
    one('leveranceId', deliveryId, 'deliveryId'),
  ]),
  one('indberetningsdata', [one('arbejdsgiverIndberetning', employer)]),
  one('slutInfo', [
    one('arbTot', count, 'employerCount'),
    one('medarbIndbTot', count, 'entryCount'),
    one('barBlbTot', total, 'total'),
  ]),
]);

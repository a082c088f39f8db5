import { expect, test } from 'vitest';
import { textOf } from '@/test/built';
import { testRules } from '@/test/rules';
import { brief } from '@/test/run';
import {
  A,
  acknowledgedAt,
  B,
  C,
  D,
  declining,
  inside,
  noApplication,
  one,
  outside,
  queueIn,
  resend,
  run,
  several,
} from '@/test/veu';

const higher = { education: 'VIDEREGAAENDE', finishedRecently: 'ja' };
const gaps = {
  'veu.application-missing': [
    [{}, one(noApplication), 'warning * 1 Søger om', 'warning veu.education-missing 1 Afsluttet uddannelse'],
  ],
  'veu.education-missing': [
    [one({ education: '', finishedRecently: 'ja' }), one({ education: '' }), 'warning * 1 Afsluttet uddannelse'],
  ],
  'veu.background-missing': [
    [
      one({ ...higher, education: 'I_TVIVL', background: 'Pilot' }),
      one({ ...higher, education: 'I_TVIVL' }),
      'warning * 1 Uddannelsesbaggrund',
    ],
  ],
  'veu.completion-missing': [
    [one(higher), one({ education: 'VIDEREGAAENDE' }), 'warning * 1 Uddannelsen afsluttet inden for 5 år?'],
  ],
  'veu.use-missing': [
    [
      one({ ...higher, finishedRecently: 'nej', usedRecently: 'nej' }),
      one({ ...higher, finishedRecently: 'nej' }),
      'warning * 1 Uddannelsen brugt inden for 5 år?',
    ],
  ],
  'veu.employment-missing': [[{}, one({ worksAs: '', isPaid: '' }), 'warning * 1 Arbejder som']],
  'veu.transport-missing': [
    [one({ seeks: 'Kun VEU', transport: '' }), one({ transport: '' }), 'warning * 1 Befordring'],
  ],
  'veu.pay-missing': [[{}, one({ isPaid: '' }), 'warning * 1 Løn under kursus?']],
  'veu.tax-card-missing': [
    [one({ isPaid: 'nej', taxCard: 'Bikort' }), one({ isPaid: 'nej' }), 'warning * 1 Skattekort'],
    [
      one({ worksAs: 'Selvstændig', isPaid: '', taxCard: 'Hovedkort' }),
      one({ worksAs: 'Selvstændig', isPaid: '' }),
      'warning * 1 Skattekort',
    ],
  ],
  'veu.subjects-missing': [[{ days: [] }, { subjects: [], days: [] }, 'warning * 1 HoplGUID']],
  'veu.unnamed': [[{}, one({ ...noApplication, cpr: '' }), 'note * 1 CPR']],
};

testRules('veu', run, {
  ...gaps,
  'veu.no-enrolments': [[{}, several(), 'error *']],
  'veu.id-taken': [[several(A, B), several(A, A.toLowerCase()), 'error * 2 HoplGUID']],
  'veu.cpr-missing': [[{}, one({ cpr: '' }), 'error * 1 CPR']],
  'veu.employer-incomplete': [
    [one({ employer: '', pNumber: '' }), one({ pNumber: '' }), 'error * 1 P-nummer'],
    [{}, one({ employer: '' }), 'error * 1 CVR'],
  ],
  'veu.no-such-enrolment': [[{}, { days: [{ id: B }] }, 'error * 1 HoplGUID']],
  'veu.no-such-subject': [[{ days: [{ level: 'A' }] }, { days: [{ level: 'B' }] }, 'error * 1 Fagkode']],
  'veu.subject-unclear': [
    [{ subjects: [{ start: '06-01-2026' }, {}] }, { subjects: [{ level: 'B' }, {}] }, 'error * 1 Fagkode'],
  ],
  'veu.end-before-start': [
    [
      { ...one({ end: '05-01-2026' }), subjects: [{ end: '05-01-2026' }] },
      one({ end: '04-01-2026' }),
      'error * 1 Slutdato',
    ],
    [{}, { subjects: [{ end: '04-01-2026' }] }, 'error * 1 Slutdato'],
  ],
  'veu.over-a-day': [
    [{ days: [{ normHours: '24' }] }, { days: [{ normHours: '444' }] }, 'warning * 1 Normtimer'],
    [{ subjects: [{ hoursPerDay: '7:24' }] }, { subjects: [{ hoursPerDay: '74' }] }, 'warning * 1 Timer pr. dag'],
  ],
  'veu.day-twice': [
    [
      { days: [{}, { date: '06-01-2026' }] },
      { days: [{}, { date: '2026-01-05', hoursPresent: '2' }] },
      'warning * 2 Dato',
    ],
    [{ subjects: [{}, { code: '2' }], days: [{}, { code: '2' }] }, { days: [{}, { level: 'A' }] }, 'warning * 2 Dato'],
    [
      { ...several(A, B), days: [{}, { id: B }] },
      { ...several(A, B), days: [{}, { id: B }, { id: B }] },
      'warning * 3 Dato',
    ],
  ],
  'veu.subject-twice': [
    [{ subjects: [{}, { level: 'B' }], days: [] }, { subjects: [{}, {}], days: [] }, 'warning * 2 Fagkode'],
  ],
  'veu.day-outside-subject': [
    [{ days: [{ date: '05-01-2026' }] }, { days: [{ date: '04-01-2026' }] }, 'warning * 1 Dato'],
    [{ days: [{ date: '06-01-2026' }] }, { days: [{ date: '07-01-2026' }] }, 'warning * 1 Dato'],
  ],
  'veu.subject-outside-enrolment': [
    [one({ start: '04-01-2026' }), { subjects: [{ start: '04-01-2026' }] }, 'warning * 1 Startdato'],
    [one({ end: '07-01-2026' }), { subjects: [{ end: '07-01-2026' }] }, 'warning * 1 Slutdato'],
  ],
  'veu.too-many-hours': [[{}, { days: [{ hoursPresent: '7,41' }] }, 'error * 1 Timer til stede']],
  'veu.employment-unasked': [[one(declining), one({ ...declining, worksAs: 'Lønmodtager' }), 'error * 1 Arbejder som']],
  'veu.pay-unasked': [[{}, one({ worksAs: 'Selvstændig', taxCard: 'Bikort' }), 'error * 1 Løn under kursus?']],
  'veu.history-missing': [[{ before: {} }, { alreadyFiled: 'ja' }, 'error *']],
  'veu.history-faulty': [
    [
      { before: {} },
      {
        before: {},
        keep: ([list]) => [{ name: list.name, bytes: Buffer.from(textOf(list).replace('<GVU>N', '<GVU>Nej')) }],
      },
      'error *',
    ],
  ],
  'veu.other-school': [
    [
      { before: { schoolNumber: '1' } },
      { before: { ...several(B), schoolNumber: '1' } },
      'error *',
      'warning veu.deletion',
    ],
  ],
  'veu.deletion': [
    [{ before: {} }, { before: several(A, B) }, 'warning *'],
    [{ before: {}, ...one({ isDeleted: 'nej' }) }, { before: {}, ...one({ isDeleted: 'ja' }) }, 'warning *'],
  ],
  'veu.deleted-first': [[several(A, B), { enrolments: [{}, { id: B, isDeleted: 'ja' }] }, 'note * 2 Slettet']],
  'veu.after-deletion': [
    [
      { before: { before: several(A, B) } },
      { before: { before: several(A, B) }, ...several(A, B) },
      'error * 2 HoplGUID',
    ],
  ],
  'veu.period-reversed': [[resend, { ...resend, resendTo: '10-01-2026 00:00' }, 'error * resendTo']],
  'veu.no-such-notification': [
    [
      resend,
      { ...resend, receipts: (ids) => acknowledgedAt(inside, inside)([...ids, 'other']) },
      'error * 2 Transaktions-id',
    ],
  ],
  'veu.receipt-repeated': [
    [resend, { ...resend, receipts: acknowledgedAt(inside, outside) }, 'error * 2 Transaktions-id'],
  ],
  'veu.receipt-missing': [[resend, { ...resend, ...several(A, B), before: several(A, B) }, 'warning *']],
  'veu.nothing-to-resend': [
    [resend, { ...resend, ...one({ isGvu: 'ja' }), receipts: acknowledgedAt(outside) }, 'warning * resendFrom'],
  ],
});

test.each(Object.entries(gaps))('%s is what makes an enrolment UKOMPLET', async (_, [[passing, failing]]) => {
  expect(queueIn((await run(passing)).files)).toEqual(['A KOMPLET']);
  expect(queueIn((await run(failing)).files)).toEqual(['A UKOMPLET']);
});

test('the review names each status and what is missing', async () => {
  const { summaries } = await run({
    before: several(D),
    enrolments: [{}, { id: B, transport: '', isPaid: 'nej' }, { id: C, ...declining }],
  });
  expect(summaries()[0].rows.map(([id, status, missing]) => [id, status.en, missing.en])).toEqual([
    [A, 'Complete', undefined],
    [B, 'Incomplete', 'Transport, Tax card, Subjects'],
    [C, 'Not applying', undefined],
    [D, 'Deleted', undefined],
  ]);
});

test('a time of acknowledgement that cannot be read gives one finding', async () =>
  expect(brief((await run({ ...resend, receipts: acknowledgedAt('i går') })).findings)).toEqual([
    'error time.unreadable 1 Kvitteret',
  ]));

test('a code that a spreadsheet has shortened is not written', async () => {
  const { findings } = await run({
    ...one({ quickNumber: '1,23457E+11' }),
    subjects: [{ code: '9,9001E+04' }],
    days: [],
  });
  expect(brief(findings)).toEqual([
    'error identifier.scientific 1 Kviknummer',
    'error identifier.scientific 1 Fagkode',
  ]);
});

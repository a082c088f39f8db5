import { describe, expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { testRules } from '@/test/rules';
import { brief, buildFrom } from '@/test/run';
import { aResendFollowsTheArchive } from './records';

/** Each row is the first of the example, with those changes. */
const builder =
  (id) =>
  async ({ rows = [{}], ...details }) => {
    const { example } = await loadEngine(id);
    const first = example.tables.records?.[0];
    return buildFrom(id, {
      details: { ...example.details, ...details },
      tables: first && { records: rows.map((row) => ({ ...first, ...row })) },
    });
  };

const rows = (...changes) => ({ rows: changes });
const other = { cpr: '120138-9891' };

const ofDetails = {
  'dst.survey-id': ['D283000', 'D214410', 'D100000'].map((surveyId) => [
    { surveyId },
    { surveyId: 'D280600' },
    'warning * surveyId',
  ]),
  'dst.half-a-system': [
    [{ systemName: 'Omsorg', systemVersion: '4.5' }, { systemName: 'Omsorg' }, 'error * systemVersion'],
  ],
};
const ofTables = { ...ofDetails, 'dst.no-records': [[{}, rows(), 'error *']] };
const duplicate = (change) => ({
  'dst.duplicate': [[rows({}, change), rows({}, other, { cpr: '0409459900' }), 'warning * 3 CPR']],
});
const notEnded = (period, row = {}) => ({
  'dst.period-not-ended': [[{}, { period, ...rows(row) }, 'warning * period']],
});
const visit = (start, end) => rows({ start, end });

const cases = {
  'dst-l1-3': {
    ...ofTables,
    ...notEnded('01-2026', { start: '02-01-2026 10:00', end: '02-01-2026 11:00' }),
    ...duplicate({ service: 'Madservice' }),
    'dst.end-before-start': [
      [visit('03-11-2025 23:50', '04-11-2025 00:10'), visit('03-11-2025 23:50', '03-11-2025 00:10'), 'error * 1 Slut'],
    ],
    'dst.unlikely-length': [
      [rows({ end: '04-11-2025 09:00' }), rows({ end: '04-11-2025 09:01' }), 'warning * 1 Slut'],
      [rows({ end: '03-11-2025 09:01' }), rows({ end: '03-11-2025 09:00' }), 'warning * 1 Slut'],
    ],
    'dst.outside-period': [
      [
        visit('30-11-2025 23:59', '01-12-2025 00:10'),
        visit('01-12-2025 00:00', '01-12-2025 00:10'),
        'warning * 1 Start',
      ],
      [
        visit('01-11-2025 00:00', '01-11-2025 00:10'),
        visit('31-10-2025 23:59', '01-11-2025 00:10'),
        'warning * 1 Start',
      ],
    ],
  },
  'dst-l1-4': {
    ...ofTables,
    ...notEnded('01-2026'),
    ...duplicate({ supplier: '87654338' }),
    'dst.supplier-unknown': [
      [{}, rows({ supplier: '' }), 'error * 1 Leverandør-CVR'],
      [{}, rows({ supplier: '', voucher: 'ja', ownHelper: 'ja' }), 'error * 1 Leverandør-CVR'],
      [{}, rows({ supplier: '', voucher: 'ja' }), 'note * 1 Leverandør-CVR'],
    ],
    'dst.supplier-without-mark': [
      [rows({ supplier: '88888888', voucher: 'ja' }), rows({ supplier: '88888888' }), 'warning * 1 Fritvalgsbevis'],
      [rows({ supplier: '99999999', ownHelper: '1' }), rows({ supplier: '99999999' }), 'warning * 1 Selvvalgt hjælper'],
    ],
    'dst.nothing-granted': [
      [
        rows({ practical: '0', personal: '', meals: 'ja' }),
        rows({ practical: '0', personal: 'nej' }),
        'warning * 1 Praktisk hjælp',
      ],
    ],
    'dst.too-many-minutes': [[rows({ personal: '10080' }), rows({ personal: '10081' }), 'warning * 1 Personlig pleje']],
    'dst.granted-later': [
      [rows({ firstGranted: '30-11-2025' }), rows({ firstGranted: '01-12-2025' }), 'warning * 1 Første visitation'],
    ],
    'dst.first-grants-differ': [
      [
        rows({}, { ...other, firstGranted: 'ukendt' }),
        rows({}, { supplier: '87654338', firstGranted: 'ukendt' }),
        'warning * 2 Første visitation',
      ],
    ],
  },
  'dst-l2-3': { ...ofTables, ...notEnded('01-2026'), ...duplicate(other) },
  'dst-l3': { ...ofDetails, ...notEnded('2026') },
  'dst-l4': { ...ofTables, ...notEnded('01-2026'), ...duplicate({ service: 'Rehabilitering' }) },
  'dst-l5': {
    ...ofTables,
    ...notEnded('2026', { date: '02-01-2026' }),
    ...duplicate({ date: '25-02-2025' }),
    'dst.outside-period': [[rows({ date: '31-12-2025' }), rows({ date: '01-01-2026' }), 'warning * 1 Dato']],
  },
  'dst-l101-1': {
    ...ofTables,
    ...notEnded('01-2026', { start: '02-01-2026 10:00' }),
    ...duplicate({ serviceName: '' }),
    'dst.outside-period': [[{}, rows({ start: '04-10-2025 08:30' }), 'warning * 1 Start']],
  },
};

describe.each(Object.keys(cases))('%s', (id) => testRules(id, builder(id), cases[id], [aResendFollowsTheArchive]));

test.each([
  [{ municipality: 'Københavns Kommune' }],
  [{ municipality: '999' }, 'warning dst.municipality municipality'],
  [{ municipality: 'Korsbæk' }, 'error dst.municipality municipality'],
  [{ pNumber: '1099999907' }, 'warning p-number.check-digit pNumber'],
  [{ pNumber: '12345674' }, 'error p-number.format pNumber'],
  [{ receiptEmail: 'a@example.dk; b@example.dk' }, 'error dst.email receiptEmail'],
  [{ period: '13-2025' }, 'error dst.period period'],
  [{ period: '2025' }, 'error dst.period period'],
  [{ version: '0' }, 'error number.range version'],
])('the details %o give just what is expected', async (details, ...expected) =>
  expect(brief((await builder('dst-l1-3')(details)).findings)).toEqual(expected),
);

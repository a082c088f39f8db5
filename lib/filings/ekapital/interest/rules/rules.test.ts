import { describe, expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { abroad, build, entriesOf, spouse } from '@/test/interest';
import { answerXml, responseOf } from '@/test/interest-answers';
import { testRules } from '@/test/rules';
import { brief, NOW } from '@/test/run';

const [irte, urte, pant, pade] = ['irte-2207', 'urte-2213', 'pant-2247', 'pade-2257'];
const depot = { role: 'depothaver', depotId: 'D1', depotNumber: '1', holderNumber: '87654311' };

/** Each row is a valid one with some cells changed. A deed gets its depot holder unless the case is about that. */
const runOf =
  (id) =>
  async ({ rows = [{}], invalidations = [], changed = {}, filed, responses, isWhole = false, now = NOW }) => {
    const accounts = [
      ...rows,
      ...(id === pade && rows.length > 0 && !isWhole ? [{ ...depot, ...accountOf(rows) }] : []),
    ];
    const earlier = filed && (await runOf(id)({ now: '2025-01-10T08:00:00Z', ...filed }));
    const previous = earlier ? await entriesOf(earlier) : [];
    return build(accounts, {
      system: id,
      changed: { hasFiledBefore: 'ja', ...changed },
      invalidations,
      previous,
      responses,
      now,
    });
  };

const accountOf = ([{ accountId = 'K-1' }]) => ({ accountId });
const one = (cells) => ({ rows: [cells] });
const in2022 = (cells) => ({ ...one(cells), changed: { year: '2022' } });
const bbr = { municipality: '101', bbrNumber: '7' };
const answered = (status, wasTest, more) => ({
  responses: [responseOf(wasTest, answerXml('K-1', status, { id: 'R-1', ...more }))],
});
const marked = one({ isCorrection: 'ja' });
const withdrawn = { accountId: 'K-9', corrects: 'R-1' };
const [spring, autumn] = [{ periodEnd: '30-06-2024' }, { periodStart: '30-06-2024', ...spouse }];

const ofEvery = {
  'interest.no-schema': [[{}, { changed: { year: '2025' } }, 'warning * year']],
  'ekapital.window': [[{ now: '2029-12-31T10:00:00Z' }, { now: '2030-01-01T10:00:00Z' }, 'warning * year']],
  'interest.empty': [[{ rows: [], invalidations: [withdrawn] }, { rows: [] }, 'error *']],
  'interest.other-report': [
    [{ filed: one({ accountId: 'K-2' }) }, { filed: { changed: { year: '2023' } } }, 'error *'],
    [{}, { filed: { changed: { seNumber: '87654311' } } }, 'error *'],
  ],
  'interest.nothing-to-correct': [
    [one({ corrects: 'R-1' }), one({ isCorrection: 'ja' }), 'error * 1 Tidligere indberetnings-id'],
    [
      { ...one({ isCorrection: 'ja' }), filed: {} },
      { ...one({ isCorrection: 'ja' }), filed: { rows: [], invalidations: [{ ...withdrawn, accountId: 'K-1' }] } },
      'error * 1 Tidligere indberetnings-id',
    ],
  ],
  'interest.filed-already': [[{}, { filed: {} }, 'warning * 1 Rettelse']],
  'interest.status-decides': [
    [{ ...marked, ...answered('FejlKonto', false) }, answered('FejlKonto', false), 'note * 1 Konto-id'],
    [answered('FejlFormat', false), { ...marked, ...answered('FejlFormat', false) }, 'warning * 1 Rettelse'],
  ],
  'interest.answer-undecided': [
    [answered('GodkendtKonto', true), answered('GodkendtKonto', undefined), 'warning *'],
    [answered('FejlFormat', false), answered('FejlFormat', false, { year: 2023 }), 'warning interest.other-answer'],
  ],
  'interest.nothing-to-invalidate': [
    [
      { rows: [], invalidations: [{ accountId: 'K-1' }], filed: {} },
      { rows: [], invalidations: [{ accountId: 'K-1' }] },
      'warning * 1 Tidligere indberetnings-id',
    ],
  ],
  'interest.one-file': [
    [{ invalidations: [withdrawn] }, { invalidations: [{ ...withdrawn, accountId: 'K-1' }] }, 'error * 1 Konto-id'],
    [{}, { invalidations: [withdrawn, withdrawn] }, 'error * 2 Konto-id'],
  ],
  'interest.id-repeated': [[{}, { ...one({ isCorrection: 'ja' }), filed: { now: NOW } }, 'error * 1']],
  'interest.account-differs': [
    [
      {
        rows: [
          { ...spring, interest: '40' },
          { ...autumn, interest: '60', balance: '' },
        ],
      },
      {
        rows: [
          { ...spring, interest: '40' },
          { ...autumn, interest: '60', accountNumber: '2' },
        ],
      },
      'error * 2 Kontonummer',
    ],
  ],
  'interest.period-differs': [[{}, { rows: [{}, { ...spouse, interest: '50' }] }, 'error * 2 Rente']],
  'interest.holder-repeated': [[{}, { rows: [{}, { holderNumber: '0103859891' }] }, 'error * 2 CPR/CVR']],
  'interest.shared': [[{}, { rows: [{}, { ...spouse, interest: '100,00' }] }, 'note * 2 Rente']],
  'interest.dates-backwards': [
    [
      one({ periodStart: '01-03-2024', periodEnd: '01-03-2024' }),
      one({ periodStart: '02-03-2024', periodEnd: '01-03-2024' }),
      'error * 1 Periode til',
    ],
  ],
  'interest.periods-overlap': [
    [
      { rows: [autumn, { ...spring, interest: '0' }] },
      {
        rows: [
          { ...autumn, periodStart: '29-06-2024' },
          { ...spring, interest: '0' },
        ],
      },
      'error * 1 Periode fra',
    ],
    [{}, { rows: [{ interest: '0' }, autumn] }, 'error * 2 Periode fra'],
  ],
  'interest.outside-year': [
    [one({ periodEnd: '31-12-2024' }), one({ periodEnd: '01-01-2025' }), 'warning * 1 Periode til'],
  ],
  'interest.holder-kind': [
    [
      one({ holderKind: '' }),
      one({ holderKind: '', country: 'Sverige' }),
      'note value.unused 1 Landekode',
      'error * 1 Kundetype',
    ],
  ],
  'interest.holder-number': [
    [one({ holderNumber: 'DK 8765 4311' }), one({ holderNumber: '' }), 'error * 1 CPR/CVR'],
    [one({ ...abroad, ...spouse }), one({ ...abroad, holderNumber: '87654311' }), 'error * 1 CPR/CVR'],
    [one({ holderKind: 'ukendt', holderNumber: '' }), one({ holderNumber: '0409450000' }), 'error * 1 CPR/CVR'],
  ],
  'interest.chair': [
    [one({ isChair: 'ja' }), one({ isChair: 'ja', holderNumber: '87654311' }), 'error * 1 Formand eller administrator'],
  ],
  'interest.tin-issuer': [
    [one({ ...abroad, tin: 'X-1', tinCountry: 'US' }), one({ ...abroad, tinCountry: 'US' }), 'error * 1 TIN'],
    [one(abroad), one({ ...abroad, country: 'US', tin: '1', tinCountry: 'SE' }), 'warning tin.format 1 TIN'],
  ],
  'ekapital.street-or-post-box': [
    [one({ ...abroad, street: '', postBox: '7' }), one({ ...abroad, street: '' }), 'error * 1 Vej'],
  ],
  'ekapital.foreign-country': [[one(abroad), one({ ...abroad, country: 'DK' }), 'error * 1 Landekode']],
  'post-code.lost-zero': [
    [one({ ...abroad, postCode: '02-495' }), one({ ...abroad, postCode: '2495' }), 'warning * 1 Postnr.'],
  ],
  'ekapital.tin': [[one({ ...abroad, tin: '79051401238' }), one({ ...abroad, tin: '1' }), 'warning tin.format 1 TIN']],
};

const largest = { interest: '99.999.999.999,99' };
const ofOneSide = (balance) => ({
  'interest.total-too-large': [[one(largest), { rows: [{ ...spring, ...largest }, autumn] }, 'error * 1 Rente']],
  'interest.balance': ['', '02-01-2025'].map((closed) => [
    one({ balance: '', closed: '31-12-2024' }),
    one({ balance: '', closed }),
    `warning * 1 ${balance}`,
  ]),
  'interest.currency': [[one({ currency: 'Euro' }), one({ currency: '' }), 'error * 1 Valuta']],
});

const bank = {
  'interest.bank': [
    [one({ regNumber: '0040', iban: 'DK50 0040 0440 1162 43' }), one({ regNumber: '0040' }), 'error * 1 IBAN'],
  ],
};

const noBirthplace = { ...abroad, birthplace: '' };
const refugee = { ...abroad, holderKind: 'uden CPR', country: '', building: '12B', postCode: '8000' };

const ofDeposits = {
  'interest.beneficiary-alone': [[{}, one({ role: 'rentenyder' }), 'error * 1']],
  'interest.confiscation': [
    [one({ accountType: '14', balance: '300' }), one({ accountType: '14', balance: '300,01' }), 'note * 1 Indestående'],
  ],
  'interest.unknown-address': [
    [
      one({ ...abroad, city: 'UKENDT', opened: '31-12-2003' }),
      one({ ...abroad, city: 'Ukendt', opened: '01-01-2004' }),
      'error * 1 By',
    ],
  ],
  'interest.tin-or-birth': [
    [one({ ...noBirthplace, opened: '31-12-2003' }), one({ ...noBirthplace, opened: '01-01-2004' }), 'error * 1 TIN'],
    [one({ ...noBirthplace, tin: '79051401238' }), one({ ...noBirthplace, isIncomplete: 'ja' }), 'warning * 1 TIN'],
  ],
  'interest.without-cpr': [
    [
      one(refugee),
      one({ ...refugee, birthDate: '', building: '12-14', floor: 'stue' }),
      'error * 1 Fødselsdato',
      'error * 1 Husnr.',
      'error * 1 Etage',
    ],
  ],
};

const ofMortgages = {
  'interest.property': [
    [one({ propertyCountry: 'FR' }), one({ propertyCountry: 'FR', propertyNumber: '1' }), 'error * 1 Ejendommens land'],
    [one({ propertyNumber: '1' }), one({ propertyCountry: 'DK' }), 'error * 1 Ejendommens land'],
    [in2022(bbr), in2022({ ...bbr, propertyCountry: 'FR' }), 'error * 1 Ejendommens land'],
  ],
  'interest.property-pair': [
    [in2022(bbr), in2022({ municipality: '101' }), 'error * 1 Ejendomsnummer'],
    [in2022({}), in2022({ bbrNumber: '7' }), 'error * 1 Kommunenummer'],
  ],
  'interest.property-of-year': [
    [in2022(bbr), in2022({ propertyNumber: '1' }), 'warning * 1 BFE-nummer'],
    [in2022(bbr), in2022({ ...bbr, propertyNumber: '1' }), 'note * 1 BFE-nummer'],
    [one({ propertyNumber: '1' }), one(bbr), 'warning * 1 Kommunenummer'],
  ],
  'interest.market-value': [[one({ marketValue: '', balance: '0' }), one({ marketValue: '' }), 'note * 1 Kursværdi']],
};

const whole = (...rows) => ({ rows, isWhole: true });
const ofDeeds = {
  'interest.beneficiary-alone': [[{}, whole({}, { ...depot, role: 'rentenyder' }), 'error * 2']],
  'interest.deed-sides': [
    [{}, whole({}), 'error * 1'],
    [{}, whole(depot), 'error * 1'],
  ],
  'interest.deed-interest': [
    [
      whole({}, { ...depot, interest: '30' }, { ...depot, depotId: 'D2', interest: '70' }),
      whole({}, { ...depot, interest: '30' }),
      'warning * 2 Rente',
    ],
  ],
};

const withSchemas = [{ code: 'schema.used' }];

describe(irte, () =>
  testRules(irte, runOf(irte), { ...ofEvery, ...ofOneSide('Indestående'), ...bank, ...ofDeposits }, withSchemas),
);
describe(urte, () => testRules(urte, runOf(urte), { ...ofEvery, ...ofOneSide('Restgæld'), ...bank }, withSchemas));
describe(pant, () =>
  testRules(pant, runOf(pant), { ...ofEvery, ...ofOneSide('Restgæld'), ...ofMortgages }, withSchemas),
);

const { rules } = await loadEngine(pade);
const sharedWithLoans = rules.filter(({ code }) => code in ofOneSide(''));
describe(pade, () => testRules(pade, runOf(pade), { ...ofEvery, ...ofDeeds }, [...sharedWithLoans, ...withSchemas]));

test('gives every faulty cell at once, each with one finding', async () => {
  const { findings, files } = await runOf(urte)({
    rows: [
      { accountId: '12/34', opened: '31-12-1899', interest: '1,005', iban: '123' },
      { accountId: '..', accountNumber: '1,2E+15', accountType: '0', regNumber: '40', holderKind: 'uden CPR' },
    ],
  });
  expect(brief(findings)).toEqual([
    'error interest.account-id 1 Konto-id',
    'error interest.before-1900 1 Oprettelsesdato',
    'error number.decimals 1 Rente',
    'error interest.iban 1 IBAN',
    'error interest.account-id 2 Konto-id',
    'error identifier.scientific 2 Kontonummer',
    'warning interest.type-of-one-digit 2 Kontotype',
    'error choice.unknown 2 Kundetype',
    'error interest.digits 2 Registreringsnummer',
  ]);
  expect(files).toEqual([]);
});

test.each([...`\\!*'();:@&=+$,/?#[]`, 'x'.repeat(30)])('refuses %s in an account id', async (part) => {
  expect((await runOf(urte)(one({ accountId: `1${part}` }))).files).toEqual([]);
});

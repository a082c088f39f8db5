import { expect, test } from 'vitest';
import {
  abroad,
  corrected,
  filed,
  joint,
  other,
  partner,
  refugee,
  rewritten,
  rows,
  run,
  takenBack,
} from '@/test/kupon';
import { testRules } from '@/test/rules';
import { brief, buildCase, caseFile } from '@/test/run';

const german = { isin: 'DE0009990028', issuerCountry: 'DE' };
const first = await filed({});
const ofOthers = [await filed({ year: '2023' }), await filed({ seNumber: '87654311' })];
const testedWithCorrections = ['no-change', 'holding-removed', 'not-as-filed']
  .concat(['paper-only', 'twice', 'broken', 'resaved'].map((fault) => `previous-${fault}`))
  .map((code) => ({ code: `kupon.${code}` }));

test('an XS bond that went out as Danish, and a price as the market value, are warnings', async () => {
  const { code, findings } = await buildCase('kupon-2204', 'kupon-2204', {
    'holdings.csv': caseFile('kupon-2204-filed', 'filed.csv'),
  });
  expect(code).toBe(0);
  expect(brief(findings)).toEqual([
    'warning kupon.issuer-country 2 Papirlandekode',
    'warning kupon.issuer-country 2 AS-Ident',
    'warning kupon.price-as-value 4 Kursværdi',
    'warning kupon.price-as-value 5 Kursværdi',
  ]);
});

const testedWithCoOwners = ['share-missing', 'shares-not-whole', 'status-outdated', 'status-too-early'].map((name) => ({
  code: `ekapital.${name}`,
}));

testRules(
  'kupon-2204',
  run,
  {
    'kupon.other-year': [[{}, { year: '2025' }, 'warning * year']],
    'ekapital.window': [[{}, { year: '2020' }, 'warning kupon.other-year year', 'warning * year']],
    'kupon.no-holdings': [
      [{}, rows(), 'error *'],
      [{ correctionsOnly: 'ja', ...rows({ correction: '1' }) }, { correctionsOnly: 'ja' }, 'error *'],
    ],
    'kupon.filed-already': [[rows({ correction: '2' }), rows({}, { correction: '2' }), 'warning * correctionsOnly']],
    'kupon.negative-amount': [
      ['quantity', 'Antal/nominel'],
      ['coupon', 'Kuponrente'],
      ['marketValue', 'Kursværdi'],
    ].map(([key, column]) => [
      rows({ quantity: '0', coupon: '0', marketValue: '0', [key]: '-1', correction: '2' }, { correction: '2' }),
      rows({ [key]: '-1' }),
      `error * 1 ${column}`,
    ]),
    'kupon.not-two-owners': [
      [
        rows(joint, partner),
        rows(joint, joint),
        'warning * 1 Ejerstatuskode',
        'warning * 2 Ejerstatuskode',
        'warning kupon.holding-twice 2 Depotnr.',
      ],
      [rows(joint, { ...joint, holderNumber: '12345674' }), rows(joint), 'warning * 1 Ejerstatuskode'],
      [
        rows(partner, { ...partner, firstName: 'Ute' }),
        rows(joint, { ...partner, depotNumber: '2' }),
        'warning * 1 Ejerstatuskode',
        'warning * 2 Ejerstatuskode',
      ],
    ],
    'kupon.owners-amounts-differ': [
      [rows(joint, partner), rows(joint, { ...partner, coupon: '2' }), 'error * 2 Kuponrente'],
      [
        rows({ ownerStatus: '2' }, { ...other, ownerStatus: '2' }, abroad),
        rows({ ownerStatus: '2' }, { ...other, ownerStatus: '2' }, { ...abroad, coupon: '2' }),
        'warning * 3 Kuponrente',
      ],
    ],
    'kupon.mixed-signs': [
      [rows(takenBack, corrected), rows({ ...takenBack, coupon: '4' }, corrected), 'warning * 1 Kuponrente'],
    ],
    'kupon.reversal-alone': [
      [rows(takenBack, { correction: '1', depotNumber: '2' }), rows(takenBack), 'warning * 1 Rettekode'],
      [
        rows(takenBack, { ...corrected, ...other }),
        rows(takenBack, { ...corrected, ...other, depotNumber: '2' }),
        'warning * 1 Rettekode',
      ],
    ],
    'kupon.correction-unchanged': [
      [rows(takenBack, corrected), rows(takenBack, { correction: '2', coupon: '4,00' }), 'warning * 2 Rettekode'],
    ],
    'kupon.not-sole-owner': [
      [
        rows({}, { ...other, depotNumber: '2' }),
        rows({}, other),
        'warning * 1 Ejerstatuskode',
        'warning * 2 Ejerstatuskode',
      ],
    ],
    'ekapital.company-name': [
      [
        rows({ ...abroad, holderNumber: '12345674', firstName: 'Beispiel' }),
        rows({ ...abroad, holderNumber: '12345674' }),
        'warning * 1 Efternavn',
      ],
    ],
    'ekapital.registered-isin': [
      [rows({ traded: '2', asIdent: '10207' }), rows({ traded: '2', asIdent: '10207', isin: '' }), 'error * 1 ISIN'],
    ],
    'kupon.security-differs': [
      [rows({}, { depotNumber: '2' }), rows({}, { depotNumber: '2', interestCode: '3' }), 'warning * 2 Rentekode'],
    ],
    'kupon.holding-twice': [[rows({}, { depotNumber: '2' }), rows({}, {}), 'warning * 2 Depotnr.']],
    'ekapital.holder-number': [
      [rows({ ownerStatus: '2', holderNumber: '' }), rows({ holderNumber: '' }), 'error * 1 CPR/CVR'],
      [rows({ holderNumber: 'DK 12345674' }), rows({ holderNumber: '12345675' }), 'error cvr.check-digit 1 CPR/CVR'],
      [
        rows({ ...abroad, holderNumber: '0103859891' }),
        rows({ ...abroad, holderNumber: '01038598' }),
        'error cpr.length 1 CPR/CVR',
      ],
      [rows(refugee), rows({ ...refugee, holderNumber: '0103859891' }), 'error ekapital.refugee-number 1 CPR/CVR'],
      [rows(refugee), rows({ ...refugee, holderNumber: '3102450000' }), 'error ekapital.refugee-number 1 CPR/CVR'],
      [rows(refugee), rows({ holderNumber: '0409450000' }), 'error ekapital.refugee-number 1 CPR/CVR'],
    ],
    'ekapital.street-or-post-box': [
      [rows({ ...abroad, street: '', postBox: '7' }), rows({ ...abroad, street: '' }), 'error * 1 Vej'],
    ],
    'ekapital.foreign-country': ['DK', ''].map((country) => [
      rows(abroad),
      rows({ ...abroad, country }),
      'error * 1 Landekode',
    ]),
    'post-code.lost-zero': [
      [rows({ ...abroad, postCode: '01067' }), rows({ ...abroad, postCode: '1067' }), 'warning * 1 Postnr.'],
    ],
    'ekapital.refugee-address': [
      [
        rows(refugee),
        rows({ ...refugee, street: '', building: '', postCode: '' }),
        'error * 1 Vej',
        'error * 1 Husnr.',
        'error * 1 Postnr.',
      ],
    ],
    'ekapital.tin': [
      [rows({ ...abroad, tin: '47036892816' }), rows({ ...abroad, tin: '1' }), 'warning tin.format 1 TIN'],
    ],
    'ekapital.isin-missing': [[rows({ isin: '', traded: '2', asIdent: '0' }), rows({ isin: '' }), 'error * 1 ISIN']],
    'ekapital.as-ident': [
      [rows({ ...german, asIdent: '00000' }), rows(german), 'error * 1 AS-Ident'],
      [rows({ asIdent: '10207' }), rows({ asIdent: '00000' }), 'error * 1 AS-Ident'],
      [rows({}), rows({ asIdent: '' }), 'warning * 1 AS-Ident'],
      [rows({ traded: '2', asIdent: '00000' }), rows({ traded: '2', asIdent: '' }), 'warning * 1 AS-Ident'],
      [rows({ ...german, asIdent: '00000' }), rows({ ...german, asIdent: '' }), 'note * 1 AS-Ident'],
    ],
    'kupon.issuer-country': [
      [rows({}), rows({ issuerCountry: 'SE', asIdent: '00000' }), 'warning * 1 Papirlandekode'],
      [
        rows({ ...german, isin: 'XS1234567896', asIdent: '00000' }),
        rows({ isin: 'XS1234567896' }),
        'warning * 1 Papirlandekode',
        'warning * 1 AS-Ident',
      ],
      [
        rows({ isin: german.isin, ...takenBack }, { ...german, asIdent: '00000', correction: '1' }),
        rows({ isin: german.isin, asIdent: '10207' }),
        'warning * 1 Papirlandekode',
      ],
    ],
    'kupon.price-as-value': [
      ['200.000', '200,01', '200'],
      ['200.000', '0,99', '1'],
      ['9.900', '99', '98,99'],
    ].map(([quantity, right, price]) => [
      rows({ quantity, marketValue: right }),
      rows({ quantity, marketValue: price }),
      'warning * 1 Kursværdi',
    ]),
    'kupon.previous-missing': [[{ alreadyFiled: 'nej' }, { alreadyFiled: 'ja' }, 'error *']],
    'kupon.previous-used': [[{}, { previous: [first], ...rows({ coupon: '5' }) }, 'note *']],
    'kupon.previous-other-report': ofOthers.map((file) => [{}, { previous: [file] }, 'error *']),
    'kupon.previous-unreadable': [
      (text) => text.replace('4,00', 'fire'),
      (text) => text.replace(';00;', ';;'),
      (text) => `${text.trimEnd()};one too many`,
      (text) => text.replace('100,000000', '1.000').replace('4,00', '4').replace('99,00', '99').replaceAll(';', '\t'),
    ].map((change) => [{}, { previous: [rewritten(first, change)] }, 'error *']),
  },
  [...testedWithCorrections, ...testedWithCoOwners],
);

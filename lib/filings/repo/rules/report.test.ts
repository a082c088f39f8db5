import { expect, test } from 'vitest';
import { abroad, build, contact, internal } from '@/test/repo';
import { testRules } from '@/test/rules';
import { brief, buildFolder, folderWith } from '@/test/run';
import { example } from '../example';

const one = (changes) => ({ papers: [changes] });
const dates = { spotDate: '24-11-2025', forwardDate: '24-11-2025' };

testRules('repo', build, {
  'repo.month-not-ended': [
    [{ details: { month: '12' } }, { details: { year: '2026', month: '1' } }, 'warning * month'],
  ],
  'repo.contacts': [
    [{}, { contacts: [] }, 'error *'],
    [{ contacts: Array(10).fill(contact) }, { contacts: Array(11).fill(contact) }, 'error * 11'],
  ],
  'repo.no-papers': [[{ papers: [], details: { nilReport: 'ja' } }, { papers: [] }, 'error *']],
  'repo.paper-unidentified': [[one(internal), one({ isin: '' }), 'error * 1 ISIN-kode']],
  'repo.description-missing': [[one(internal), one({ ...internal, instrument: '' }), 'warning * 1 Instrumentkode']],
  'repo.size-missing': [
    [
      one({ nominalValue: '', quantity: '0', marketValue: '5' }),
      one({ nominalValue: '', marketValue: '5' }),
      'warning * 1 Nominel værdi',
    ],
  ],
  'repo.other-currency': [
    [
      one({ marketValue: '5 kr.', tradedIn: 'DKK' }),
      one({ marketValue: '5 EUR', tradedIn: 'DKK' }),
      'error * 1 Markedsværdi',
    ],
  ],
  'repo.sector-country': [
    [
      one({ ...abroad, sector: 'XXXX', country: 'IA' }),
      one({ ...abroad, sector: 'XXXX' }),
      'warning * 1 Modpartens land',
    ],
    [
      one({ ...abroad, sector: 'XXXX', country: 'IE' }),
      one({ counterparty: 'dksektor', cvr: '', sector: 'XXXX' }),
      'warning * 1 Modpartens sektorkode',
    ],
  ],
  'repo.foreigner-in-denmark': [[one(abroad), one({ ...abroad, country: 'DK' }), 'warning * 1 Modpartens land']],
  'repo.dates-without-repo': [
    [one({ ...dates, isRepo: 'ja' }), one({ ...dates, isRepo: 'nej' }), 'error * 1 Valørdato for spotben'],
  ],
  'repo.spot-after-forward': [
    [one(dates), one({ ...dates, spotDate: '25-11-2025' }), 'error * 1 Valørdato for terminsben'],
  ],
  'repo.paper-twice': [
    [{ papers: [{}, { spotOrder: '2' }] }, { papers: [{}, { nominalValue: '100,00' }] }, 'warning * 2'],
  ],
});

test("a sheet's faults come at once, one for each mistake, by its own rows, and nothing is written", async () => {
  const inputs = {
    'details.json': JSON.stringify({ ...example.details, postCode: '800' }),
    'contacts.csv': 'fuldtnavn;email;tlf\nIda;ida.example.com;1234',
    'papers.csv': [
      'Repoer, november',
      'Modpartstype;cvrn;sektorkode;isin;nomvaerdi;forrtype;papirnavn',
      'dkcvr;87654339;;DK0009990013;100;R;',
      'Bank;87654338;;DK0009990012;100;R;',
      'Udenlandsk;;S;DK0009990012;mange;;"to\nlinjer"',
    ].join('\n'),
  };
  const { code, files, findings } = await buildFolder('repo', folderWith(inputs), Object.keys(inputs));
  expect([code, files]).toEqual([1, []]);
  expect(brief(findings.filter(({ severity }) => severity !== 'note')).sort()).toEqual([
    'error choice.unknown 4 Modpartstype',
    'error cvr.check-digit 3 Modpartens CVR-nummer',
    'error email.format 2 E-mail',
    'error isin.check-digit 3 ISIN-kode',
    'error number.unreadable 5 Nominel værdi',
    'error phone.format 2 Telefon',
    'error post-code.format postCode',
    'error text.line-break 5 Papirnavn',
    'error value.missing 5 Forretningstype',
    'error value.missing 5 Modpartens land',
  ]);
});

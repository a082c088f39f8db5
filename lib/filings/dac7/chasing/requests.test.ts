import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { makeFile } from '@/lib/output/file';
import { company, german, person } from '@/test/dac7';
import { run } from '@/test/dac7-run';
import { caseFile, folderWith, klarfil, NOW } from '@/test/run';
import { missingDetails } from './missing-details';
import { requests } from './requests';

const dane = { ...person, tin: '', email: 'aase@example.com' };
const rowsIn = (bytes) => Papa.parse(Buffer.from(bytes).toString(), { header: true, skipEmptyLines: true }).data;

async function asked(sellers, details = {}, language = 'en') {
  const { data, findings } = await run({ sellers, details });
  const make = (one) => Promise.all(one.files(data, findings, language).map(({ file }) => makeFile(file)));
  const [[sheet, ...files], [list]] = await Promise.all([make(requests), make(missingDetails)]);
  return { sheet, list, files, mails: await Promise.all(files.map(({ bytes }) => PostalMime.parse(bytes))) };
}

test('the command writes an unsent mail and a sheet while the draft has errors', async () => {
  const lines = caseFile('dac7', 'sellers.csv').replace('1507729890', '').trimEnd().split(/\r?\n/);
  const folder = folderWith({
    'sellers.csv': lines.map((line, row) => `${line};${row ? `s${row}@example.com` : 'E-mail'}`).join('\n'),
  });
  const inputs = ['--details', 'test/cases/dac7/details.json', '--table', `sellers=${join(folder, 'sellers.csv')}`];
  const { code, out } = await klarfil('export', 'dac7', 'requests', ...inputs, '--out', folder, '--json', '--now', NOW);
  const { files } = JSON.parse(out);
  expect([code, files]).toEqual([0, ['DAC7_brevfletning_20260115-103000.csv', 'DAC7_1_Anmodning-Bo-Testesen.eml']]);

  const [sheet, raw] = files.map((name) => readFileSync(join(folder, name)));
  const mail = await PostalMime.parse(raw);
  const text = mail.text.replaceAll('\r\n', '\n').trim();
  expect(raw.toString()).not.toMatch(/[^\r]\n|[^\r\n -~]/);
  expect(mail.headers).toContainEqual(expect.objectContaining({ key: 'x-unsent', value: '1' }));
  expect([mail.from, mail.to[0].address, mail.date]).toEqual([undefined, 's5@example.com', '2026-01-15T09:30:00.000Z']);
  expect(mail.subject).toBe('Dine oplysninger hos Kystly (DAC7)');
  expect(text).toMatch(/^Hej Bo Testesen\n\n.*\n\nVi mangler:\n- Dit CPR-nummer\n\nSend ikke oplysningerne på mail/);
  expect(rowsIn(sheet)).toMatchObject([
    { 'Sælger-id': 'S4', 'E-mail': 's5@example.com', Emne: mail.subject, Besked: text },
  ]);
});

test('only a reported seller with an address and something to give gets a mail', async () => {
  const { mails, list } = await asked([
    { ...person, email: 'ready@example.com' },
    { ...dane, sellerId: 'A', email: '' },
    { ...dane, sellerId: 'B', activity: 'goods' },
    { ...company, tin: '', email: 'public@example.com', exclusion: 'Offentlig' },
    { ...german, sellerId: 'G', tin: '4703689', email: 'g@example.com' },
  ]);
  expect(mails.map(({ to }) => to[0].address)).toEqual(['g@example.com']);
  expect(mails[0].text).toMatch(/looks wrong.*\s+- Your tax number/);
  expect(mails[0].text).not.toContain('close your account');
  expect(rowsIn(list.bytes).map((row) => row['Seller id'])).toEqual(['A', 'G']);
  expect((await asked([person])).sheet).toBeUndefined();
});

test.each([
  [{}, /^Your details/, /60 days, we must close/],
  [{ requested: '01-12-2025' }, /^First reminder: /, /last of the 60 days is 30 January 2026/],
  [{ requested: '01-12-2025', firstReminder: '15-12-2025' }, /^Second reminder: /, /second and last reminder/],
])('the dates %j decide the wording', async (dates, subject, text) => {
  const { mails } = await asked([{ ...dane, ...dates }], {
    supportEmail: 'hej@example.com',
    supportPhone: '70 12 34 56',
  });
  expect(mails).toMatchObject([
    {
      from: { address: 'hej@example.com' },
      subject: expect.stringMatching(subject),
      text: expect.stringMatching(text),
    },
  ]);
  expect(mails[0].text).toMatch(/Do not send the details by email.*Log in to Prøve ApS.*call us on 70 12 34 56\./);
});

test.each([
  { sellerId: '010385-9891' },
  { sellerId: 'K103859891' },
  { sellerId: '01038598', tin: '01038598' },
  { tin: '010385-989' },
  { tin: '0103859892', sellerId: '0103859892', lastName: 'Prøvesen 01 03 85–9892' },
  { firstName: '010385-9891', city: '0103859891' },
])('no file or file name holds the CPR number in %j', async (cells) => {
  const { sheet, list, files, mails } = await asked([{ ...dane, ...cells }]);
  const texts = [sheet, list, ...files].flatMap(({ name, bytes }) => [name, Buffer.from(bytes).toString()]);
  expect(mails).toHaveLength(1);
  expect([...texts, mails[0].subject, mails[0].text].join()).not.toMatch(/1\W?03\W?85/);
});

test('an address that holds the CPR number, or is more than an address, gets no mail', async () => {
  for (const email of ['0103859892@example.com', 'a>b@example.com', 'a@example.com Bcc: b@example.com'])
    expect((await asked([{ ...dane, tin: '010385-9892', email }])).files).toEqual([]);
});

test('a line break in a name or an address does not become a header', async () => {
  const extra = '\r\nBcc: other@example.com';
  const { mails } = await asked([{ ...dane, lastName: `Prøvesen${extra}`, email: `aase@example.com${extra}` }], {
    platformName: `Kystly${extra}`,
    supportEmail: `hej@example.com${extra}`,
  });
  const [{ headers, to, subject }] = mails;
  expect(
    headers
      .map(({ key }) => key)
      .sort()
      .join(' '),
  ).toBe('content-transfer-encoding content-type date from mime-version subject to x-unsent');
  expect([to.map(({ address }) => address), subject.includes('\n')]).toEqual([['aase@example.com'], false]);
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { byQuarter, caseAnswers, linesOf } from '@/test/dac7';
import { brief, buildCase, caseFile, folderWith, klarfil } from '@/test/run';

const withoutCpr = { 'sellers.csv': caseFile('dac7', 'sellers.csv').replace('1507729890', '') };

async function merge(sheet, changed = {}, ...flags) {
  const path = join(folderWith({ 'svar.csv': sheet }), 'svar.csv');
  const { code, files, findings } = await buildCase('dac7', 'dac7', changed, '--merge', `sellers=${path}`, ...flags);
  const own = findings.filter((finding) => finding.file === 'svar.csv' || finding.value === path);
  return { code, lines: files[0] && linesOf(files[0].bytes), findings: own, said: brief(own) };
}

test('a sheet of ids and CPR numbers completes the worked case, and its empty cells erase nothing', async () => {
  const { code, lines, findings } = await merge('Sælger-id;CPR;By\nS4;150772-9890;\nS1;;\nS2;NULL;', withoutCpr);
  expect(code).toBe(0);
  expect(lines).toMatchObject(caseAnswers);
  expect(findings).toContainEqual(
    expect.objectContaining({ code: 'merge.changed', table: 'sellers', row: 2, column: 'TIN', value: '150772-9890' }),
  );
  expect(findings.filter((finding) => finding.code === 'merge.changed')).toHaveLength(1);
});

test("who a seller is changes in all the seller's rows, and the note has the earlier text", async () => {
  const { code, lines, findings } = await merge('Seller id,Last name\nS1,Nyhed', {}, '--lang', 'en');
  expect([code, lines[2].RS_NM_LAST_NAME]).toEqual([0, 'Nyhed']);
  expect(findings.map(({ message }) => message)).toEqual(['S1: "Prøvesen" was changed to "Nyhed".']);
});

test('a whole name and address are split for the kind of seller that the list has', async () => {
  const { lines } = await merge('Sælger-id;Navn;Adresse\nS2;Nordlys;Ringweg 5, 24103 Kiel, Tyskland\nS4;Bo Ny;');
  expect(lines[9]).toMatchObject({ ROW_TYPE: 'RS_IND_Individual_Seller', RS_NM_LAST_NAME: 'Ny' });
  expect(lines[5]).toMatchObject({ ORGANISATION_NAME: 'Nordlys', ADDR_CITY: 'Kiel', ADDR_COUNTRY: 'DE' });
});

test("amounts and dates are read in the merged sheet's own convention", async () => {
  const { lines } = await merge('Seller id,Vederlag K1,Birth date\nS4,"7,250.40",\nS3,,10/23/1979');
  expect(lines[10]).toMatchObject(byQuarter('CONS', 7250, 4000, 0, 0));
  expect(lines[7].RS_BIRTH_DATE).toBe('23-10-1979');
});

test('a number that can be read in two ways is asked about, and changes nothing until then', async () => {
  const sheet = 'Seller id,Vederlag K1\nS4,7.250';
  expect(await merge(sheet)).toMatchObject({ code: 1, said: ['error import.ambiguous-number 2 Vederlag K1'] });
  expect((await merge(sheet, {}, '--decimal', 'comma')).lines[10].RS_ACT_CONS_Q1).toBe('7250');
});

test("an amount goes to the one of a seller's rows that is named", async () => {
  const { lines } = await merge('Sælger-id;Ejendom-id;Vederlag K1\nS1;H2;6.500,00');
  expect([lines[3].RS_ACT_CONS_Q1, lines[4].RS_ACT_CONS_Q1]).toEqual(['0', '6500']);
});

test.each([
  ['Sælger-id;Vederlag K1\nS1;6.500,00', ['error merge.which-row 2 Vederlag K1']],
  ['Sælger-id;Aktivitet;Vederlag K1\nS4;Personlige tjenester;1,00', ['error merge.which-row 2 Vederlag K1']],
  ['Sælger-id;By\nS4;Ry\nS4;Ans', ['error merge.conflict 2 By', 'error merge.conflict 3 By']],
  ['Sælger-id;Fødselsdato\nS3;31-02-1979', [expect.stringMatching(/^error date\.\S+ 2 Fødselsdato$/)]],
])('%j is an error that names its place', async (sheet, said) => {
  expect(await merge(sheet)).toMatchObject({ code: 1, lines: undefined, said });
});

test('a row with an unknown id or none is named, and adds no seller', async () => {
  const { lines, said } = await merge('Sælger-id;By\nS9;Ry\n;Ans\nS4;Aarhus C');
  expect(said).toEqual(['warning merge.unknown-id 2 Sælger-id', 'warning merge.unknown-id 3 Sælger-id']);
  expect(lines).toMatchObject(caseAnswers);
});

test('a value for all rows of the list is not merged over what the rows have', async () => {
  const { lines } = await merge('Sælger-id;By\nS3;Leipzig', {}, '--set', 'Land=DK');
  expect(lines[7]).toMatchObject({ ADDR_CITY: 'Leipzig', ADDR_COUNTRY: 'DE' });
});

test.each([
  ['Navn;CPR\nBo Testesen;1507729890', 'error merge.no-id'],
  ['-----BEGIN KLARFIL ANSWER-----\neyJ\n-----END KLARFIL ANSWER-----', 'error merge.sealed'],
])('%j is refused', async (sheet, said) => {
  expect(await merge(sheet)).toMatchObject({ code: 2, said: [said] });
});

test.each([
  ['dac7', 'payouts=a.csv'],
  ['da-barsel', 'employees=a.csv'],
])('%s takes no --merge %s', async (id, pair) => {
  const { code, err } = await klarfil('build', id, '--details', 'a.json', '--merge', pair, '--out', 'nowhere');
  expect([code, err]).toEqual([2, expect.stringContaining('--merge')]);
});

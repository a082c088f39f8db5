import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BO, buildExport } from '@/test/export-run';
import { busy, expectedOf, exportFile, exportFiles } from '@/test/exports';
import { folderWith } from '@/test/run';
import { eachInNewProfile, open, set } from '@/test/session';
import { downloadedFigures, dropping, screenOf, services } from '@/test/staging';

eachInNewProfile();

const sellers = exportFile('own-database', 'sellers.csv');

test('the saved answers build the same on the command line, also for files of two layouts', async () => {
  const other = 'Hvem;Hvornår;Udbetalt\n2;10-08-2025;-77,00\n2;11-08-2025;-3,00';
  const screen = await dropping({
    'sellers.csv': sellers,
    'payouts.1.csv': exportFile('own-database'),
    'payouts.2.csv': other,
  });
  await screen.map({ ...services, rows: { state: { Fejlet: 'skip' } } });
  for (const question of ['proposals', 'doubtful']) await screen.choose(question);
  for (const id of ['proposals', 'sign']) {
    const { key, questions } = screen.view.sets[1];
    await screen.answer({
      kind: 'mapping',
      set: key,
      mapping: questions.find((one) => one.id.startsWith(id)).choice.answers[0].mapping,
    });
  }
  const mapping = join(
    folderWith({ 'mapping.json': (await screen.session.imports.mappingFile()).bytes }),
    'mapping.json',
  );
  await screen.finish();
  const expected = busy(expectedOf('own-database').with(6, `${BO};3;2;80;0`));
  expect(await downloadedFigures(screen.session)).toEqual(expected);
  expect(await buildExport({ payouts: [exportFile('own-database'), other] }, '--mapping', mapping)).toMatchObject({
    figures: expected,
    problems: [],
  });
});

test('which rows count is remembered for the company, also when the file came before the company', async () => {
  const session = await open();
  const screen = await screenOf(session, exportFiles('dokan'));
  await screen.map({ ...services, rows: { Status: { 'Pending payment': 'sale' } } });
  await screen.finish();
  await session.edit([set(0, { seNumber: '12345674' }, 'details')]);
  await session.submissions.rememberReporter([]);
  expect((await dropping(exportFiles('dokan'), 'b')).quarters()[1]).toBe(11250);
  const stranger = await screenOf(await open('c'), exportFiles('dokan'));
  expect([stranger.quarters()[1], stranger.set().missing]).toEqual([4950, ['activity', 'currency']]);
});

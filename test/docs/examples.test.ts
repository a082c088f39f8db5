import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { draftFromSeed } from '@/lib/core/draft/seed';
import { build } from '@/lib/core/engine/build';
import { check } from '@/lib/core/engine/checker';
import { importFiles } from '@/lib/core/import/import-files';
import { loadEngine } from '@/lib/filings/registry';
import { danish } from '@/lib/values/convention';
import { StagedFile } from '@/lib/worker/import/staged-file';
import { brief, folderWith, NOW } from '@/test/run';

const [filingPage, sourcePage] = ['filing', 'source'].map((name) => readFileSync(`docs/adding-a-${name}.md`, 'utf8'));

/** Each block of TypeScript that starts with its file's name. */
const files = Object.fromEntries(
  Array.from((filingPage + sourcePage).matchAll(/```ts\n\/\/ (\S+\.ts)\n([^]*?)```/g), ([, name, code]) => [
    name,
    code,
  ]),
);

test("the examples compile under the project's settings", () => {
  const folder = folderWith(files);
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const paths = Object.keys(files).map((name) => join(folder, name));
  const program = ts.createProgram(paths, {
    ...options,
    paths: { '@/*': [resolve('*')] },
    types: [],
    incremental: false,
  });
  const diagnostics = paths.flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)));
  expect(Object.keys(files)).toEqual(['filing.ts', 'engine.ts', 'torvet.ts']);
  expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

test('the example of a filing gives its file, and its rule holds', async () => {
  const { engine } = await import(join(folderWith(files), 'engine.ts'));
  const built = (seed) => build(engine, check(engine, draftFromSeed(engine.filing, seed, danish), new Date(NOW)), 'en');
  expect(new TextDecoder().decode(built(engine.example).files[0].bytes)).toBe('12345674;0103859891;1250.50\r\n');
  const { findings } = built({ ...engine.example, tables: { gifts: [{ cpr: '0103859891', amount: '0' }] } });
  expect(brief(findings)).toEqual(['error gifts.not-positive 1 Beløb']);
});

test('the example of a source reads its file', async () => {
  const { torvet } = await import(join(folderWith(files), 'torvet.ts'));
  const { filing } = await loadEngine('dac7');
  const file = new StagedFile('a', 'a.csv', Buffer.from(/```csv\n([^]*?)```/.exec(sourcePage)[1]));
  await file.read(undefined);
  const located = file.locate({ filing, imports: { payouts: { sources: [torvet] } } }, 'payouts', {});
  const { rows } = await importFiles([located], { table: filing.tables.payouts, otherwise: danish });
  expect(rows.indexes().map((row) => rows.cells(row))).toMatchObject([
    {
      date: expect.stringMatching(/^2025-04-01|^2025-03-31.22:30.*Z$/),
      consideration: expect.stringMatching(/^900(?:[.,]00)?$/),
      fees: expect.stringMatching(/^100(?:[.,]00)?$/),
    },
  ]);
});

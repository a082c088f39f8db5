import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

const linter = new ESLint({ overrideConfig: typescript.configs.disableTypeChecked });

test.each([
  ['lib/values/a.ts', '@/lib/core/rules/rule', false],
  ['lib/values/a.ts', '../core/rules/rule', false],
  ['lib/intake/a.ts', '@/lib/values/cpr', true],
  ['lib/core/engine/a.ts', '@/lib/filings/registry', false],
  ['lib/core/engine/a.ts', 'react', false],
  ['lib/core/rules/a.ts', '@/lib/core/draft/rows', true],
  ['lib/core/draft/a.ts', '@/lib/core/rules/rule', false],
  ['lib/core/draft/a.ts', '../rules/rule', false],
  ['lib/filings/one/a.ts', '../other/filing', false],
  ['lib/filings/one/a.ts', '@/lib/filings/other/filing', false],
  ['lib/filings/one/rules/a.ts', '../filing', true],
  ['lib/filings/one/rules/a.ts', '../../other/filing', false],
  ['lib/worker/a.ts', 'node:fs', false],
  ['lib/cli/a.ts', 'node:fs', true],
  ['lib/cli/a.ts', '@/lib/filings/dac7/engine', false],
  ['components/grid/a.ts', '@/lib/intake/csv', false],
  ['components/grid/a.ts', '@/lib/core/import/columns', false],
  ['components/grid/a.ts', '@/lib/filings/registry', true],
])('%s importing %s: allowed is %s', async (filePath, source, isAllowed) => {
  for (const code of [`export * from '${source}';`, `export const a = import('${source}');`]) {
    const [{ messages }] = await linter.lintText(code, { filePath });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(isAllowed ? [] : [expect.stringContaining('no-restricted')]);
  }
});

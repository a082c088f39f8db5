import { expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { brief } from './run';

/**
 * `cases` has, for each rule's code, lists of: an input that passes it, one that fails it, and all that is then found.
 * A `*` in a finding stands for the code. No rule of the filing may be without a case.
 */
export function testRules(id, run, cases, testedElsewhere = []) {
  for (const [code, variants] of Object.entries(cases)) {
    test.each(variants)(`${code} %#`, async (passing, failing, ...expected) => {
      expect(brief((await run(passing)).findings)).toEqual([]);
      const { findings, files } = await run(failing);
      expect(brief(findings)).toEqual(expected.map((finding) => finding.replace('*', code)));
      expect(files.length === 0).toBe(expected.some((finding) => finding.startsWith('error')));
    });
  }

  test('every rule has its cases', async () => {
    expect((await loadEngine(id)).rules.map(({ code }) => code).sort()).toEqual(
      [...Object.keys(cases), ...testedElsewhere.map(({ code }) => code)].sort(),
    );
  });
}

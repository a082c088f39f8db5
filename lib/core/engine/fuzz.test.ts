import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCell } from '@/lib/core/fields/cell';
import { filingIds, loadEngine } from '@/lib/filings/registry';
import { splitters } from '@/lib/intake/split';
import { conventionOf } from '@/lib/values/convention';
import { buildCase, checkContents } from '@/test/run';

const pieces = [...'0129.,-/:()+eEZT \u00a0€ø"', '00', '31', '2025', 'kr.', 'DK', 'feb', '99999999999'];
const scraps = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
const texts = fc.oneof(scraps, scraps, fc.string({ unit: 'binary' }));

test.each(filingIds)('any text in any field of %s has a value or an error, never both', async (id) => {
  const { filing } = await loadEngine(id);
  const fields = [filing.details, ...Object.values(filing.tables)].flatMap((form) => Object.values(form.fields));
  fc.assert(
    fc.property(texts, fc.constantFrom('da', 'en'), (text, language) =>
      fields.every((field) => {
        const { value, problem } = readCell(field, `${text}1`, conventionOf(language));
        if (field.kind.onlyWarns)
          return problem?.severity !== 'error' && (value !== undefined || problem !== undefined);
        return (value === undefined) === (problem?.severity === 'error');
      }),
    ),
    { numRuns: 200 },
  );
});

test('a name or an address is split with no digit lost', () =>
  fc.assert(
    fc.property(texts, fc.constantFrom(...Object.values(splitters)), (text, split) => {
      const digitsOf = (whole) => new Set(whole.match(/\d/g));
      expect(digitsOf(split(text).join(' '))).toEqual(digitsOf(text));
    }),
  ));

test.each(['dac7', 'da-barsel'])('a finished %s file with a stretch replaced gets a verdict', async (id) => {
  const [{ bytes }] = (await buildCase(id, id)).files;
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length), fc.nat(30), scraps, async (at, length, text) => {
      const { code, findings } = await checkContents(
        Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + length)]),
      );
      expect(code === 0).toBe(findings.every(({ severity }) => severity !== 'error'));
    }),
    { numRuns: 100 },
  );
});

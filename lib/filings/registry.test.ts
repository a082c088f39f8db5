import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCell } from '@/lib/core/fields/cell';
import { namesOf } from '@/lib/core/import/columns/targets';
import { danish } from '@/lib/values/convention';
import { lookupByName } from '@/lib/values/fold';
import { buildFolder, buildFrom, folderWith, klarfil } from '@/test/run';
import { filingIds, loadEngine } from './registry';

function wordingsIn(part) {
  if (typeof part !== 'object' || part === null) return [];
  return 'da' in part || 'en' in part ? [part] : Object.values(part).flatMap(wordingsIn);
}

test('has the 26 filings that programs know by their ids', () => {
  const ids = `dac7 da-barsel pal-07073 kupon-2204 dst-l1-3 dst-l1-4 dst-l2-3 dst-l3 dst-l4 dst-l5 dst-l101-1 repo egu
    irte-2207 urte-2213 pant-2247 pade-2257 oblg-2206 udby-2276 bhol-2277 aksa-2278 ifpa-2235 ifpa-2237 fink-2265
    ungedatabasen veu`;
  expect(filingIds).toEqual(expect.arrayContaining(ids.split(/\s+/)));
});

describe.each(await Promise.all(filingIds.map(async (id) => [id, await loadEngine(id)])))(
  '%s',
  (id, { filing, example, rules }) => {
    const forms = [filing.details, ...Object.values(filing.tables)];

    test('has each text in both languages', async () => {
      const { summaries } = await buildFrom(id, example);
      const wordings = wordingsIn([filing, filing.upload({}), filing.evidence({}), filing.deadline({}), summaries()]);
      expect(wordings).toContain(filing.title);
      for (const { da, en } of wordings) {
        expect([da, en]).toEqual([expect.stringMatching(/\S/), expect.stringMatching(/\S/)]);
        expect(da + en).not.toContain('undefined');
        // A name may be the same in both, but not a sentence.
        if (da.endsWith('.') && da.length > 20) expect(en).not.toBe(da);
      }
    });

    test('asks each field exactly once, in a step that exists', () => {
      expect(filing.id).toBe(id);
      for (const { fields, sections } of forms)
        expect(sections.flatMap((section) => section.fields).sort()).toEqual(Object.keys(fields).sort());
      for (const { step } of filing.details.sections) expect(filing.steps.map((known) => known.id)).toContain(step);
      const reachable = filing.steps.flatMap(({ table, more }) => [table, ...(more?.tables ?? [])]);
      expect(reachable).toEqual(expect.arrayContaining(Object.keys(filing.tables)));
    });

    test('has fields that a record can hold and that read their own examples', () => {
      for (const { fields, sections } of forms) {
        for (const [key, field] of Object.entries(fields)) {
          expect(['at', 'columnOf', 'index', 'known', 'otherCells', 'rowNumber', 'textOf']).not.toContain(key);
          if (field.need === 'always')
            expect(sections.find((section) => section.fields.includes(key)).when, key).toBeUndefined();
          const texts = [
            field.example,
            field.fallback,
            ...(field.kind.options ?? []).flatMap(({ value, label }) => [value, label.da, label.en]),
          ];
          for (const text of texts.filter((one) => one && one !== 'Congo'))
            expect(readCell(field, text, danish).value, `${key}: ${text}`).toBeDefined();
        }
      }
    });

    test('has no header that could mean two columns', () => {
      for (const { fields } of Object.values(filing.tables)) {
        const keyOf = lookupByName(namesOf(fields).map(({ key, names }) => [key, names]));
        for (const { key, names } of namesOf(fields)) for (const name of names) expect(keyOf(name), name).toBe(key);
      }
    });

    test('gives each rule a code of its own', () => {
      expect(new Set(rules.map(({ code }) => code)).size).toBe(rules.length);
    });

    test('builds its example through its templates, with no error and with a note of each rule not checked', async () => {
      const folder = folderWith();
      await klarfil('template', id, '--example', '--out', folder);
      const sheets = readdirSync(folder).filter((name) => name.endsWith('.csv'));
      const { code, files, findings, notChecked } = await buildFolder(id, folder, sheets);
      expect(notChecked.map(({ message }) => message)).toEqual(
        (filing.notChecked ?? []).map(({ rule }) => expect.stringContaining(rule.da)),
      );
      expect(findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
      expect([code, files.length > 0]).toEqual([0, true]);
    });
  },
);

test.each(filingIds)("%s's form does not go on without the client's name, where it has a field for it", async (id) => {
  const { details, reporter } = (await loadEngine(id)).filing;
  expect(reporter.name && !details.fields[reporter.name].need).toBeFalsy();
});

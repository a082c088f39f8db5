import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readCell } from '@/lib/core/fields/cell';
import { makeFile } from '@/lib/output/file';
import { danish } from '@/lib/values/convention';
import { buildFolder, buildFrom, folderWith, klarfil } from '@/test/run';
import { filingIds, loadEngine } from './registry';

// What spreadsheets and exports leave in cells, in every field of every filing.

const errors = `#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #ERROR! #### Err:502
  #I/T #REFERENCE! #VÆRDI! #NAVN? #DIVISION/0! #NUMMER! #NUL! #OVERLØB! #BEREGN! Fejl:502`.split(/\s+/);
const nullWords = ['NULL', 'null', '\\N', 'nan', 'undefined'];
const alsoNames = ['None', 'Null', 'Nan', 'NaN'];
const withMarks = (text) => `\u202a\u200f${text.slice(0, 1)}\u00ad\u2060\ufe0f${text.slice(1)}\u200d\u2069\u202c`;

const severityIn = ({ kind }) => (kind.onlyWarns ? 'warning' : 'error');

/** A PDF may list the findings, which differ. */
const contentsOf = ({ files }) =>
  Promise.all(
    files
      .filter(({ name }) => !name.endsWith('.pdf'))
      .map(async (file) => [file.name, Buffer.from((await makeFile(file)).bytes).toString('latin1')]),
  );

describe.each(await Promise.all(filingIds.map(async (id) => [id, await loadEngine(id)])))(
  '%s',
  (id, { filing, example }) => {
    const fields = [filing.details, ...Object.values(filing.tables)].flatMap((form) => Object.entries(form.fields));
    const failing = (texts, holds) =>
      fields.flatMap(([key, field]) =>
        texts.filter((text) => !holds(readCell(field, text, danish), field, text)).map((text) => `${key}: ${text}`),
      );

    test("reads no spreadsheet's error as a value", () => {
      const isNamed = ({ value, problem }, field) =>
        value === undefined && problem.severity === severityIn(field) && /error message/.test(problem.message.en);
      expect(failing([...errors, ...errors.map(withMarks)], isNamed)).toEqual([]);
    });

    test('reads N/A and shortened numbers as errors', () => {
      const isError = ({ value, problem }, field) => value === undefined && problem.severity === severityIn(field);
      expect(failing(['N/A', 'n/a', 'I/T', 'i/a', '1,23E+11', '1.23456789012346E+18'], isError)).toEqual([]);
    });

    test('reads a word for nothing as an empty cell, and says so', () => {
      const isEmpty = ({ value, problem }, field) => {
        const empty = readCell(field, '', danish);
        return `${value}` === `${empty.value}` && problem?.code === (empty.problem?.code ?? 'value.read-as-empty');
      };
      expect(failing(nullWords, isEmpty)).toEqual([]);
      const isName = ({ kind }) => ['name', 'title'].includes(kind.role);
      expect(
        failing(alsoNames, (reading, field, text) =>
          isName(field) ? reading.value === text : isEmpty(reading, field),
        ),
      ).toEqual([]);
      expect(
        fields.filter(([key, field]) => /^(?:name|(?:first|last|company)Name|city)$/.test(key) && !isName(field)),
      ).toEqual([]);
    });

    test('builds the same files with invisible marks in every typed cell, and NULL in every empty one', async () => {
      const damage = ({ fields }, cells) =>
        Object.fromEntries(Object.keys(fields).map((key) => [key, cells[key] ? withMarks(cells[key]) : 'NULL']));
      const tables = Object.entries(example.tables).map(([name, rows]) => [
        name,
        rows.map((cells) => damage(filing.tables[name], cells)),
      ]);
      const built = await buildFrom(id, {
        details: damage(filing.details, example.details),
        tables: Object.fromEntries(tables),
      });
      expect(await contentsOf(built)).not.toEqual([]);
      expect(await contentsOf(built)).toEqual(await contentsOf(await buildFrom(id, example)));
    });

    test('does so from imported files too, with marks in their headers', async () => {
      const build = async (change) => {
        const folder = folderWith();
        await klarfil('template', id, '--out', folder, '--example');
        const sheets = readdirSync(folder).filter((name) => name.endsWith('.csv'));
        for (const path of sheets.map((name) => join(folder, name))) {
          const { data } = Papa.parse(readFileSync(path, 'utf8'), { delimiter: ';', skipEmptyLines: true });
          writeFileSync(
            path,
            Papa.unparse(
              data.map((cells) => cells.map(change)),
              { delimiter: ';' },
            ),
          );
        }
        return contentsOf(await buildFolder(id, folder, sheets));
      };
      const clean = await build((text) => text);
      expect(clean).not.toEqual([]);
      expect(await build((text) => (text ? withMarks(text) : '\\N'))).toEqual(clean);
    });
  },
);

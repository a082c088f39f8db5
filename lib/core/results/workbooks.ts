import type { Filing } from '@/lib/core/definition/filing';
import { otherColumn, type Rows } from '@/lib/core/draft/rows';
import { convertCells, type DraftSeed } from '@/lib/core/draft/seed';
import { conventionAt, type Conventions } from '@/lib/core/fields/cell';
import { convertText } from '@/lib/core/fields/display';
import { headerOf, isRequired, type Field, type Table } from '@/lib/core/fields/table';
import { explanationHeader } from '@/lib/core/import/columns/columns';
import type { Finding } from '@/lib/core/rules/finding';
import { groupBy } from '@/lib/core/rules/groups';
import type { OutputFile } from '@/lib/output/file';
import { workbookFile } from '@/lib/output/workbook';
import type { WorkbookCell, WorkbookSheet } from '@/lib/output/worksheet';
import { columnLetter } from '@/lib/values/column-letter';
import { conventionOf } from '@/lib/values/convention';
import { sayIn, type Language } from '@/lib/values/wording';

const heading = (text: string): WorkbookCell => ({ text, look: 'heading' });
const widthOf = (field: Field, language: Language) =>
  Math.max(headerOf(field)[language].length + 3, field.kind.size === 'short' ? 10 : 20);
const sheetName = (table: Table, language: Language) => (table.sheetName ?? table.title)[language].slice(0, 31);

function helpSheet({ tables }: Filing, language: Language): WorkbookSheet {
  const say = sayIn(language);
  const wrapped = (...texts: string[]) => texts.map((text): WorkbookCell => ({ text, look: 'wrapped' }));
  const how = say(
    'Udfyld kun de ark og kolonner, du har brug for. Skriv tal som 1.234,50 og datoer som 31-01-2025. Gem filen, og indlæs den i Klarfil.',
    'Fill in only the sheets and columns that you need. Write numbers like 1,234.50 and dates like 31-01-2025. Save the file and import it in Klarfil.',
  );
  const rows = Object.values(tables).flatMap((table) => [
    [sheetName(table, language), '', '', table.help[language]].map(heading),
    ...Object.values(table.fields).map((field) => {
      const example =
        field.example && `${say('Fx', 'For example')} ${convertText(field, field.example, conventionOf(language))}`;
      const help = [field.header && `${field.label[language].replace(/[^?]$/, '$&.')}`, field.help?.[language], example]
        .filter(Boolean)
        .join(' ');
      return wrapped('', headerOf(field)[language], isRequired(field) ? say('Ja', 'Yes') : '', help);
    }),
  ]);
  const header = [
    say('Ark', 'Sheet'),
    say('Kolonne', 'Column'),
    say('Krævet', 'Needed'),
    say('Forklaring', 'Explanation'),
  ].map(heading);
  return {
    name: say('Vejledning', 'Help'),
    widths: [30, 34, 10, 110],
    rows: [header, wrapped('', '', '', how), ...rows],
  };
}

/** A sheet for each table with text columns and drop-downs, and one that explains them. It imports with no question. */
export function templateWorkbook(filing: Filing, language: Language, seed?: DraftSeed): OutputFile {
  const lists: string[][] = [];
  const rangeOf = (labels: string[]) => {
    if (!lists.some((list) => list.join() === labels.join())) lists.push(labels);
    const letter = columnLetter(lists.findIndex((list) => list.join() === labels.join()));
    return `Lists!$${letter}$1:$${letter}$${labels.length}`;
  };
  const sheets = Object.entries(filing.tables).map(([name, table]): WorkbookSheet => {
    const fields = Object.entries(table.fields);
    const rows = (seed?.tables[name] ?? []).map((cells) =>
      convertCells(table.fields, cells, () => conventionOf(language)),
    );
    return {
      name: sheetName(table, language),
      widths: fields.map(([, field]) => widthOf(field, language)),
      rows: [
        fields.map(([, field]) => heading(headerOf(field)[language])),
        ...rows.map((cells) => fields.map(([key]) => cells[key] ?? '')),
      ],
      lists: new Map(
        fields.flatMap(([, { kind }], at) =>
          kind.options ? [[at, rangeOf(kind.options.map(({ label }) => label[language]))] as const] : [],
        ),
      ),
    };
  });
  const listRows = Array.from({ length: Math.max(0, ...lists.map(({ length }) => length)) }, (_, row) =>
    lists.map((list) => list[row] ?? ''),
  );
  return workbookFile(
    `${filing.id}.xlsx`,
    [...sheets, helpSheet(filing, language), { name: 'Lists', widths: [20], rows: listRows, isHidden: true }],
    language,
  );
}

/** A table's rows with problem cells highlighted and explained in a last column. It can be imported again. */
export function markedWorkbook(
  name: string,
  table: Table,
  rows: Rows,
  conventions: Conventions,
  findings: readonly Finding[],
  language: Language,
): OutputFile {
  const own = findings.filter(({ severity, place }) => severity !== 'note' && place?.table === name);
  const byRow = groupBy(own, ({ place }) => place?.row?.toString());
  const problemKeys = new Set(own.map(({ place }) => place?.key));
  const fields = Object.entries(table.fields).filter(([key]) => rows.columns.has(key) || problemKeys.has(key));
  const others = rows.otherHeaders;

  const lines = rows.indexes().map((row) => {
    const found = byRow.get(String(row)) ?? [];
    const cells = fields.map(([key, field]): WorkbookCell => {
      const text = convertText(field, rows.text(row, key), conventionOf(language), conventionAt(conventions, key));
      const here = found.filter(({ place }) => place?.key === key);
      return here.length === 0
        ? text
        : { text, look: here.some(({ severity }) => severity === 'error') ? 'error' : 'warning' };
    });
    const explained = found.map(({ place, message }) => {
      const field = table.fields[place?.key ?? ''];
      return `${field ? `${headerOf(field)[language]}: ` : ''}${message[language]}`;
    });
    return [...cells, ...others.map((header) => rows.text(row, otherColumn + header)), explained.join(' ')];
  });
  const header = [...fields.map(([, field]) => headerOf(field)[language]), ...others, explanationHeader].map(heading);
  const sheet = {
    name: sheetName(table, language),
    widths: [...fields.map(([, field]) => widthOf(field, language)), ...others.map(() => 20), 120],
    rows: [header, ...lines],
  };
  return workbookFile(`${name}.xlsx`, [sheet], language);
}

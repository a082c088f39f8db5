import type { Mapping } from '@/lib/core/draft/mapping';
import { otherColumn } from '@/lib/core/draft/rows';
import { convertText } from '@/lib/core/fields/display';
import { line, withRole } from '@/lib/core/fields/kinds';
import { headerOf, type Table } from '@/lib/core/fields/table';
import { decideConventions, type Ambiguity } from '@/lib/intake/conventions';
import { storedNumber, unwrap } from '@/lib/intake/sheet';
import { splitters } from '@/lib/intake/split';
import { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import { withoutZeroDecimals } from '@/lib/values/identifier';
import { addedUp, amountText, withoutFormatUnit } from './amount-columns';
import { ColumnCleaner, type EmptiedColumn } from './clean-columns';
import { columnsFor, explanationHeader, type FileColumn } from '../columns/columns';
import type { FileBody } from '../sheet/file-body';
import type { ReadAs } from './read-as';
import { isNumeric, targetFinder } from '../columns/targets';
import { inDanishTime } from './time-columns';

/** A table's columns for every row of a file, whether the row counts or not. */
export interface Filled {
  /** By field key. They are shared with the file's cache, so they must be copied before they are changed. */
  readonly columns: ReadonlyMap<string, TextColumn>;
  readonly conventions: Readonly<Record<string, Convention>>;
  /** Each by the name of the file's column. The rows must not be used while one is unanswered. */
  readonly ambiguities: readonly Ambiguity[];
  readonly emptied: readonly EmptiedColumn[];
}

export interface Matched {
  readonly table: Table;
  readonly body: FileBody;
  readonly columns: readonly FileColumn[];
  readonly readAs: ReadonlyMap<string, ReadAs>;
  readonly mapping: Mapping;
}

export const passedThrough = ({ table, body, columns }: Pick<Matched, 'table' | 'body' | 'columns'>): FileColumn[] =>
  columns.filter(
    ({ name, target, samples }) =>
      table.passesOtherColumns &&
      !target &&
      samples.length > 0 &&
      name !== explanationHeader &&
      body.headers.includes(name),
  );

/** What the answers say that a field's texts mean. */
export function meaningsOf(table: Table, { values = {} }: Mapping, key: string): Map<string, string> {
  const targetOf = targetFinder(table);
  return new Map(
    Object.entries(values).flatMap(([name, texts]) => (targetOf(name) === key ? Object.entries(texts) : [])),
  );
}

export const meantBy = (text: string, meanings: ReadonlyMap<string, string>): string =>
  meanings.get(text) ?? meanings.get(withoutZeroDecimals(text)) ?? text;

/** One of the file's columns, read as the answers say. */
function readColumn({ table, body, readAs, mapping }: Matched, name: string, key: string, convention: Convention) {
  const how = readAs.get(name);
  if (how && isNumeric(table, key)) {
    const column = body.numbers(name);
    if (body.sheet.separator && !how.isMinorUnits && !how.isNegated) return column;
    const isMoney = table.fields[key]?.kind.content === 'money';
    return body.cached(`amounts ${name}`, [column, convention.decimal, how.isMinorUnits, how.isNegated, isMoney], () =>
      column.map(body.length, (cell) => amountText(isMoney ? cell : withoutFormatUnit(cell), convention.decimal, how)),
    );
  }
  const keepsTime = table.fields[key]?.kind.content === 'moment';
  const column = how
    ? body.cached(
        `times ${name}`,
        [convention.dateOrder, how.zone, how.zoneColumn, how.timeColumn, JSON.stringify(how.joined), keepsTime],
        () => inDanishTime(body, name, how, convention.dateOrder, keepsTime),
      )
    : body.texts(name);
  const meanings = meaningsOf(table, mapping, key);
  return meanings.size > 0 ? column.map(body.length, (text) => meantBy(text, meanings)) : column;
}

/** Several columns of numbers are added up. Of several others, the first with a text wins. The result has the first one's convention. */
function fieldColumn(
  matched: Matched,
  key: string,
  conventionOf: (name: string) => Convention,
  clean: (column: TextColumn, key: string, name: string) => TextColumn,
): TextColumn {
  const { table, body, columns } = matched;
  const field = table.fields[key];
  const parts = columnsFor(columns, key).map(({ name }) => ({
    column: clean(readColumn(matched, name, key, conventionOf(name)), key, name),
    convention: conventionOf(name),
  }));
  const [first, second] = parts;
  if (!field || !first || !second) return first?.column ?? new TextColumn();

  const inputs = parts.flatMap(({ column, convention }) => [column, convention.decimal, convention.dateOrder]);
  return body.cached(`field ${key}`, inputs, () => {
    if (isNumeric(table, key)) return addedUp(parts, body.length, field.kind.takesDurations);
    const texts = parts.map(({ column, convention }) =>
      column.perText((text) => convertText(field, text, first.convention, convention)),
    );
    return TextColumn.of(body.length, (row) => texts.find((textAt) => textAt(row))?.(row) ?? '');
  });
}

/** A column that is passed through may hold names, so it is cleaned as cautiously as those. */
const unknownText = withRole('name', line(Infinity));

export function fillFields(matched: Matched, otherwise: Convention): Filled {
  const { table, body, mapping } = matched;
  const evidence = matched.columns.flatMap(({ name, target = '', joined }) => {
    const aspect = table.fields[target]?.kind.conventionAspect;
    return aspect
      ? {
          key: name,
          aspect,
          texts: (aspect === 'decimal' ? body.numbers(name) : body.texts(joined?.date ?? name)).texts,
        }
      : [];
  });
  const decided = decideConventions(evidence, { answers: mapping, ofKind: body.sheet.convention, otherwise });
  const conventionOf = (name: string) => decided.conventions[name] ?? otherwise;

  const cleaner = new ColumnCleaner(body);
  const clean = (column: TextColumn, key: string, name: string) => {
    const field = table.fields[key];
    return cleaner.clean(column, field?.kind ?? unknownText, name, field ? headerOf(field).da : name);
  };

  const columns = new Map<string, TextColumn>();
  const conventions: Record<string, Convention> = {};
  for (const { name, target = '' } of matched.columns) {
    const split = table.splits?.[target];
    // A part that another column of the file has too, such as the city, is taken from that one.
    split?.into.forEach((key, part) => {
      if (columns.has(key) || columnsFor(matched.columns, key).length > 0) return;
      const parts = () => body.texts(name).map(body.length, (text) => splitters[split.how](text)[part] ?? '');
      columns.set(key, clean(body.cached(`${split.how} ${part} ${name}`, [], parts), key, name));
    });
    if (!table.fields[target] || columns.has(target)) continue;
    columns.set(target, fieldColumn(matched, target, conventionOf, clean));
    const [first] = columnsFor(matched.columns, target);
    if (table.fields[target].kind.conventionAspect) conventions[target] = conventionOf(first?.name ?? name);
  }

  // A stored number has no decimal mark of the user's, so it gets the register's.
  const asText = (cell: string) => (cell.startsWith(storedNumber) ? unwrap(cell.replace('.', ',')) : cell);
  for (const { name } of passedThrough(matched))
    columns.set(otherColumn + name, clean(body.numbers(name).map(body.length, asText), otherColumn + name, name));
  const targetOf = targetFinder(table);
  for (const [name, text] of Object.entries(mapping.constants ?? {})) {
    const key = targetOf(name) ?? '';
    if (!text || !table.fields[key] || columns.has(key)) continue;
    columns.set(
      key,
      new TextColumn().map(body.length, () => text),
    );
    if (table.fields[key].kind.conventionAspect) conventions[key] = otherwise;
  }
  return { columns, conventions, ambiguities: decided.ambiguities, emptied: cleaner.emptied };
}

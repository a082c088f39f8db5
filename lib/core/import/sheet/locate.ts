import { noSource, type Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import { columnNames, likeliestHeader, rowsSearched } from '@/lib/intake/header';
import type { Book } from '@/lib/intake/sheet';
import { fold } from '@/lib/values/fold';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { withoutUnit } from '../columns/header-words';
import { alikeSheets } from './alike-sheets';
import type { Source } from '../source';
import { fieldFinder, targetFinder } from '../columns/targets';

/** Where a table's data is in a file, and which source it is from. */
export interface Location {
  readonly sheet: string;
  readonly headerRow: number;
  /** Which of the first two had to be guessed. */
  readonly isSheetUnsure: boolean;
  readonly isHeaderUnsure: boolean;
  /** The source that its headers identify, and the one that it is read as. The answers can make them differ. */
  readonly recognised?: Source;
  readonly source?: Source;
  /** The sheets that seem to hold more of the same table, and are not read. */
  readonly alikeSheets: readonly string[];
}

export const noSuchSheet = (name: string, { names }: Book) =>
  new Refusal(
    'file.no-such-sheet',
    t(
      `Filen har intet ark, der hedder "${name}". Den har: ${names.join(', ')}.`,
      `The file has no sheet called "${name}". It has: ${names.join(', ')}.`,
    ),
  );

export const visibleSheets = ({ names, hidden }: Book): string[] => names.filter((name) => !hidden.includes(name));

/** One known header may be chance, unless the table needs no other. */
const enoughHeaders = ({ fields }: Table) =>
  Object.values(fields).filter(({ need }) => need === 'always').length > 1 ? 2 : 1;

/** A sheet's name has at most 31 characters. */
const isNamedAfter = (sheet: string, name: string, { title, sheetName }: Table) =>
  [name, title.da, title.en, ...Object.values(sheetName ?? {})].some((one) => fold(one.slice(0, 31)) === fold(sheet));

/** The sheets that may hold a table: the one that was answered, or else the one named after it, or else all with text. */
function sheetsFor(book: Book, name: string, table: Table, mapping: Mapping): string[] {
  if (mapping.sheet !== undefined && book.names[0] !== '') {
    if (!book.names.includes(mapping.sheet)) throw noSuchSheet(mapping.sheet, book);
    return [mapping.sheet];
  }
  const named = visibleSheets(book).find((one) => isNamedAfter(one, name, table));
  return named === undefined ? visibleSheets(book).filter((one) => book.sheet(one).widths.length > 0) : [named];
}

function chooseSheet(book: Book, sheets: readonly string[], enough: number, isKnown: (header: string) => unknown) {
  const scores = sheets.map((one) => likeliestHeader(book.sheet(one), isKnown, enough).known);
  // Tables share a few headers, such as an id, so a sheet counts only if it has most of what the best one has.
  const likely = sheets.filter((_, index) => (scores[index] ?? 0) >= Math.max(enough, 0.6 * Math.max(...scores)));
  return {
    sheet: likely[0] ?? sheets[0] ?? book.names[0] ?? '',
    isSheetUnsure: sheets.length > 1 && likely.length !== 1,
  };
}

/** The first row of each sheet whose headers identify a source. */
function recognise(book: Book, sheets: readonly string[], sources: readonly Source[], { headerRow }: Mapping) {
  const rows = headerRow ? [headerRow - 1] : Array.from({ length: rowsSearched }, (_, row) => row);
  return (sources.length > 0 ? sheets : []).flatMap((sheet) => {
    for (const row of rows) {
      const names = columnNames(book.sheet(sheet), row);
      const folded = new Set(names.map(fold));
      const source = sources.find((one) => one.recognises((header) => folded.has(fold(header))));
      if (source) return { sheet, headerRow: row, names, source };
    }
    return [];
  });
}

/** A file whose amount is named, by an answer or beside the template's other headers, is the user's own to read. */
function isReadByHand(table: Table, names: readonly string[], { columns = {} }: Mapping): boolean {
  const { payments } = table.importing ?? {};
  const [fieldOf, targetOf] = [fieldFinder(table), targetFinder(table)];
  if (!payments) return false;
  return (
    names.some((name) => targetOf(columns[name] ?? '') === payments.net) ||
    [payments.net, payments.date, payments.payee.key].every((key) => names.some((name) => fieldOf(name) === key))
  );
}

function findHeader(book: Book, name: string, table: Table, mapping: Mapping, sources: readonly Source[]) {
  const sheets = sheetsFor(book, name, table, mapping);
  const chosen = sources.find(({ id }) => id === mapping.source);
  const [found, another] = recognise(book, sheets, chosen ? [chosen] : sources, mapping);
  if (found && (chosen ?? (mapping.source !== noSource && !isReadByHand(table, found.names, mapping)))) {
    const { sheet, headerRow, source } = found;
    return { sheet, headerRow, isSheetUnsure: Boolean(another), isHeaderUnsure: false, recognised: source, source };
  }

  const [fieldOf, targetOf] = [fieldFinder(table), targetFinder(table)];
  const isAutomatic = (target = '') =>
    table.splits?.[target]?.isAutomatic ?? target in (table.importing?.alternatives ?? {});
  const isKnown = (header: string) =>
    Object.hasOwn(mapping.columns ?? {}, header) ||
    fieldOf(withoutUnit(header)) ||
    fieldOf(header) ||
    isAutomatic(targetOf(header));
  const enough = enoughHeaders(table);
  const { sheet, isSheetUnsure } = chooseSheet(book, sheets, enough, isKnown);
  const likeliest = likeliestHeader(book.sheet(sheet), isKnown, enough);
  return {
    sheet,
    isSheetUnsure,
    headerRow: mapping.headerRow ? mapping.headerRow - 1 : likeliest.row,
    isHeaderUnsure: !mapping.headerRow && !chosen && likeliest.known < enough,
    recognised: found?.source,
    source: chosen,
  };
}

/** `tables` are all the filing's. A sheet that is named after another of them is that one's, whatever its headers. */
export function locate(
  book: Book,
  name: string,
  table: Table,
  mapping: Mapping,
  sources: readonly Source[],
  tables: Readonly<Record<string, Table>> = {},
): Location {
  const found = findHeader(book, name, table, mapping, sources);
  const isFree = (sheet: string) =>
    Object.entries(tables).every(([key, other]) => key === name || !isNamedAfter(sheet, key, other));
  return { ...found, alikeSheets: alikeSheets(book, found.sheet, found.headerRow).filter(isFree) };
}

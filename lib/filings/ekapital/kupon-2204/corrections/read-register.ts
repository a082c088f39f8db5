import type Big from 'big.js';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { missingAnswer, readCell } from '@/lib/core/fields/cell';
import { isShown, type Field } from '@/lib/core/fields/table';
import { decideConventions } from '@/lib/intake/conventions';
import { cellsOf, unwrap, type Sheet } from '@/lib/intake/sheet';
import { danish, type Convention } from '@/lib/values/convention';
import { compact } from '@/lib/values/identifier';
import { memoize } from '@/lib/values/memoize';
import type { Reading } from '@/lib/values/reading';
import type { Wording } from '@/lib/values/wording';
import { byTradeAndCountry } from '../../security-rules';
import { entryFrom, entryKeys, isAmountKey, type Entry, type EntryKey } from '../entry';
import { amountKeys, holdings } from '../fields';
import type { Holding } from '../holding';
import { say } from './messages';
import { headerRowOf, keysInRow } from './register-header';

/** A register that was filed before. */
export interface Register {
  readonly name: string;
  /** What Klarfil put in the file's name. The rows have no year and no reporter. */
  readonly named?: { readonly year: number; readonly seNumber: string; readonly stamp: string };
  readonly entries: readonly Entry[];
  /** Whether a spreadsheet has saved it, and so may have changed its texts. */
  readonly isResaved: boolean;
  /** The first cell that cannot be read. The register then has no entries. */
  readonly fault?: Fault;
}

interface Fault {
  readonly row: number;
  readonly key?: EntryKey;
  readonly message: Wording;
}

type Texts = Readonly<Partial<Record<EntryKey, string>>>;

function partsOfName(name: string): Register['named'] {
  const [, year, seNumber, stamp = ''] = /Kupon-2204_(\d{4})_(\d{8})(?:_(\d{8}-\d{6}))?[^/\\]*$/i.exec(name) ?? [];
  return seNumber ? { year: Number(year), seNumber, stamp } : undefined;
}

/** Klarfil writes these with zeros that a spreadsheet drops. */
const isAsWritten = ({ quantity = '', depotType = '', asIdent = '', holderNumber = '' }: Texts) =>
  /,\d{6}$/.test(quantity) && depotType.length === 2 && asIdent.length === 5 && holderNumber.length !== 9;

/** A text is taken as it was filed, whatever today's checks would say of it. */
function readFiled(key: EntryKey, text: string, convention: Convention): Reading<unknown> {
  const field: Field = holdings.fields[key];
  if (isAmountKey(key) || key === 'ownerShare' || field.kind.options) return readCell(field, text, convention);
  if (!text) return field.need === 'always' ? missingAnswer(field) : {};
  if (key === 'holderNumber') return { value: compact(text).replace(/^\d{9}$/, '0$&') };
  return { value: key === 'asIdent' ? text.padStart(5, '0') : text };
}

function readEntry(texts: Texts, conventions: Record<string, Convention>): Entry | Omit<Fault, 'row'> {
  const values: Partial<Record<EntryKey, unknown>> = {};
  for (const key of entryKeys) {
    const { value, problem } = readFiled(key, texts[key] ?? '', conventions[key] ?? danish);
    if (problem?.severity === 'error') return { key, message: problem.message };
    values[key] = value;
  }
  // A sheet that was made by hand may have answers that no form got, and lack the code that every form got.
  const hidden = new Set(holdings.sections.flatMap((section) => (isShown(section, values) ? [] : section.fields)));
  values.asIdent ??= byTradeAndCountry.of(values as Holding);
  return entryFrom((key) => (hidden.has(key) ? '' : ((values[key] ?? '') as string | Big)));
}

function readSheet(sheet: Sheet): Omit<Register, 'name' | 'named'> {
  const headerRow = headerRowOf(sheet) ?? 0;
  const keys = keysInRow(sheet, headerRow);
  const lines = sheet.widths
    .map((_, row) => ({ row: row + 1, cells: cellsOf(sheet, row) }))
    .filter(({ row, cells }) => row > headerRow + 1 && cells.some((cell) => cell.trim()));
  const textsOf = (clean: (cell: string) => string): Texts[] =>
    lines.map(({ cells }) =>
      Object.fromEntries(keys.flatMap((key, at) => (key ? [[key, clean(cells[at] ?? '')]] : []))),
    );

  // The apostrophe keeps a spreadsheet from running the text as a formula.
  const asWritten = textsOf((cell) => cell.replace(/^'(?=[=+\-@])/, ''));
  const isResaved = sheet.codePage !== undefined || !asWritten.every(isAsWritten);
  const rows = isResaved ? textsOf(unwrap) : asWritten;
  const { conventions, ambiguities } = decideConventions(
    amountKeys.map((key) => ({ key, aspect: 'decimal', texts: [...new Set(rows.map((texts) => texts[key] ?? ''))] })),
    { answers: {}, ofKind: sheet.convention, otherwise: danish },
  );

  const entries: Entry[] = [];
  for (const [index, { row, cells }] of lines.entries()) {
    const texts = rows[index] ?? {};
    const unclear = amountKeys.find((key) => ambiguities.some((one) => one.key === key && one.text === texts[key]));
    const read = unclear ? { key: unclear, message: say.unclearNumber } : readEntry(texts, conventions);
    const isShifted = cells.slice(sheet.widths[headerRow]).some(Boolean);
    if (isShifted) return { entries: [], isResaved, fault: { row, message: say.tooManyCells } };
    if ('message' in read) return { entries: [], isResaved, fault: { row, ...read } };
    entries.push(read);
  }
  return { entries, isResaved };
}

export const readRegister = memoize((file: FinishedFile): Register => ({
  name: file.name,
  named: partsOfName(file.name),
  ...('sheet' in file ? readSheet(file.sheet) : { entries: [], isResaved: false }),
}));

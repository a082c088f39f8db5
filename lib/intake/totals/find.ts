import { readsAsNumber } from '@/lib/values/number';
import { cellsOf, unwrap, type Sheet } from '@/lib/intake/sheet';
import { hasLegalForm, isQualifier, mayBeTotalLabel, totalLabelIn, type TotalLabel } from './label';
import { Sums, type TotalPlace } from './sums';

// A label alone does not make a total, since a seller may be called "Sum" or "Total Rengøring". A total also lacks
// what the other rows have, or has their sum.

interface Candidate extends TotalPlace {
  readonly mayBeName: boolean;
  /** Whether the label says no more than which rows it is for. */
  readonly isPlain: boolean;
  /** How many columns it leaves empty that nearly all other rows fill. */
  readonly gaps: number;
  /** Its cells that are neither the label, an amount nor a currency. */
  readonly details: number;
  /** Whether one of those is a date or a number such as a CPR number, and whether one is in no other row. */
  readonly isDated: boolean;
  readonly hasOwnText: boolean;
  /** The columns of its numbers. A zero is left out, since it is the sum of too much. */
  readonly amounts: readonly number[];
}

const rowsSampled = 500;

const isDateOrId = (text: string) => /^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}(?![\d.,])|^\d{6}-\d{4}$/.test(text);
const isLongNumber = (text: string) => /^\d{8,}$/.test(text);
const isFiller = (text: string) => /^(?:[A-Z]{3}|kr\.?|[€$£]|[-–=*]+)$/.test(text);

/** By row: its first cell that reads as a label. */
function labelsIn({ columns }: Sheet, rows: readonly number[]) {
  const labels = new Map<number, { position: number; label: TotalLabel }>();
  const labelIn = (cell: string) => mayBeTotalLabel(cell) && (totalLabelIn(unwrap(cell)) ?? false);
  columns.forEach((column, position) => {
    if (!column.texts.some(labelIn)) return;
    const labelAt = column.perText(labelIn);
    const labelled = rows.filter((row) => labelAt(row));
    // What most rows say, such as "Total: 120 kr." in a description, marks none of them.
    if (rows.length > 10 && labelled.length > 0.75 * rows.length) return;
    for (const row of labelled) {
      const label = labelAt(row);
      if (label && !labels.has(row)) labels.set(row, { position, label });
    }
  });
  return labels;
}

/** What the rows with no label have in each column. The sets of texts are built only if they are asked for. */
function profileOf({ columns }: Sheet, rows: readonly number[]) {
  const step = Math.ceil(rows.length / rowsSampled);
  const sample = rows.filter((_, at) => at % step === 0);
  return columns.map((column) => {
    const filled = sample.map((row) => unwrap(column.get(row))).filter(Boolean);
    let texts: Set<string> | undefined;
    return {
      isUsual: filled.length > 0 && filled.length >= 0.9 * sample.length,
      holdsIds: filled.length > 0 && filled.every(isLongNumber),
      holdsAmounts: filled.length > 0 && filled.every(readsAsNumber) && filled.some((text) => /\D/.test(text)),
      holdsDates: filled.length > 0 && filled.every(isDateOrId),
      has: (text: string) => (texts ??= new Set(column.pick(rows, unwrap).texts)).has(text),
    };
  });
}

function candidateOf(
  cells: readonly string[],
  { position: labelled, label: { rest, mayBeName, isLikeName } }: { position: number; label: TotalLabel },
  profile: ReturnType<typeof profileOf>,
): Omit<Candidate, 'row' | 'above'> | undefined {
  const [details, amounts, keys] = [[] as number[], [] as number[], [] as TotalPlace['keys'][number][]];
  const first = profile.findIndex(({ isUsual }) => isUsual);
  let [gaps, isDated] = [0, false];
  cells.forEach((text, position) => {
    const column = profile[position];
    if (position === labelled) return;
    // A merged label has been copied into each of its cells.
    if (!text || text === cells[labelled]) return void (gaps += Number(column?.isUsual));
    const isId = isDateOrId(text) || (isLongNumber(text) && column?.holdsIds !== false);
    // A number in the first column is an id, unless the column has decimals.
    if (!isId && readsAsNumber(text) && (position > first || position > labelled || column?.holdsAmounts))
      return void (/[1-9]/.test(text) && amounts.push(position));
    keys.push({ position, text });
    isDated ||= isId;
    if (isId || !(isFiller(text) || (/\p{L}/u.test(text) && isQualifier(text)))) details.push(position);
  });
  if (gaps === 0 && details.length > 0 && isLikeName) return undefined;

  const named = rest ? profile.findIndex((column) => !column.holdsAmounts && column.has(rest)) : -1;
  if (named >= 0) keys.push({ position: named, text: rest });
  else if (mayBeName && hasLegalForm(cells[labelled] ?? '')) return undefined;
  const hasOwnText = details.some((position) => {
    const text = cells[position] ?? '';
    return !profile[position]?.has(text) && (!isDateOrId(text) || /^\d{6}-/.test(text));
  });
  const isPlain = named >= 0 || isQualifier(rest);
  return { mayBeName, isPlain, gaps, details: details.length, isDated, hasOwnText, amounts, keys };
}

/** `fits` tells for each of its amounts whether it is the sum of several rows. */
function verdictOn(candidate: Candidate, fits: () => boolean[]): 'total' | 'doubtful' | 'data' {
  const { mayBeName, isPlain, gaps, details, isDated, hasOwnText } = candidate;
  if (details === 0) return isPlain || !mayBeName || gaps >= 2 || fits().includes(true) ? 'total' : 'data';
  if (mayBeName && hasOwnText) return 'data';
  const isSparse = gaps > 0 && details <= gaps + 1;
  if (isSparse && (isDated ? isPlain && !mayBeName : isPlain || !mayBeName)) return 'total';
  const fitting = isPlain || isSparse ? fits() : [];
  if (!fitting.includes(true)) return 'data';
  return (isSparse || !mayBeName) && !fitting.includes(false) ? 'total' : 'doubtful';
}

/** Parts a sheet's filled rows into data and totals. A doubtful row stays among the data. */
export function findTotals(sheet: Sheet, filled: readonly number[]) {
  const labels = labelsIn(sheet, filled);
  if (labels.size === 0) return { rows: filled, totals: [], doubtful: [] };
  const profile = profileOf(
    sheet,
    filled.filter((row) => !labels.has(row)),
  );
  const usual = sheet.columns.filter((_, position) => profile[position]?.isUsual);
  const isDated = sheet.columns[profile.findIndex(({ holdsDates }) => holdsDates)]?.perText(isDateOrId);
  const found = filled.flatMap((row) => {
    const label = labels.get(row);
    // A fast path for the many rows that a seller such as "Total Byg" may have.
    if (label?.label.isLikeName && isDated?.(row) && usual.every((column) => column.codeAt(row))) return [];
    const candidate = label && candidateOf(cellsOf(sheet, row).map(unwrap), label, profile);
    return candidate ? { ...candidate, row } : [];
  });
  const candidates = placed(filled, found);
  const sums = new Sums(sheet, candidates.rows, candidates.places);
  const verdicts = candidates.places.map((candidate, index) =>
    verdictOn(candidate, () => candidate.amounts.map((at) => (sums.rowsSummed(index, at) ?? 0) >= 2)),
  );
  const those = (verdict: string) => found.filter((_, index) => verdicts[index] === verdict);
  const { rows, places } = placed(filled, those('total'));
  return { rows, totals: places, doubtful: those('doubtful').map(({ row }) => row) };
}

/** Takes some rows out, and gives each its place among those that remain. */
function placed<T extends { row: number }>(filled: readonly number[], some: readonly T[]) {
  const [rows, places] = [[] as number[], [] as (T & { above: number })[]];
  for (const row of filled) {
    const next = some[places.length];
    if (next?.row === row) places.push({ ...next, above: rows.length });
    else rows.push(row);
  }
  return { rows, places };
}

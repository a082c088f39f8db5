import { lookupByName } from '@/lib/values/fold';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { cellsOf, unwrap, type Sheet } from './sheet';

/** A column that a table can take, with every name that it goes by. The first is the template's. */
export interface Wanted {
  readonly key: string;
  readonly names: readonly string[];
}

export interface Header {
  readonly row: number;
  readonly names: readonly string[];
  /** The position in the sheet of each wanted column that it has. */
  readonly positions: ReadonlyMap<string, number>;
}

const rowsSearched = 50;

/** `A` for 0 and `AA` for 26, as in a spreadsheet. */
export const columnLetter = (position: number): string =>
  (position >= 26 ? columnLetter(Math.floor(position / 26) - 1) : '') + String.fromCharCode(65 + (position % 26));

function noHeader(wanted: readonly Wanted[]): Refusal {
  const examples = wanted.slice(0, 3).map(({ names }) => names[0]);
  return new Refusal(
    'file.no-header',
    t(
      `Filen har ingen række med kendte overskrifter, fx ${examples.join(', ')}. Brug overskrifterne fra skabelonen.`,
      `The file has no row of known headers, such as ${examples.join(', ')}. Use the headers of the template.`,
    ),
  );
}

function twoColumnsForOne(names: readonly string[], first: number, second: number): Refusal {
  const [a, b] = [first, second].map((position) => `${columnLetter(position)} (${names[position]})`);
  return new Refusal(
    'file.duplicate-column',
    t(
      `Kolonne ${a} og ${b} betyder det samme. Slet eller omdøb den ene.`,
      `Columns ${a} and ${b} mean the same. Delete or rename one of them.`,
    ),
  );
}

/** The header is the row near the top that names the most wanted columns. Titles above it are passed over. */
export function findHeader(sheet: Sheet, wanted: readonly Wanted[]): Header {
  const keyOf = lookupByName(wanted.map(({ key, names }) => [key, names] as const));
  const candidates = sheet.widths.slice(0, rowsSearched).map((_, row) => cellsOf(sheet, row).map(unwrap));
  const matches = candidates.map((names) => new Set(names.map(keyOf).filter(Boolean)).size);
  const most = Math.max(0, ...matches);
  const row = matches.indexOf(most);
  const names = candidates[row];
  if (!names || most < Math.min(2, wanted.length)) throw noHeader(wanted);

  const positions = new Map<string, number>();
  names.forEach((name, position) => {
    const key = keyOf(name);
    if (!key) return;
    const earlier = positions.get(key);
    if (earlier !== undefined) throw twoColumnsForOne(names, earlier, position);
    positions.set(key, position);
  });
  return { row, names, positions };
}

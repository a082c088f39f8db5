import { asIs, minorUnits, negated, type Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import { fold } from '@/lib/values/fold';
import { zoneNamed } from '@/lib/values/zone';
import { columnsFor, type FileColumn } from '../columns/columns';
import type { Joined } from '../columns/date-and-time';
import type { FileBody } from '../sheet/file-body';
import { saysMinorUnits, zoneInHeader } from '../columns/header-words';
import { shareOf, valuesOf } from '../sheet/profile';
import { isNumeric, targetFinder } from '../columns/targets';

/** How one of a file's columns is read. */
export interface ReadAs {
  readonly isMinorUnits: boolean;
  readonly isNegated: boolean;
  readonly zone?: string;
  /** The columns that have each row's zone, and its time of day. */
  readonly zoneColumn?: string;
  readonly timeColumn?: string;
  readonly joined?: Joined;
  /** The words that the user has given for it. */
  readonly answered: readonly string[];
  /** Whether its header says that much. */
  readonly isByHeader: boolean;
}

/** The words that would give a column's present unit and sign. */
export const wordsFor = ({ isMinorUnits, isNegated }: ReadAs): string[] => [
  ...(isMinorUnits ? [minorUnits] : []),
  ...(isNegated ? [negated] : []),
];

/** The columns that help to read it. */
export const helperColumns = ({ zoneColumn, timeColumn, joined }: ReadAs): string[] =>
  [zoneColumn, timeColumn, joined?.date, joined?.time].filter((name) => name !== undefined);

export const isReadAsWord = (word: string): boolean =>
  word === asIs || word === minorUnits || word === negated || zoneNamed(word) !== undefined;

/** The file's columns that an answer means: by their own header, or by the template's header for what they fill. */
export function columnsNamed(table: Table, body: FileBody, columns: readonly FileColumn[], header: string): string[] {
  const name = body.nameOf(header);
  return name === undefined ? columnsFor(columns, targetFinder(table)(header) ?? '').map((one) => one.name) : [name];
}

export const hasTimeOfDay = ({ fields }: Table, target = ''): boolean =>
  fields[target]?.kind.content === 'date' || fields[target]?.kind.content === 'moment';

function findUnusedColumn(
  body: FileBody,
  columns: readonly FileColumn[],
  headers: readonly string[],
  test: (text: string) => unknown,
) {
  return columns.find(
    ({ name, target }) => !target && headers.includes(fold(name)) && shareOf(valuesOf(body, name), test) >= 0.5,
  )?.name;
}

const isTime = (text: string) => /^\d\d?[:.]\d\d(?:[:.]\d\d)?(?: ?[ap]m)?$/i.test(text);

/** By name, for each column that holds numbers or times. `as-is` sets aside what the header and the source say. */
export function readAsOf(
  table: Table,
  body: FileBody,
  columns: readonly FileColumn[],
  given: Mapping,
  ofSource: Mapping = {},
) {
  const wordsIn = ({ readAs = {} }: Mapping, name: string) =>
    Object.entries(readAs).flatMap(([header, words]) =>
      columnsNamed(table, body, columns, header).includes(name) ? words : [],
    );
  const dates = columns.filter(({ target }) => hasTimeOfDay(table, target));

  function readAs({ name, target, joined }: FileColumn): ReadAs {
    const answered = wordsIn(given, name);
    const isNumber = isNumeric(table, target);
    const said = isNumber ? saysMinorUnits(name) && minorUnits : zoneInHeader(joined?.time ?? name);
    const known = wordsIn(ofSource, name);
    const words = answered.includes(asIs) ? answered : [...answered, ...known, ...(said ? [said] : [])];
    const isByHeader = Boolean(said) && known.length === 0 && words.indexOf(said || '') >= answered.length;
    if (isNumber)
      return { isMinorUnits: words.includes(minorUnits), isNegated: words.includes(negated), answered, isByHeader };

    const zone = words.find(zoneNamed);
    const zoneColumn =
      (zone ?? answered[0])
        ? undefined
        : (findUnusedColumn(body, columns, ['timezone', 'tz', 'tidszone'], Boolean) ??
          findUnusedColumn(body, columns, ['zone'], zoneNamed));
    const timeColumn =
      (zone ?? zoneColumn) && dates.length === 1 && !joined
        ? findUnusedColumn(body, columns, ['time', 'tid', 'klokkeslaet', 'kl', 'tidspunkt'], isTime)
        : undefined;
    return {
      isMinorUnits: false,
      isNegated: false,
      zone,
      zoneColumn,
      timeColumn,
      joined,
      answered,
      isByHeader: isByHeader && zone === said,
    };
  }

  const read = columns.filter((column) => isNumeric(table, column.target) || dates.includes(column));
  return new Map(read.map((column) => [column.name, readAs(column)]));
}

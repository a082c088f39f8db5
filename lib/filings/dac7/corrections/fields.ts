import { fitForCsv } from '../csv/cell';
import type { Column } from '../csv/columns';
import type { Line } from '../csv/line';
import { operatorLines, otherOperatorLines, sellerLines } from '../csv/lines';
import type { ParsedFile } from '../files/parsed-file';
import { asNew, type Operator, type Party, type Seller } from '../model/report';
import { operatorInXml, sellerInXml } from '../xml/as-written';

// Records are compared as CSV lines, since those can hold every value of both formats.

type FiledAs = ParsedFile['format'];

/** A record's cells by line. A line's key matches it to the same line in another version of the record. */
export type RecordCells = ReadonlyMap<string, Readonly<Partial<Record<Column, string>>>>;

function cellsOf(line: Line, format: FiledAs) {
  const cells: Partial<Record<Column, string>> = {};
  for (const [column, text] of line.entries().sort(([a], [b]) => (a < b ? -1 : 1)))
    cells[column] = format === 'csv' ? fitForCsv(text) : text;
  return cells;
}

/** Lines of one kind are sorted, so that reordering the user's rows does not count as a change. */
function flattenLines(lines: readonly Line[], format: FiledAs): RecordCells {
  const sorted = lines.map((line) => cellsOf(line, format)).map((cells) => ({ cells, text: JSON.stringify(cells) }));
  const [head, ...rest] = sorted;
  const named = new Map<string, Partial<Record<Column, string>>>(head && [['', head.cells]]);
  for (const { cells } of rest.sort((a, b) => (a.text < b.text ? -1 : 1))) {
    const where =
      cells.ROW_TYPE === 'ACT_Immovable_Property'
        ? [cells.ADDR_STREET, cells.ADDR_BUILDING, cells.ADDR_CITY ?? cells.ADDR_FREE].filter(Boolean).join(' ')
        : '';
    let number = 1;
    while (named.has(`${cells.ROW_TYPE}\n${where}\n${number}`)) number++;
    named.set(`${cells.ROW_TYPE}\n${where}\n${number}`, cells);
  }
  return named;
}

/** A record as that format writes it, so that a value which the format cannot hold does not count as a change. */
export const flattenSeller = (seller: Seller, format: FiledAs): RecordCells =>
  flattenLines(sellerLines(asNew(format === 'xml' ? sellerInXml(seller) : seller)), format);
export const flattenOperator = (operator: Operator, format: FiledAs): RecordCells =>
  flattenLines(operatorLines(asNew(format === 'xml' ? operatorInXml(operator) : operator)), format);
export const flattenOtherOperator = (party: Party, format: FiledAs): RecordCells =>
  flattenLines(otherOperatorLines('AD', '')(asNew(party)), format);

export interface Difference {
  /** The line's row type, and for a property its address. Both are empty for the head row. */
  readonly rowType: string;
  readonly where: string;
  readonly column: Column;
  readonly before: string;
  readonly after: string;
}

export function differences(before: RecordCells, after: RecordCells): Difference[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [was = {}, is = {}] = [before.get(name), after.get(name)];
    const [rowType = '', where = ''] = name.split('\n');
    const columns = Object.keys({ ...was, ...is }) as Column[];
    return columns
      .filter((column) => was[column] !== is[column])
      .map((column) => ({ rowType, where, column, before: was[column] ?? '', after: is[column] ?? '' }));
  });
}

/** Whether two files have the same operator details, whichever formats they are in. */
export const isSameOperator = (one: Operator, other: Operator): boolean =>
  differences(flattenOperator(operatorInXml(one), 'csv'), flattenOperator(operatorInXml(other), 'csv')).length === 0;

const voluntaryFieldsOf = ({ activities }: Seller) =>
  activities
    .flatMap(({ property, vehicles }) => [
      ...((property?.bfe ?? property?.grossIncome)
        ? [[property.bfe, property.grossIncome?.amount, property.grossIncome?.currency]]
        : []),
      ...vehicles.map(({ vehicleCategory, vehicleRegistration = '', grossIncome }) => [
        vehicleCategory,
        fitForCsv(vehicleRegistration),
        grossIncome?.amount,
        grossIncome?.currency,
      ]),
    ])
    .map((fields) => fields.join())
    .sort()
    .join('\n');

const tinsOf = ({ tins }: Seller) =>
  tins
    .map(({ number = '' }) => fitForCsv(number))
    .sort()
    .join('\n');

/** The changes that section 7 does not let a correction make. The seller must be deleted and added again. */
export function uncorrectable(filed: Seller, format: FiledAs, current: Seller): 'tin' | 'voluntary' | undefined {
  if (filed.type !== current.type || (filed.person && tinsOf(filed) !== tinsOf(current))) return 'tin';
  return format === 'csv' && voluntaryFieldsOf(filed) !== voluntaryFieldsOf(current) ? 'voluntary' : undefined;
}

import { fitForCsv } from '../csv/cell';
import type { Column } from '../csv/columns';
import type { Line } from '../csv/line';
import { operatorLines, otherOperatorLines, sellerLines } from '../csv/lines';
import type { ParsedFile } from '../files/parsed-file';
import { asNew, type Operator, type Party, type Seller } from '../model/report';
import { operatorInXml, sellerInXml } from '../xml/as-written';

// Records are compared as the CSV's lines, since those have a place for everything that either format can say.

type FiledAs = ParsedFile['format'];

/** A record's cells by line, each line named so that it finds its like in another version of the record. */
export type RecordCells = ReadonlyMap<string, Readonly<Partial<Record<Column, string>>>>;

function cellsOf(line: Line, format: FiledAs) {
  const cells: Partial<Record<Column, string>> = {};
  for (const [column, text] of line.entries().sort(([a], [b]) => (a < b ? -1 : 1)))
    cells[column] = format === 'csv' ? fitForCsv(text) : text;
  return cells;
}

/** Lines of one kind are sorted, so that another order of the user's rows is no change. */
function flat(lines: readonly Line[], format: FiledAs): RecordCells {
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

/** Each as it would stand in a file of that format, so that what the format has no place for is no change. */
export const flatSeller = (seller: Seller, format: FiledAs): RecordCells =>
  flat(sellerLines(asNew(format === 'xml' ? sellerInXml(seller) : seller)), format);
export const flatOperator = (operator: Operator, format: FiledAs): RecordCells =>
  flat(operatorLines(asNew(format === 'xml' ? operatorInXml(operator) : operator)), format);
export const flatOther = (party: Party, format: FiledAs): RecordCells =>
  flat(otherOperatorLines('AD', '')(asNew(party)), format);

export interface Difference {
  /** The row type that it stands in, and for a property its address. Both are empty for the head row. */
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

/** Whether two files say the same of the operator, whichever formats they are in. */
export const isSameOperator = (one: Operator, other: Operator): boolean =>
  differences(flatOperator(operatorInXml(one), 'csv'), flatOperator(operatorInXml(other), 'csv')).length === 0;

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

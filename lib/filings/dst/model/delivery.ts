import Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import type { TableLayout } from '@/lib/core/fields/table';
import { memoize } from '@/lib/values/memoize';
import type { Wording } from '@/lib/values/wording';
import type { Column, Columns } from '../fields/columns';
import type { Envelope } from '../fields/details';
import type { Frequency } from './period';

export const RECORDS = 'records';

export const namespaces = {
  delivery: 'http://rep.oio.dk/dst.dk/xml/schemas/2010/04/16/',
  envelope: 'http://rep.oio.dk/dst.dk/xml/schemas/2002/06/28/',
  cvr: 'http://rep.oio.dk/cvr.dk/xml/schemas/2005/03/22/',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
};

/** The declaration of one of the seven deliveries. */
export interface Delivery<C extends Columns = Columns> {
  /** `1.3` for L1.3. */
  readonly number: string;
  /** Its chapter in the specification. */
  readonly chapter: number;
  readonly frequency: Frequency;
  readonly surveyId?: string;
  readonly name: Wording;
  readonly purpose: Wording;
  /** Who and what belongs in it. */
  readonly scope: readonly Wording[];
  readonly unconfirmed?: readonly Wording[];
  readonly elements: { readonly root: string; readonly collection?: string; readonly record: string };
  readonly columns: C;
  /** Without a table, the delivery is one record whose columns are fields of the details. */
  readonly table?: Pick<TableLayout, 'title' | 'sheetName' | 'help' | 'item' | 'importing'> &
    Partial<Pick<TableLayout, 'sections'>> & { readonly listed: readonly string[] };
}

export const defineDelivery = <C extends Columns>(delivery: Delivery<C>): Delivery<C> => delivery;

/** A draft's typed data, in the same form for every delivery. */
export interface DeliveryData<C extends Columns = Columns> extends Pick<Data, 'now' | 'lastPeriod' | 'sentDetails'> {
  readonly details: Row<Envelope>;
  readonly records: readonly Row<C>[];
}

export const toDeliveryData = memoize(
  ({ details, tables, now, lastPeriod, sentDetails }: Data) =>
    ({ details, records: tables[RECORDS] ?? [details], now, lastPeriod, sentDetails }) as DeliveryData,
);

export function elementText(value: unknown): string {
  if (typeof value === 'string') return value;
  return value instanceof Big ? value.toFixed() : String(Number(value));
}

/** The text that is written for a cell. */
export function cellText(row: Row, key: string, column: Column): string {
  const value = row[key];
  return value === undefined ? (column.otherwise?.(row.known) ?? '') : elementText(value);
}

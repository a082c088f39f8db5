import type { PaymentFields } from '@/lib/core/fields/import-options';
import type { Table } from '@/lib/core/fields/table';
import type { FileColumn } from './columns';
import type { FileBody } from '../sheet/file-body';
import { hasWord } from './header-words';
import { holds, shareOf, sizesOf } from '../sheet/profile';

/** Amounts that stand beside a payment without being what the payee got, or what was kept from that. */
const otherAmounts =
  'vat moms tax shipping fragt levering saldo balance buyer guest køber gæst gateway discount rabat refund refunded refunderet refusion percent procent pct rate sats id nr'.split(
    ' ',
  );

export const mayBePayment = (body: FileBody, { name }: FileColumn): boolean =>
  holds(body, name, 'money') && !hasWord(name, otherAmounts);

/** Three columns where one is the difference of the others. */
export interface Difference {
  readonly gross: FileColumn;
  /** One column, or all those that are already deductions. */
  readonly deductions: readonly FileColumn[];
  readonly net: FileColumn;
}

const mostCandidates = 15;

/** The likeliest way in which a file's amounts add up, if they do in nearly every row. */
export function findDifference(table: Table, payments: PaymentFields, body: FileBody, columns: readonly FileColumn[]) {
  const isDeduction = ({ target = '' }: FileColumn) => payments.deductions.includes(target);
  const isAmount = ({ target }: FileColumn) => target === payments.net || target === payments.gross;
  const candidates = columns
    .filter((column) => isAmount(column) || (!column.target && mayBePayment(body, column)))
    .slice(0, mostCandidates);
  const known = columns.filter(isDeduction);
  const sizes = new Map([...candidates, ...known].map((column) => [column, sizesOf(body, column.name)]));
  const sizeAt = (column: FileColumn, row: number) => sizes.get(column)?.[row] ?? NaN;

  function addsUp({ gross, deductions, net }: Difference): boolean {
    const rows = (sizes.get(gross) ?? []).map((whole, row) => ({
      whole,
      kept: deductions.reduce((total, column) => total + sizeAt(column, row), 0),
      rest: sizeAt(net, row),
    }));
    const telling = rows.filter(({ whole, kept, rest }) => whole > 0 && kept + rest > 0);
    return (
      telling.some(({ kept, rest }) => kept > 0 && rest > 0) &&
      shareOf(telling, ({ whole, kept, rest }) => Math.abs(whole - kept - rest) < 0.011) >= 0.8
    );
  }

  const fits = (column: FileColumn, target: string) =>
    Number(column.target === target || hasWord(column.name, table.importing?.headerWords?.[target] ?? []));
  const totalOf = (column: FileColumn) => (sizes.get(column) ?? []).reduce((total, size) => total + (size || 0), 0);
  // Where the headers do not tell the two parts apart, the payee gets the larger.
  const scoreOf = ({ gross, deductions, net }: Difference) =>
    fits(gross, payments.gross) +
    fits(net, payments.net) +
    2 * Math.max(...deductions.map((column) => Number(isDeduction(column)) || fits(column, payments.deductions[0]))) +
    totalOf(net) / totalOf(gross);

  const subtrahends = [known, ...[...known, ...candidates.filter((one) => !isAmount(one))].map((one) => [one])];
  const differences = candidates.flatMap((gross) =>
    candidates.flatMap((net) =>
      subtrahends
        .filter(
          (deductions) => deductions.length > 0 && new Set([gross, net, ...deductions]).size === deductions.length + 2,
        )
        .map((deductions): Difference => ({ gross, deductions, net })),
    ),
  );
  // An amount that has been matched already must be one of the two.
  const involves = ({ gross, net }: Difference) =>
    columns.filter(isAmount).every((one) => one === gross || one === net);
  return differences
    .filter((difference) => involves(difference) && addsUp(difference))
    .sort((a, b) => scoreOf(b) - scoreOf(a))[0];
}

import type { PaymentFields } from '@/lib/core/fields/import-options';
import type { Table } from '@/lib/core/fields/table';
import { fold } from '@/lib/values/fold';
import { withoutZeroDecimals } from '@/lib/values/identifier';
import { canRead, type FileColumn } from './columns';
import type { FileBody } from '../sheet/file-body';
import { mayBePayment, type Difference } from './gross-and-net';
import { wordIndex } from './header-words';
import { firstTexts, holds, isPunctuated, shareOf, valuesOf } from '../sheet/profile';
import { isFree } from './targets';

/** Ids that another table has under a key which this table has too. */
export interface SharedIds {
  readonly key: string;
  readonly ids: ReadonlySet<string>;
  /** Their names, folded. A bank's export has those in place of ids. */
  readonly names?: ReadonlySet<string>;
}

/** What a file's unplaced columns probably hold, by their headers and their values. Nothing here is used unconfirmed. */
class Proposer {
  readonly proposals = new Map<FileColumn, string>();

  constructor(
    private readonly table: Table,
    private readonly body: FileBody,
    private readonly columns: readonly FileColumn[],
  ) {}

  private targetOf = (column: FileColumn) => this.proposals.get(column) ?? column.target;

  private get open(): FileColumn[] {
    return this.columns.filter((column) => !column.by && !this.proposals.has(column) && column.samples.length > 0);
  }

  isFree(target: string): boolean {
    return isFree(this.table, target, this.columns.map(this.targetOf));
  }

  private propose(column: FileColumn | undefined, target: string): void {
    if (column && this.isFree(target)) this.proposals.set(column, target);
  }

  /** Those whose headers have one of the target's words, the likeliest first. */
  private named(columns: readonly FileColumn[], target: string): FileColumn[] {
    const indexOf = ({ name }: FileColumn) => wordIndex(name, this.table.importing?.headerWords?.[target] ?? []);
    return columns.filter((column) => indexOf(column) >= 0).sort((a, b) => indexOf(a) - indexOf(b));
  }

  /** A CPR number must not become an id or a house number, which are shown and printed where it is not. */
  private wouldExposeCpr({ name }: FileColumn, target: string): boolean {
    return !this.table.fields[target]?.kind.content && holds(this.body, name, 'cpr');
  }

  nearMisses(): void {
    for (const column of this.open)
      if (column.suggestion && !this.wouldExposeCpr(column, column.suggestion)) this.propose(column, column.suggestion);
  }

  /** A header that was matched gives way, since "Amount" may be either of the two. */
  difference({ gross, deductions, net }: Difference, payments: PaymentFields): void {
    if ([gross, net].some(({ by, target }) => by === 'answer' && !target)) return;
    if (gross.by === 'answer' && gross.target !== payments.gross) return;
    if (net.by === 'answer' && net.target !== payments.net) return;
    if (gross.target !== payments.gross) this.proposals.set(gross, payments.gross);
    if (net.target !== payments.net) this.proposals.set(net, payments.net);
    for (const column of deductions) if (!column.by) this.propose(column, payments.deductions[0]);
  }

  sharedIds({ key, ids, names }: SharedIds): void {
    const isShared = (text: string) => ids.has(withoutZeroDecimals(text)) || names?.has(fold(text));
    const shareIn = ({ name }: FileColumn) => shareOf(firstTexts(this.body, name), isShared);
    // A row number also runs from 1, but goes on long after the ids end.
    const sharing = this.open.filter((column) => shareIn(column) >= 0.25).sort((a, b) => shareIn(b) - shareIn(a));
    this.propose(this.named(sharing, key)[0] ?? this.named(this.open, key).find(shareIn) ?? sharing[0], key);
  }

  /** By a word in its header where its values fit, or by its values alone where no other column has such values. */
  byWordsAndValues(target: string, isMain: boolean): void {
    const { body, table } = this;
    const field = table.fields[target];
    const content = field?.kind.content;
    const fits = (column: FileColumn) => {
      if (table.splits?.[target]?.how === 'address')
        return (
          shareOf(valuesOf(body, column.name), (text) => /\p{L}.*\d|\d.*\p{L}/u.test(text) && !text.includes('@')) >=
          0.6
        );
      if (this.wouldExposeCpr(column, target)) return false;
      if (content === 'money') return mayBePayment(body, column);
      if (content && content !== 'tin') return holds(body, column.name, content);
      return !field || shareOf(valuesOf(body, column.name), (text) => canRead(field, text)) >= 0.6;
    };
    const fitting = this.isFree(target) ? this.open.filter(fits) : [];
    const [only, another] = fitting.filter(
      ({ name }) => content && holds(body, name, content) && (content !== 'money' || isPunctuated(body, name)),
    );
    this.propose(this.named(fitting, target)[0] ?? (isMain && !another ? only : undefined), target);
  }

  /** A line's own id is never repeated, and the column that relates lines has ids from it. */
  lineIds({ id, relatesTo }: PaymentFields): void {
    const isUnique = ({ name }: FileColumn) =>
      new Set(firstTexts(this.body, name)).size === Math.min(this.body.length, 200);
    this.propose(this.named(this.open.filter(isUnique), id)[0], id);
    const own = this.columns.find((column) => this.targetOf(column) === id);
    const named = this.named(this.open, relatesTo);
    if (!own || named.length === 0) return;
    const ids = new Set(this.body.distinct(own.name));
    const relating = named.find(({ name }) => shareOf(valuesOf(this.body, name), (text) => ids.has(text)) >= 0.5);
    this.propose(relating, relatesTo);
  }
}

export function proposalsFor(
  table: Table,
  body: FileBody,
  columns: readonly FileColumn[],
  { difference, shared }: { difference?: Difference; shared?: SharedIds },
): Map<FileColumn, string> {
  const proposer = new Proposer(table, body, columns);
  const { payments, main = [], headerWords = {} } = table.importing ?? {};
  const needed = Object.keys(table.fields).filter((key) => table.fields[key]?.need === 'always');

  if (payments && difference) proposer.difference(difference, payments);
  proposer.nearMisses();
  if (shared) proposer.sharedIds(shared);
  const byValuesAlone = new Set([...needed, ...main.map(({ target }) => target)]);
  for (const key of [payments?.gross, ...(payments?.deductions ?? [])]) byValuesAlone.delete(key ?? '');
  for (const target of Object.keys(headerWords))
    if (target !== payments?.id && target !== payments?.relatesTo) proposer.byWordsAndValues(target, false);
  const hasAmount = [...columns.map(({ target }) => target), ...proposer.proposals.values()].includes(
    payments?.gross ?? '',
  );
  // Values alone cannot tell which of several missing amounts a column holds.
  const amounts = [...byValuesAlone].filter(
    (key) => table.fields[key]?.kind.content === 'money' && proposer.isFree(key),
  );
  for (const target of byValuesAlone)
    if (!(hasAmount && target === payments?.net))
      proposer.byWordsAndValues(target, amounts.length < 2 || !amounts.includes(target));
  if (payments) proposer.lineIds(payments);
  return proposer.proposals;
}

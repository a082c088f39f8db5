import type { Filing } from '@/lib/core/definition/filing';
import { reporterFacts, type ReporterFact } from '@/lib/core/definition/reporter';
import type { Rows } from '@/lib/core/draft/rows';
import { readCell } from '@/lib/core/fields/cell';
import type { Table } from '@/lib/core/fields/table';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { danish } from '@/lib/values/convention';
import { fold } from '@/lib/values/fold';
import type { Problem } from '@/lib/values/problem';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { filingListReader, filingNames } from './filing-names';

/** A finding in a list of clients, with its column in both languages. */
export type ListFinding = Omit<SheetFinding, 'column'> & { readonly column?: Wording };

/** What the rows with one number say. An empty cell says nothing. */
export interface ListedClient {
  readonly number: string;
  readonly row: number;
  readonly facts: Partial<Record<ReporterFact, string>>;
  readonly owes: Record<string, boolean>;
}

const rowLeftOut = t('Rækken er ikke med.', 'The row is left out.');
const cellLeftOut = t('Cellen er ikke brugt.', 'The cell is not used.');
const unknownFiling: Problem = {
  code: 'clients.unknown-filing',
  severity: 'warning',
  message: t(
    'Klarfil har ingen indberetning med det navn, så det er ikke brugt i nogen række.',
    'Klarfil has no filing of that name, so it is not used in any row.',
  ),
};

/** Reads the rows, and joins those that have the same number, since some lists have a row for each filing. */
export class ListReader {
  readonly findings: ListFinding[] = [];
  private readonly clients = new Map<string, ListedClient>();
  private readonly disputed = new Set<string>();
  private readonly unknownNames = new Set<string>();
  private readonly filingsIn: ReturnType<typeof filingListReader>;

  constructor(
    private readonly table: Table,
    private readonly filings: readonly Filing[],
    private readonly rows: Rows,
  ) {
    this.filingsIn = filingListReader(filingNames(filings));
  }

  read(): ListedClient[] {
    for (const index of this.rows.indexes()) this.readRow(index);
    return [...this.clients.values()].filter(({ number }) => !this.disputed.has(number));
  }

  private report(index: number, key: string, problem: Problem, value = this.rows.text(index, key)) {
    this.findings.push({ ...problem, row: this.rows.numbers[index], column: this.table.fields[key]?.label, value });
  }

  private cell(index: number, key: string): unknown {
    const [field, text] = [this.table.fields[key], this.rows.text(index, key)];
    if (!field || (!text && key !== 'number')) return undefined;
    const { value, problem } = readCell(field, text, danish);
    if (problem?.severity !== 'error') {
      if (problem) this.report(index, key, problem);
      return value;
    }
    const [severity, outcome] =
      key === 'number' ? (['error', rowLeftOut] as const) : (['warning', cellLeftOut] as const);
    this.report(index, key, { ...problem, severity, message: sentences(problem.message, outcome) });
    return undefined;
  }

  private text = (index: number, key: string) => this.cell(index, key) as string | undefined;

  private readRow(index: number) {
    const number = this.text(index, 'number');
    if (!number) return;
    const client = this.clients.get(number) ?? { number, row: this.rows.numbers[index] ?? 0, facts: {}, owes: {} };
    this.clients.set(number, client);
    if (client.row !== this.rows.numbers[index]) this.reportRepeat(index, client);

    const [, postCode, city] =
      /^(?:(?:[A-Z]{1,2}-)?(\d+)\s*)?(.*)$/s.exec(this.text(index, 'postCodeAndCity') ?? '') ?? [];
    const fromPlace: ListedClient['facts'] = { postCode, city };
    for (const fact of reporterFacts) {
      const text = fact === 'number' ? '' : (this.text(index, fact) ?? fromPlace[fact]);
      if (text) this.set(index, client, client.facts, fact, text);
    }
    for (const { id } of this.filings) {
      const isTicked = this.cell(index, id);
      if (typeof isTicked === 'boolean') this.set(index, client, client.owes, id, isTicked);
    }
    for (const { id, text } of this.filingsIn(this.text(index, 'filings') ?? '')) {
      if (id) this.set(index, client, client.owes, id, true);
      else this.reportUnknown(index, text);
    }
  }

  /** Of two different values the first stands, but two names may mean that a number is mistyped. */
  private set<Value>(
    index: number,
    client: ListedClient,
    values: Record<string, Value | undefined>,
    key: string,
    value: Value,
  ) {
    const first = (values[key] ??= value);
    if (fold(String(first)) === fold(String(value))) return;
    if (key === 'name') {
      this.disputed.add(client.number);
      this.report(index, key, {
        code: 'clients.two-names',
        severity: 'error',
        message: t(
          `Række ${client.row} har samme nummer, men et andet navn. Ingen af dem er med.`,
          `Row ${client.row} has the same number, but another name. Neither is included.`,
        ),
      });
    } else {
      this.report(index, key, {
        code: 'clients.two-values',
        severity: 'warning',
        message: t(
          'Listen har allerede sagt noget andet om kunden. Det første er brugt.',
          'The list has already said otherwise about the client. The first is used.',
        ),
      });
    }
  }

  private reportRepeat(index: number, { row }: ListedClient) {
    this.report(index, 'number', {
      code: 'clients.repeated',
      severity: 'note',
      message: t(
        `Nummeret står også i række ${row}, så de er læst som én kunde.`,
        `Row ${row} has the number too, so they were read as one client.`,
      ),
    });
  }

  private reportUnknown(index: number, name: string) {
    if (this.unknownNames.has(fold(name))) return;
    this.unknownNames.add(fold(name));
    this.report(index, 'filings', unknownFiling, name);
  }
}

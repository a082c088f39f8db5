import type { Filing } from '@/lib/core/definition/filing';
import { reporterFacts } from '@/lib/core/definition/reporter';
import { reporterForm } from '@/lib/core/definition/reporter-form';
import { merged, type Mapping } from '@/lib/core/draft/mapping';
import type { Choice } from '@/lib/core/import/questions/question';
import { loadFilings } from '@/lib/filings/registry';
import { t, type Wording } from '@/lib/values/wording';
import type { Folder } from '@/lib/workspace/overview';
import type { ClientChange } from '@/lib/workspace/reporters';
import { ListReader, type ListedClient, type ListFinding } from './list-rows';
import { readListSheet } from './list-sheet';
import { clientTable } from './list-table';

/** A client that the list adds or changes. */
export interface ClientUpdate {
  readonly change: ClientChange;
  readonly name: string;
  readonly isNew: boolean;
  readonly facts: readonly { readonly label: Wording; readonly before?: string; readonly after: string }[];
  readonly filings: readonly { readonly title: Wording; readonly isOwed: boolean }[];
}

export interface ClientListView {
  readonly updates: readonly ClientUpdate[];
  /** How many of its clients are stored already as the list has them. */
  readonly unchanged: number;
  readonly findings: readonly ListFinding[];
  readonly choices: readonly Choice[];
}

const noNumbers: ListFinding = {
  code: 'clients.no-number',
  severity: 'error',
  message: t(
    'Listen skal have en kolonne med CVR- eller SE-nummer, for det kender Klarfil kunden på.',
    'The list needs a column of CVR or SE numbers, since that is how Klarfil knows a client.',
  ),
};

const noName = ({ row, number }: ListedClient): ListFinding => ({
  code: 'clients.no-name',
  severity: 'error',
  row,
  value: number,
  message: t('En ny kunde skal have et navn. Rækken er ikke med.', 'A new client needs a name. The row is left out.'),
});

function updateOf(
  { number, facts, owes }: ListedClient,
  known: Folder | undefined,
  filings: readonly Filing[],
): ClientUpdate {
  const before = known?.reporter;
  const changed = reporterFacts.flatMap((fact) => {
    const after = facts[fact];
    return after && after !== before?.[fact] ? { fact, after } : [];
  });
  const isOwedNow = (id: string) => known?.owed.some(({ filing }) => filing === id) ?? false;
  const switched = filings.filter(({ id }) => id in owes && owes[id] !== isOwedNow(id));
  return {
    change: {
      reporter: { number, ...Object.fromEntries(changed.map(({ fact, after }) => [fact, after])) },
      owes: Object.fromEntries(switched.map(({ id }) => [id, !isOwedNow(id)])),
    },
    name: facts.name ?? before?.name ?? number,
    isNew: !known,
    facts: changed.map(({ fact, after }) => ({
      label: reporterForm.fields[fact].label,
      before: before?.[fact],
      after,
    })),
    filings: switched.map(({ id, title }) => ({ title, isOwed: !isOwedNow(id) })),
  };
}

/** What a list of clients would add and change, given the answers to its questions. It changes nothing. */
export async function readClientList(
  file: File,
  answers: readonly Mapping[],
  folders: readonly Folder[],
): Promise<ClientListView> {
  const filings = await loadFilings();
  const table = clientTable(filings);
  const { rows, askFor, ...sheet } = await readListSheet(file, table, answers.reduce(merged, {}));
  const findings = sheet.findings.map(({ column, ...finding }): ListFinding => ({
    ...finding,
    column: column ? t(column, column) : undefined,
  }));
  const asking = (key: string) => [...sheet.choices, ...[askFor?.(key) ?? []].flat()];
  const nothing = { updates: [], unchanged: 0, findings, choices: sheet.choices };
  if (!rows) return nothing;
  if (!rows.columns.has('number')) return { ...nothing, findings: [noNumbers], choices: asking('number') };

  const reader = new ListReader(table, filings, rows);
  const known = new Map(folders.map((folder) => [folder.key, folder]));
  const listed = reader.read();
  const isNamed = ({ number, facts }: ListedClient) => known.has(number) || facts.name;
  const nameless = listed.filter((client) => !isNamed(client));
  const all = listed.filter(isNamed).map((client) => updateOf(client, known.get(client.number), filings));
  const updates = all.filter((update) => update.facts.length + update.filings.length > 0);
  return {
    updates,
    unchanged: all.length - updates.length,
    findings: [...findings, ...reader.findings, ...nameless.map(noName)].sort((a, b) => (a.row ?? 0) - (b.row ?? 0)),
    choices: nameless.length > 0 && !rows.columns.has('name') ? asking('name') : sheet.choices,
  };
}

import type { Filing } from '@/lib/core/definition/filing';
import type { Reporter } from '@/lib/core/definition/reporter';
import { displayText } from '@/lib/core/fields/display';
import { headerOf } from '@/lib/core/fields/table';
import { groupBy } from '@/lib/core/rules/groups';
import type { CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import { newId } from '@/lib/values/id';
import { inEachLanguage, type Wording } from '@/lib/values/wording';
import { downloadsIn, hasChangedSince, type Download } from './archive';
import { readTransaction, settingsIn, type Settings } from './database';
import { periodAfter } from './deadlines';
import { readableRecords, type Stored, type Subject } from './format';
import { giveIds, reporterOf, reportersIn, type Client } from './reporters';
import { schemasIn, type SavedSchema } from './schemas';
import { sharedValuesIn } from './shared-values';
import { identifier, identify } from './subject';
import { requiredFiles, submissionOf, WorkPlanner, type Item, type Work } from './work';

/** What a page shows of a filing without loading it. */
export interface FilingLabel {
  readonly filing: string;
  readonly title: Wording;
  readonly period?: Wording;
}

export interface DraftView extends FilingLabel, Pick<Stored<'drafts'>, 'id' | 'savedAt'> {
  readonly startNext: Wording;
  /** Whether its period has been submitted, and if so, whether the draft has been saved since. */
  readonly submission?: 'handed-in' | 'partly' | 'changed';
  /** The id of a draft for the period after. */
  readonly next?: string;
}

export type DownloadView = FilingLabel &
  Pick<
    Download,
    | 'id'
    | 'builtAt'
    | 'isGiven'
    | 'counts'
    | 'files'
    | 'keyFigure'
    | 'receipts'
    | 'preparedBy'
    | 'reviewedBy'
    | 'dataChecksum'
  > & {
    /** Files of the build that the authority needs too, and that were never downloaded. */
    readonly missingFiles: number;
  };

/** All that one reporter has. Examples, and drafts that name no reporter yet, have a folder each. */
export interface Folder {
  readonly key: string;
  /** What stands for it in an address. A client that only its drafts name borrows the id of one of them. */
  readonly id: string;
  readonly reporter?: Reporter;
  /** By filing, the latest first. */
  readonly drafts: readonly DraftView[];
  /** The latest first. */
  readonly downloads: readonly DownloadView[];
  /** The nearest deadline first. */
  readonly work: readonly Work[];
  /** The filings that it owes, each with the periods that the user has skipped. */
  readonly owed: readonly (FilingLabel & { readonly skipped: readonly Wording[] })[];
}

/** A filing's values for all reporters that hold from one date. */
export interface SharedView extends FilingLabel {
  readonly from: string;
  readonly values: readonly { readonly label: Wording; readonly text: Wording }[];
}

export interface Workspace extends Settings {
  readonly shared: readonly SharedView[];
  readonly folders: readonly Folder[];
  readonly needsBackup: boolean;
  /** Drafts and downloads that are damaged, or from a newer version. */
  readonly unreadable: number;
  readonly mappings: number;
  readonly schemas: readonly Pick<SavedSchema, 'root' | 'year' | 'name'>[];
}

const labelOf = ({ id, title }: Filing, period?: Wording): FilingLabel => ({ filing: id, title, period });

export function downloadView(
  filing: Filing,
  download: Download,
  period = identify(filing, download).period,
): DownloadView {
  const { id, builtAt, isGiven, counts, files, keyFigure, receipts, preparedBy, reviewedBy, dataChecksum } = download;
  const missingFiles = requiredFiles(filing, download).filter((file) => !file).length;
  return {
    ...labelOf(filing, period),
    id,
    builtAt,
    isGiven,
    counts,
    files,
    keyFigure,
    receipts,
    preparedBy,
    reviewedBy,
    dataChecksum,
    missingFiles,
  };
}

const readAllStores = () =>
  readTransaction(async (transaction) => {
    const stored = await transaction.objectStore('drafts').getAll();
    const { downloads, unreadable } = await downloadsIn(transaction);
    return {
      drafts: readableRecords('drafts', stored).sort((a, b) => b.savedAt.localeCompare(a.savedAt)),
      downloads: downloads.toReversed(),
      all: stored.length + downloads.length + unreadable,
      reporters: await reportersIn(transaction),
      shared: await sharedValuesIn(transaction),
      schemas: (await schemasIn(transaction)).map(({ root, year, name }) => ({ root, year, name })),
      settings: await settingsIn(transaction),
      mappings: await transaction.objectStore('mappings').count(),
    };
  });

type FiledItem<Record> = Item<Record> & { readonly filing: Filing; readonly reporter?: Reporter };

function itemsOf<Record extends Subject>(records: readonly Record[], filings: readonly Filing[]): FiledItem<Record>[] {
  const byFiling = groupBy(records, ({ filing }) => filing);
  return filings.flatMap((filing) => {
    const identityOf = identifier(filing);
    return (byFiling.get(filing.id) ?? []).map((record) => ({ record, filing, ...identityOf(record) }));
  });
}

const folderKey = ({ record, reporter }: FiledItem<Subject>) =>
  record.isExample ? 'examples' : (reporter?.number ?? 'none');

function draftViews(drafts: readonly FiledItem<Stored<'drafts'>>[], downloads: readonly FiledItem<Download>[]) {
  return drafts.map(({ filing, period, known, record: { id, savedAt, editedAt, isExample } }): DraftView => {
    const isFor = (wanted?: Wording) => (other: FiledItem<Subject>) =>
      wanted && other.filing === filing && other.period?.en === wanted.en;
    const history = isExample ? [] : downloads.filter(isFor(period)).map(({ record }) => record);
    const after = periodAfter(filing, known);
    return {
      ...labelOf(filing, period),
      id,
      savedAt,
      startNext: filing.period.startNext,
      submission: submissionOf(filing, history, editedAt ?? savedAt),
      next: after?.en === period?.en ? undefined : drafts.find(isFor(after))?.record.id,
    };
  });
}

interface Contents {
  readonly key: string;
  readonly client?: Client;
  readonly drafts: readonly FiledItem<Stored<'drafts'>>[];
  readonly downloads: readonly FiledItem<Download>[];
}

function folderOf(
  { key, client, drafts, downloads }: Contents,
  filings: readonly Filing[],
  planner: WorkPlanner,
): Folder {
  const items = [...drafts, ...downloads];
  const byFiling = groupBy(items, ({ filing }) => filing.id);
  const { id, filings: said } = client ?? {};
  const obligationFor = (filing: Filing) => (client ? said?.[filing.id] : { isOwed: false, skipped: [] });
  const own = filings.filter((filing) => byFiling.has(filing.id) || said?.[filing.id]);
  const work = own.flatMap((filing) => planner.workOn(filing, byFiling.get(filing.id) ?? [], obligationFor(filing)));
  return {
    key,
    id: client ? (id ?? items[0]?.record.id ?? newId()) : key,
    reporter: client && reporterOf(client),
    drafts: draftViews(drafts, downloads),
    downloads: downloads
      .map(({ filing, record, period }) => downloadView(filing, record, period))
      .sort((a, b) => b.builtAt.localeCompare(a.builtAt)),
    work: key === 'examples' ? [] : work.sort((a, b) => (a.date ?? '9').localeCompare(b.date ?? '9')),
    owed: own
      .filter((filing) => obligationFor(filing)?.isOwed ?? true)
      .map((filing) => ({ ...labelOf(filing), skipped: obligationFor(filing)?.skipped ?? [] })),
  };
}

/** What is stored about a client stands above what its drafts say. */
function clientsOf(items: readonly FiledItem<Subject>[], stored: readonly Client[]): Client[] {
  const clients = new Map<string, Client>();
  const named = items.flatMap(({ record, reporter }) => (reporter && !record.isExample ? reporter : []));
  for (const client of [...named, ...stored]) clients.set(client.number, { ...clients.get(client.number), ...client });
  const { compare } = new Intl.Collator('da');
  return [...clients.values()].sort((a, b) => compare(a.name ?? a.number, b.name ?? b.number));
}

async function withIds(clients: Client[]): Promise<Client[]> {
  const given = clients.every(({ id }) => id) ? clients : await giveIds().catch(() => clients);
  return given === 'off' ? clients : given;
}

function sharedViews(filing: Filing, stored: readonly Stored<'shared'>[]): SharedView[] {
  const byDate = groupBy(stored, (value) => (value.filing === filing.id ? value.from : undefined));
  return Array.from(byDate, ([from, saved]) => ({
    ...labelOf(filing),
    from,
    values: Object.entries(filing.details.fields).flatMap(([key, field]) =>
      saved
        .filter((value) => value.key === key)
        .map(({ text }) => ({
          label: headerOf(field),
          text: inEachLanguage((language) => displayText(field, text, danish, language)),
        })),
    ),
  }));
}

/** Everything that is stored, by reporter. `load` skips the filing ids that this version does not know. */
export async function workspaceOf(
  load: (ids: ReadonlySet<string>) => Promise<Filing[]>,
  today: CalendarDate,
): Promise<Workspace> {
  const stored = await readAllStores();
  const filings = await load(
    new Set([
      ...[...stored.drafts, ...stored.downloads, ...stored.shared].map(({ filing }) => filing),
      ...stored.reporters.flatMap((client) => Object.keys(client.filings ?? {})),
    ]),
  );
  const [drafts, downloads] = [itemsOf(stored.drafts, filings), itemsOf(stored.downloads, filings)];
  const [draftsIn, downloadsOf] = [groupBy(drafts, folderKey), groupBy(downloads, folderKey)];
  const planner = new WorkPlanner(today);
  const folderFor = (key: string, client?: Client) =>
    folderOf({ key, client, drafts: draftsIn.get(key) ?? [], downloads: downloadsOf.get(key) ?? [] }, filings, planner);
  const clients = clientsOf([...downloads, ...drafts], await withIds(stored.reporters));
  const folders = [
    ...clients.map((client) => folderFor(client.number, client)),
    folderFor('none'),
    folderFor('examples'),
  ];
  return {
    ...stored.settings,
    folders: folders.filter((folder) => folder.reporter ?? folder.drafts.length + folder.downloads.length > 0),
    needsBackup: hasChangedSince(stored.downloads, stored.settings.backedUpAt),
    unreadable: stored.all - drafts.length - downloads.length,
    mappings: stored.mappings,
    schemas: stored.schemas,
    shared: filings.flatMap((filing) => sharedViews(filing, stored.shared)),
  };
}

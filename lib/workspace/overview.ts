import { takesPrevious, type Filing } from '@/lib/core/definition/filing';
import type { Reporter } from '@/lib/core/definition/reporter';
import { displayText } from '@/lib/core/fields/display';
import { headerOf } from '@/lib/core/fields/table';
import { groupBy } from '@/lib/core/rules/groups';
import type { CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import { inEachLanguage, type Wording } from '@/lib/values/wording';
import { downloadsIn, hasChangedSince, type Download } from './archive';
import { readTransaction, settingsIn, type Settings } from './database';
import { deadlinesOf, type PeriodDeadline } from './deadlines';
import { readableRecords, type Stored, type Subject } from './format';
import { reportersIn } from './reporters';
import { sharedValuesIn } from './shared-values';
import { isSubmitted } from './status';
import { identify, nextPeriodOf } from './subject';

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
  readonly reporter?: Reporter;
  /** By filing, the latest first. */
  readonly drafts: readonly DraftView[];
  /** The latest first. */
  readonly downloads: readonly DownloadView[];
  /** The nearest first. */
  readonly deadlines: readonly (FilingLabel & PeriodDeadline)[];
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
}

/** The files that must all be submitted, if the filing builds on earlier ones. Undefined for one never downloaded. */
const requiredFiles = (filing: Filing, { files, parts = [] }: Download) =>
  takesPrevious(filing) && !filing.finished?.isTypedIn
    ? parts.map((part) => files.find(({ index }) => index === part))
    : [];

const isFullySubmitted = (filing: Filing, download: Download) =>
  requiredFiles(filing, download).every((file) => file && isSubmitted(file));

const labelOf = ({ id, title }: Filing, period?: Wording): FilingLabel => ({ filing: id, title, period });

export function downloadView(filing: Filing, download: Download): DownloadView {
  const { id, builtAt, isGiven, counts, files, keyFigure, receipts, preparedBy, reviewedBy, dataChecksum } = download;
  const missingFiles = requiredFiles(filing, download).filter((file) => !file).length;
  return {
    ...labelOf(filing, identify(filing, download).period),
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
      settings: await settingsIn(transaction),
      mappings: await transaction.objectStore('mappings').count(),
    };
  });

type Item<Record> = { readonly record: Record; readonly filing: Filing; readonly folder: string } & ReturnType<
  typeof identify
>;

function itemsOf<Record extends Subject>(records: readonly Record[], filings: readonly Filing[]): Item<Record>[] {
  return filings.flatMap((filing) =>
    records
      .filter((record) => record.filing === filing.id)
      .map((record) => {
        const identity = identify(filing, record);
        const folder = record.isExample ? 'examples' : (identity.reporter?.number ?? 'none');
        return { record, filing, folder, ...identity };
      }),
  );
}

function folderOf(
  drafts: readonly Item<Stored<'drafts'>>[],
  downloads: readonly Item<Download>[],
  today: CalendarDate,
) {
  const periodKey = ({ filing, period }: Item<Subject>) => period && `${filing.id} ${period.en}`;
  const lastSubmitted = groupBy(
    downloads.filter(({ record }) => record.files.some(isSubmitted)),
    periodKey,
  );
  const submissionOf = (item: Item<Subject>, savedAt = ''): DraftView['submission'] => {
    const last = item.record.isExample ? undefined : lastSubmitted.get(periodKey(item) ?? '')?.[0].record;
    if (last && !isFullySubmitted(item.filing, last)) return 'partly';
    return last && (savedAt > last.builtAt ? 'changed' : 'handed-in');
  };
  const draftAfter = ({ filing, record, period }: Item<Subject>) => {
    const next = nextPeriodOf(filing, record)?.en;
    return drafts.find((other) => other.filing === filing && next && next !== period?.en && other.period?.en === next)
      ?.record.id;
  };
  const byPeriod = groupBy<Item<Stored<'drafts'> | Download>>([...drafts, ...downloads], periodKey);
  const periods = [...byPeriod.values()].flatMap(([first]) => {
    const { filing, period, known, record } = first;
    const draft = 'savedAt' in record ? record.id : undefined;
    return period ? { filing, period, known, draft, isSubmitted: submissionOf(first) === 'handed-in' } : [];
  });

  return {
    drafts: drafts.map((item) => {
      const { filing, period, record } = item;
      const { id, savedAt } = record;
      const [submission, next] = [submissionOf(item, record.editedAt ?? savedAt), draftAfter(item)];
      return { ...labelOf(filing, period), id, savedAt, startNext: filing.period.startNext, submission, next };
    }),
    downloads: downloads
      .map(({ filing, record }) => downloadView(filing, record))
      .sort((a, b) => b.builtAt.localeCompare(a.builtAt)),
    deadlines: [...groupBy(periods, ({ filing }) => filing.id).values()]
      .flatMap((started) => {
        const { filing } = started[0];
        return deadlinesOf(filing, started, today).map((due) => ({ ...labelOf(filing), ...due }));
      })
      .sort((a, b) => a.date.localeCompare(b.date)),
  };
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
    new Set([...stored.drafts, ...stored.downloads, ...stored.shared].map(({ filing }) => filing)),
  );
  const [drafts, downloads] = [itemsOf(stored.drafts, filings), itemsOf(stored.downloads, filings)];

  const reporters = new Map<string, Reporter>();
  const named = [...downloads, ...drafts].flatMap(({ record, reporter }) =>
    reporter && !record.isExample ? reporter : [],
  );
  for (const reporter of [...named, ...stored.reporters])
    reporters.set(reporter.number, { ...reporters.get(reporter.number), ...reporter });
  const byName = [...reporters.values()].sort((a, b) => (a.name ?? a.number).localeCompare(b.name ?? b.number, 'da'));

  const folders = [...byName.map(({ number }) => number), 'none', 'examples'].map((key): Folder => {
    const isIn = ({ folder }: Item<Subject>) => folder === key;
    const [folder, reporter] = [folderOf(drafts.filter(isIn), downloads.filter(isIn), today), reporters.get(key)];
    return { ...folder, key, reporter, deadlines: reporter ? folder.deadlines : [] };
  });
  return {
    ...stored.settings,
    folders: folders.filter((folder) => folder.reporter ?? folder.drafts.length + folder.downloads.length > 0),
    needsBackup: hasChangedSince(stored.downloads, stored.settings.backedUpAt),
    unreadable: stored.all - drafts.length - downloads.length,
    mappings: stored.mappings,
    shared: filings.flatMap((filing) => sharedViews(filing, stored.shared)),
  };
}

import { proxy, type ProxyMarked } from 'comlink';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import { t, type Language } from '@/lib/values/wording';
import { backUp, recordBackupTime, readBackup, type Backup } from '@/lib/workspace/backup';
import { markHandedOver } from '@/lib/workspace/drafts';
import { erase, eraseEverything, type Erasure } from '@/lib/workspace/erase';
import { changePassphrase, turnLockOff, turnLockOn, unlock } from '@/lib/workspace/lock/lock';
import { folderName, isDone } from '@/lib/workspace/folders';
import type { Workspace } from '@/lib/workspace/overview';
import { changeClients, type ClientChange } from '@/lib/workspace/reporters';
import { additionsOf, restore, type Additions } from '@/lib/workspace/restore';
import { Archive } from './archive/archive';
import { loadWorkspace } from './clients/load-workspace';
import { orProblem } from './or-problem';

export interface RestoreView {
  readonly createdAt: string;
  /** The name of its one client, in a file from a colleague. */
  readonly client?: string;
  readonly reporters: readonly string[];
  readonly counts: Readonly<Record<Exclude<keyof Additions, 'reporters'>, number>>;
}

/** The API to storage for pages outside a draft. */
export class WorkspaceHost {
  readonly archive: Archive & ProxyMarked;
  private checkedBackup?: Backup;

  constructor(private readonly clock: () => Date) {
    this.archive = proxy(new Archive(clock));
  }

  overview(): Promise<Workspace> {
    return loadWorkspace(this.clock());
  }

  changeClients = (changes: readonly ClientChange[]) => changeClients(changes, this.clock());
  erase = (erasure: Erasure) => erase(erasure);
  eraseEverything = (isShared: boolean) => eraseEverything(isShared);

  unlock = (passphrase: string) => orProblem(unlock(passphrase));
  turnLockOn = (passphrase: string) => orProblem(turnLockOn(passphrase));
  turnLockOff = (passphrase: string) => orProblem(turnLockOff(passphrase));
  changePassphrase = (current: string, chosen: string) => orProblem(changePassphrase(current, chosen));

  async readClientList(file: File, answers: readonly Mapping[]) {
    const [{ readClientList }, { folders }] = await Promise.all([import('./clients/client-list'), this.overview()]);
    return orProblem(readClientList(file, answers, folders));
  }

  clientTemplate = async (language: Language) => (await import('./clients/list-table')).clientTemplate(language);

  async calendar(language: Language): Promise<OutputFile> {
    const { calendarFile } = await import('@/lib/output/calendar');
    const today = danishDate(this.clock());
    const unconfirmed = t('Frist (ikke bekræftet)', 'Deadline (unconfirmed)');
    const days = (await this.overview()).folders.flatMap((folder) =>
      folder.work.flatMap(({ filing, title, period, date, isUnconfirmed, state }) =>
        folder.reporter && period && date && date >= today && !isDone(state)
          ? {
              id: `${folder.key}-${filing}-${period.en.replaceAll(' ', '-')}@klarfil`,
              date,
              title: `${(isUnconfirmed ? unconfirmed : t('Frist', 'Deadline'))[language]}: ${title[language]} ${period[language]} (${folderName(folder)[language]})`,
            }
          : [],
      ),
    );
    return calendarFile(`klarfil-${t('frister', 'deadlines')[language]}.ics`, days);
  }

  async backUp(passphrase: string) {
    const now = this.clock();
    const backup = await orProblem(backUp(passphrase, now));
    // Failing to record the time, as when storage is full, must not fail the backup.
    if ('file' in backup) await recordBackupTime(now).catch(() => undefined);
    return backup;
  }

  /** One client as a file for a colleague. It is a backup of that client alone. */
  async handOver(number: string, passphrase: string) {
    const folder = (await this.overview()).folders.find(({ key }) => key === number);
    const [drafts = [], downloads = []] = [folder?.drafts, folder?.downloads].map((all) => all?.map(({ id }) => id));
    await markHandedOver(drafts);
    return orProblem(backUp(passphrase, this.clock(), { number, drafts, downloads }));
  }

  /** Checks a backup, and says what `restore` would add. */
  checkBackup(file: Blob, passphrase: string) {
    const check = async (): Promise<RestoreView> => {
      this.checkedBackup = undefined;
      const backup = (this.checkedBackup = await readBackup(new Uint8Array(await file.arrayBuffer()), passphrase));
      const { reporters, ...others } = await additionsOf(backup);
      const client = backup.client && (backup.reporters[0]?.name ?? backup.client);
      const counts = Object.entries(others).map(([kind, all]) => [kind, all.length]);
      return {
        createdAt: backup.createdAt,
        client,
        reporters: reporters.map(({ name, number }) => name ?? number),
        counts: Object.fromEntries(counts) as RestoreView['counts'],
      };
    };
    return orProblem(check());
  }

  async restore(): Promise<void> {
    if (!this.checkedBackup || (await restore(this.checkedBackup)) === 'off')
      throw new Error('There is nothing to restore, or nowhere to');
    this.checkedBackup = undefined;
  }
}

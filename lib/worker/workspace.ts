import { proxy, type ProxyMarked } from 'comlink';
import type { Reporter } from '@/lib/core/definition/reporter';
import { filingIds, loadFiling } from '@/lib/filings/registry';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import { t, type Language } from '@/lib/values/wording';
import { backUp, recordBackupTime, readBackup, type Backup } from '@/lib/workspace/backup';
import { markHandedOver } from '@/lib/workspace/drafts';
import { erase, eraseEverything, type Erasure } from '@/lib/workspace/erase';
import { changePassphrase, turnLockOff, turnLockOn, unlock } from '@/lib/workspace/lock/lock';
import { workspaceOf, type Workspace } from '@/lib/workspace/overview';
import { saveReporter } from '@/lib/workspace/reporters';
import { additionsOf, restore, type Additions } from '@/lib/workspace/restore';
import { Archive } from './archive/archive';
import { orProblem } from './or-problem';

export interface RestoreView {
  readonly createdAt: string;
  /** The name of its one client, in a file from a colleague. */
  readonly client?: string;
  readonly reporters: readonly string[];
  readonly counts: Readonly<Record<Exclude<keyof Additions, 'reporters'>, number>>;
}

const loadKnown = (ids: ReadonlySet<string>) => Promise.all(filingIds.filter((id) => ids.has(id)).map(loadFiling));

/** The API to storage for pages outside a draft. */
export class WorkspaceHost {
  readonly archive: Archive & ProxyMarked;
  private checkedBackup?: Backup;

  constructor(private readonly clock: () => Date) {
    this.archive = proxy(new Archive(clock));
  }

  overview(): Promise<Workspace> {
    return workspaceOf(loadKnown, danishDate(this.clock()));
  }

  saveReporter = (reporter: Reporter) => saveReporter(reporter);
  erase = (erasure: Erasure) => erase(erasure);
  eraseEverything = (isShared: boolean) => eraseEverything(isShared);

  unlock = (passphrase: string) => orProblem(unlock(passphrase));
  turnLockOn = (passphrase: string) => orProblem(turnLockOn(passphrase));
  turnLockOff = (passphrase: string) => orProblem(turnLockOff(passphrase));
  changePassphrase = (current: string, chosen: string) => orProblem(changePassphrase(current, chosen));

  async calendar(language: Language): Promise<OutputFile> {
    const { calendarFile } = await import('@/lib/output/calendar');
    const today = danishDate(this.clock());
    const unconfirmed = t('Frist (ikke bekræftet)', 'Deadline (unconfirmed)');
    const days = (await this.overview()).folders.flatMap(({ key, reporter, deadlines }) =>
      deadlines
        .filter(({ date }) => date >= today)
        .map(({ filing, title, period, date, isUnconfirmed }) => ({
          id: `${key}-${filing}-${period.en.replaceAll(' ', '-')}@klarfil`,
          date,
          title: `${(isUnconfirmed ? unconfirmed : t('Frist', 'Deadline'))[language]}: ${title[language]} ${period[language]} (${reporter?.name ?? key})`,
        })),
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

import { t, type Wording } from '@/lib/values/wording';
import type { Folder } from './overview';
import type { WorkState } from './work';

/** The folder of an address. The id of any of its drafts or downloads finds it too. */
export const folderWithId = (folders: readonly Folder[], id: string): Folder | undefined =>
  folders.find((folder) => [folder, ...folder.drafts, ...folder.downloads].some((one) => one.id === id));

/** A client goes by its number until it is given a name, since not every filing asks for one. */
export function folderName({ key, reporter }: Folder): Wording {
  if (!reporter) return key === 'examples' ? t('Eksempler', 'Examples') : t('Uden kunde endnu', 'No client yet');
  const name = reporter.name ?? `CVR ${reporter.number}`;
  return t(name, name);
}

/** Whether the authority has the period's report, and nothing more has been downloaded. */
export const isDone = (state: WorkState): boolean =>
  state === 'handed-in' || state === 'accepted' || state === 'changed';

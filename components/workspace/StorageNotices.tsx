import { Alert } from '@/components/shell/Alert';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { SafariNotice } from '@/components/storage/SafariNotice';
import type { WorkspaceAccess } from './use-workspace';

export function BackupReminder() {
  const say = useSay();
  const language = useLanguage();
  return (
    <Alert tone="warning">
      {say(
        'Det nyeste i arkivet er ikke sikkerhedskopieret. Det findes kun i denne browser.',
        'The latest work in the archive has not been backed up. It exists only in this browser.',
      )}{' '}
      <a href={hrefOf(language, 'storage')}>{say('Tag en sikkerhedskopi', 'Make a backup')}</a>
    </Alert>
  );
}

/** What the user must know about the browser's storage before relying on a list. */
export function StorageNotices({ workspace, hasFailed }: WorkspaceAccess) {
  const say = useSay();
  return (
    <>
      {hasFailed && (
        <Alert tone="error" role="alert">
          {say(
            'Browserens lager er fuldt eller spærret, eller det bruges af en nyere udgave af Klarfil. Intet er ændret. Du kan stadig lave en indberetning og hente den.',
            "The browser's storage is full or blocked, or is used by a newer version of Klarfil. Nothing has been changed. You can still make a report and download it.",
          )}
        </Alert>
      )}
      {workspace && !workspace.isShared && <SafariNotice />}
      {workspace?.isShared && (
        <Alert tone="note">
          {say(
            'Dette er en delt computer, så Klarfil gemmer intet.',
            'This is a shared computer, so Klarfil stores nothing.',
          )}
        </Alert>
      )}
      {Boolean(workspace?.unreadable) && (
        <Alert tone="warning">
          {say(
            'Nogle kladder eller filer vises ikke, fordi de er beskadiget eller gemt af en nyere udgave af Klarfil. De er ikke ændret.',
            'Some drafts or files are not shown, because they are damaged or were saved by a newer version of Klarfil. They have not been changed.',
          )}
        </Alert>
      )}
    </>
  );
}

import { useRouter } from 'next/navigation';
import { useEffect, useRef, useState } from 'react';
import { HelpLink } from '@/components/help/HelpLink';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { Collapsible } from '@/components/shell/Collapsible';
import { Confirm } from '@/components/shell/Confirm';
import { handOver } from '@/components/shell/hand-over';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { pageTitles } from '@/components/shell/pages';
import { Passphrase } from '@/components/storage/Passphrase';
import { Card } from '@/components/ui/Card';
import { t, type Wording } from '@/lib/values/wording';
import { askWorkspace, workerNotStarted } from '@/lib/worker/start';
import { everyTab, type LockStatus } from './lock-state';

/** The last file that was dropped. The hidden page must not get it, and the browser must not open it. */
function useDroppedFile() {
  const [dropped, setDropped] = useState<{ file: File; isBackup: boolean }>();
  useEffect(() => {
    const listening = new AbortController();
    const take = async (file: File) => setDropped({ file, isBackup: (await file.slice(0, 8).text()) === 'KLARFIL ' });
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      const file = event.dataTransfer.files[0];
      if (event.type === 'drop' && file) take(file).catch(() => setDropped({ file, isBackup: false }));
    };
    for (const type of ['dragover', 'drop'] as const)
      window.addEventListener(type, handle, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return dropped;
}

export function LockScreen({ status }: { status: LockStatus }) {
  const say = useSay();
  const language = useLanguage();
  const router = useRouter();
  const field = useRef<HTMLInputElement>(null);
  const [error, setError] = useState<Wording>();
  const [isWorking, setWorking] = useState(false);
  const dropped = useDroppedFile();
  // Going on to the restore would end a page that has unsaved work.
  const backup = dropped?.isBackup && status === 'locked' ? dropped.file : undefined;

  const goToRestore = () => {
    if (backup) handOver('storage', { files: [backup] });
    router.push(`/${language}/storage/`);
  };
  const refuse = (message: Wording) => {
    setError(message);
    field.current?.select();
    field.current?.focus();
  };
  const attempt = (work: () => Promise<void>) => {
    setError(undefined);
    setWorking(true);
    work()
      .catch((thrown: unknown) => refuse(workerNotStarted(thrown).message))
      .finally(() => setWorking(false));
  };
  const unlock = async () => {
    const passphrase = field.current?.value;
    if (!passphrase) return refuse(t('Skriv adgangskoden.', 'Type the passphrase.'));
    const key = await askWorkspace(async (host) => host.unlock(passphrase));
    if (key && 'problem' in key) return refuse(key.problem.message);
    if (backup) goToRestore();
    if (key) everyTab.unlock(key);
    else everyTab.noteLockGone('erased');
  };
  const erase = async () => {
    await askWorkspace((host) => host.eraseEverything(false));
    goToRestore();
    everyTab.noteLockGone('erased');
  };

  return (
    <div className="narrow-page">
      <h1>{say('Klarfil er låst', 'Klarfil is locked')}</h1>
      <div className="stack page-cards">
        {status === 'held' && (
          <Alert tone="warning" role="status">
            {say(
              'Denne fane har arbejde, der måske ikke er gemt. Det er skjult og kommer frem, når du låser op. Luk eller genindlæs ikke fanen inden da.',
              'This tab has work that may not be saved. It is hidden, and comes back when you unlock. Do not close or reload the tab until then.',
            )}
          </Alert>
        )}
        {dropped && (
          <Alert tone="note" role="status">
            {backup
              ? say(
                  `${backup.name} kan gendannes, når du har låst op, eller når du har slettet alt under "Har du glemt adgangskoden?".`,
                  `${backup.name} can be restored once you have unlocked, or have deleted everything under "Forgotten the passphrase?".`,
                )
              : say(
                  `Lås op, og slip så ${dropped.file.name} igen.`,
                  `Unlock, and then drop ${dropped.file.name} again.`,
                )}
          </Alert>
        )}
        <Card>
          <form
            onSubmit={(event) => {
              event.preventDefault();
              if (!isWorking) attempt(unlock);
            }}
          >
            <Passphrase
              label={say('Låsens adgangskode', "The lock's passphrase")}
              error={error && say(error)}
              autoComplete="current-password"
              autoFocus
              ref={field}
            />
            <div className="actions">
              <button className="button button-primary">{say('Lås op', 'Unlock')}</button>
              <span role="status">{isWorking && say('Et øjeblik …', 'One moment …')}</span>
            </div>
          </form>
        </Card>
        {status === 'closing' && (
          <Busy label={t('Gør igangværende arbejde færdigt …', 'Finishing work in progress …')} />
        )}
        <Collapsible title={say('Har du glemt adgangskoden?', 'Forgotten the passphrase?')}>
          <p>
            {say(
              'Ingen kan åbne dataene uden den. Du kan slette alt i denne browser, også låsen, og derefter gendanne en sikkerhedskopi. Det, du har lavet siden kopien, går tabt.',
              'Nobody can open the data without it. You can delete everything in this browser, the lock too, and then restore a backup. What you have done since the backup is lost.',
            )}
          </p>
          <Confirm
            className="button button-secondary"
            question={say('Slet alle de låste data i denne browser?', 'Delete all the locked data in this browser?')}
            onConfirm={() => attempt(erase)}
          >
            {say('Slet alt, og fjern låsen', 'Delete everything and remove the lock')}
          </Confirm>
        </Collapsible>
        {status === 'locked' && (
          <p>
            {say('Dette kræver ingen adgangskode:', 'This needs no passphrase:')}{' '}
            <a href={hrefOf(language, 'check')}>{say(pageTitles.check)}</a>
            {' · '}
            <HelpLink page="clients#lock" />
          </p>
        )}
      </div>
    </div>
  );
}

import { useState } from 'react';
import { everyTab, useLock } from '@/components/lock/lock-state';
import { Alert } from '@/components/shell/Alert';
import { Confirm } from '@/components/shell/Confirm';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { isEmpty, type WorkspaceAccess } from '@/components/workspace/use-workspace';
import { t, type Wording } from '@/lib/values/wording';
import type { Workspace } from '@/lib/workspace/overview';

const allErased = t('Alt er slettet.', 'Everything has been deleted.');
const forgotten = t(
  'Svarene er glemt. Klarfil spørger om kolonnerne igen næste gang.',
  'The answers are forgotten. Klarfil will ask about the columns again next time.',
);

export function Erase({ workspace, act }: { workspace: Workspace; act: WorkspaceAccess['act'] }) {
  const say = useSay();
  const [done, setDone] = useState<Wording>();
  const isLockOn = useLock().status !== 'off';
  const hasData = !isEmpty(workspace);
  const erase = (isShared: boolean) =>
    act(async (host) => {
      await host.eraseEverything(isShared);
      everyTab.noteLockGone('erased');
      setDone(hasData ? allErased : undefined);
    });
  const forget = () =>
    act(async (host) => {
      await host.erase({ mappings: true });
      setDone(forgotten);
    });
  // A restore brings things back, and then the message is no longer true.
  const isStillTrue = done === allErased ? !hasData : workspace.mappings === 0;
  const deleteAll = say(
    'Slet alle kunder, kladder, gemte satser og arkiverede filer i denne browser?',
    'Delete every client, draft, saved rate and archived file in this browser?',
  );
  const question = isLockOn ? `${deleteAll} ${say('Låsen fjernes også.', 'The lock is removed too.')}` : deleteAll;
  const storeNothing = say('Gem intet på denne computer', 'Store nothing on this computer');

  return (
    <>
      <Card title={say('Delt computer', 'Shared computer')}>
        <p>
          {say(
            'Bruger andre også denne computer, kan Klarfil lade være med at gemme dit arbejde. Så forsvinder en kladde, når du forlader siden, og der er intet arkiv.',
            'If other people use this computer, Klarfil can stop storing your work. A draft is then gone when you leave the page, and there is no archive.',
          )}
        </p>
        {workspace.isShared || !(hasData || isLockOn) ? (
          <button className="button button-secondary" onClick={() => erase(!workspace.isShared)}>
            {workspace.isShared ? say('Gem mit arbejde her igen', 'Store my work here again') : storeNothing}
          </button>
        ) : (
          <Confirm className="button button-secondary" question={question} onConfirm={() => erase(true)}>
            {storeNothing}
          </Confirm>
        )}
      </Card>
      {hasData && (
        <Card title={say('Slet', 'Delete')}>
          <p>
            {say(
              'En enkelt kladde eller kunde sletter du under "Kunder". Filer, du har hentet, bliver liggende.',
              'A single draft or client is deleted under "Clients". Files that you have downloaded stay where they are.',
            )}
          </p>
          <div className="actions">
            <Confirm className="button button-secondary" question={question} onConfirm={() => erase(false)}>
              {say('Slet alt', 'Delete everything')}
            </Confirm>
            {workspace.mappings > 0 && (
              <button className="link-button" onClick={forget}>
                {say('Glem de huskede svar om kolonner', 'Forget the remembered answers about columns')}
              </button>
            )}
          </div>
        </Card>
      )}
      {done && isStillTrue && (
        <Alert key={done.en} tone="success" role="status" takesFocus>
          {say(done)}
        </Alert>
      )}
    </>
  );
}

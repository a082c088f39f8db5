'use client';

import { useState } from 'react';
import { HelpLink } from '@/components/help/HelpLink';
import { SavedSchemas } from '@/components/schemas/SavedSchemas';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useHandedFiles } from '@/components/shell/hand-over';
import { useSay } from '@/components/shell/language';
import { StorageNotices } from '@/components/workspace/StorageNotices';
import { isEmpty, useWorkspace } from '@/components/workspace/use-workspace';
import { BackUp } from './BackUp';
import { Erase } from './Erase';
import { LockSettings } from './LockSettings';
import { Restore } from './Restore';
import { StorageInfo } from './StorageInfo';

export function StoragePage() {
  const say = useSay();
  const access = useWorkspace();
  const { workspace, hasFailed } = access;
  const [dropped, setDropped] = useState<File>();
  const [hasBackedUp, setBackedUp] = useState(false);
  useHandedFiles('storage', ({ files }) => setDropped(files[0]));

  return (
    <div className="narrow-page">
      <div className="page-head">
        <h1>{say('Dine data', 'Your data')}</h1>
        <HelpLink page="clients#backup" />
      </div>
      <div className="stack page-cards">
        <StorageNotices {...access} />
        {dropped && workspace?.isShared && (
          <Alert tone="warning" takesFocus>
            {say(
              `${dropped.name} er en sikkerhedskopi. Den kan først gendannes, når du vælger "Gem mit arbejde her igen".`,
              `${dropped.name} is a backup. It can be restored only once you choose "Store my work here again".`,
            )}
          </Alert>
        )}
        <StorageInfo isStoring={Boolean(workspace && !workspace.isShared)} />
        {!workspace && !hasFailed && <Busy />}
        {workspace && !workspace.isShared && (
          <>
            {!isEmpty(workspace) && <BackUp {...access} onMade={() => setBackedUp(true)} />}
            <LockSettings ask={access.ask} needsBackup={!isEmpty(workspace) && !hasBackedUp} />
            <Restore {...access} given={dropped} />
            <SavedSchemas {...access} />
          </>
        )}
        {workspace && <Erase workspace={workspace} act={access.act} />}
      </div>
    </div>
  );
}

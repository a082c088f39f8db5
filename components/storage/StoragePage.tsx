'use client';

import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { StorageNotices } from '@/components/workspace/StorageNotices';
import { isEmpty, useWorkspace } from '@/components/workspace/use-workspace';
import { BackUp } from './BackUp';
import { Erase } from './Erase';
import { Restore } from './Restore';
import { StorageInfo } from './StorageInfo';

export function StoragePage() {
  const say = useSay();
  const access = useWorkspace();
  const { workspace, hasFailed } = access;
  return (
    <>
      <h1>{say('Dine data', 'Your data')}</h1>
      <StorageNotices {...access} />
      <StorageInfo isStoring={Boolean(workspace && !workspace.isShared)} />
      {!workspace && !hasFailed && <Busy />}
      {workspace && !workspace.isShared && (
        <>
          {!isEmpty(workspace) && <BackUp {...access} />}
          <Restore {...access} />
        </>
      )}
      {workspace && <Erase workspace={workspace} act={access.act} />}
    </>
  );
}

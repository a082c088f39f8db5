import { useSay } from '@/components/shell/language';
import { formatTimestamp } from '@/components/shell/timestamp';
import { Card } from '@/components/ui/Card';
import type { WorkspaceAccess } from '@/components/workspace/use-workspace';
import { BackupForm } from './BackupForm';

export function BackUp({ workspace, act, onMade }: WorkspaceAccess & { onMade: () => void }) {
  const say = useSay();
  return (
    <Card title={say('Tag en sikkerhedskopi', 'Make a backup')}>
      <p>
        {say(
          'Du får én fil med kunder, kladder og arkiv. Med den kan du også flytte det hele til en anden browser eller computer.',
          'You get one file with your clients, drafts and archive. You can also use it to move everything to another browser or computer.',
        )}{' '}
        {workspace?.backedUpAt
          ? `${say('Den seneste er fra', 'The latest is from')} ${say(formatTimestamp(workspace.backedUpAt))}.`
          : say(
              'Du har ikke taget en sikkerhedskopi i denne browser.',
              'You have not made a backup in this browser.',
            )}{' '}
        {workspace?.needsBackup && (
          <strong>
            {say(
              'Det nyeste i arkivet er ikke sikkerhedskopieret.',
              'The latest work in the archive has not been backed up.',
            )}
          </strong>
        )}
      </p>
      <BackupForm
        act={act}
        make={async (host, passphrase) => {
          const made = await host.backUp(passphrase);
          if ('file' in made) onMade();
          return made;
        }}
        button={say('Hent sikkerhedskopi', 'Download a backup')}
        isPrimary
        advice={say('Gem den et andet sted end på denne computer.', 'Keep it somewhere other than this computer.')}
      />
    </Card>
  );
}

import { useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { formatTimestamp } from '@/components/shell/timestamp';
import { Card } from '@/components/ui/Card';
import type { WorkspaceAccess } from '@/components/workspace/use-workspace';
import type { Problem } from '@/lib/values/problem';
import { useFilePassphrase } from './NewPassphrase';

export function BackUp({ workspace, act }: WorkspaceAccess) {
  const say = useSay();
  const { fields, chosen } = useFilePassphrase();
  const [outcome, setOutcome] = useState<'working' | { problem: Problem } | { name: string; leftOut: number }>();

  const backUp = () => {
    const passphrase = chosen();
    if (passphrase === undefined) return;
    setOutcome('working');
    act(async (host) => {
      const made = await host.backUp(passphrase).finally(() => setOutcome(undefined));
      if ('file' in made) saveFile(made.file);
      setOutcome('file' in made ? { name: made.file.name, leftOut: made.leftOut } : made);
    });
  };

  return (
    <Card title={say('Tag en sikkerhedskopi', 'Make a backup')}>
      <p>
        {say(
          'Du får én fil med virksomheder, kladder og arkiv. Med den kan du også flytte det hele til en anden browser eller computer.',
          'You get one file with your companies, drafts and archive. You can also use it to move everything to another browser or computer.',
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
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (outcome !== 'working') backUp();
        }}
      >
        {fields}
        <div className="actions">
          <button className="button button-primary">{say('Hent sikkerhedskopi', 'Download a backup')}</button>
          <span role="status">{outcome === 'working' && say('Laver filen …', 'Making the file …')}</span>
        </div>
      </form>
      {typeof outcome === 'object' && (
        <Alert role="status" tone={'problem' in outcome ? 'error' : outcome.leftOut > 0 ? 'warning' : 'success'}>
          {'problem' in outcome
            ? say(outcome.problem.message)
            : say(
                `${outcome.name} er hentet. Gem den et andet sted end på denne computer.`,
                `${outcome.name} has been downloaded. Keep it somewhere other than this computer.`,
              )}{' '}
          {'leftOut' in outcome &&
            outcome.leftOut > 0 &&
            say(
              `Kladder og filer, der ikke kunne læses og ikke er med: ${outcome.leftOut}.`,
              `Drafts and files that could not be read and are left out: ${outcome.leftOut}.`,
            )}
        </Alert>
      )}
    </Card>
  );
}

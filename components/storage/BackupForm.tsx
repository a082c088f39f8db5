import { useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import type { Host, WorkspaceAccess } from '@/components/workspace/use-workspace';
import type { OutputFile } from '@/lib/output/file';
import type { Problem } from '@/lib/values/problem';
import { useFilePassphrase } from './NewPassphrase';

interface Props extends Pick<WorkspaceAccess, 'act'> {
  make: (host: Host, passphrase: string) => Promise<{ file: OutputFile; leftOut: number } | { problem: Problem }>;
  button: string;
  isPrimary?: boolean;
  /** What to do with the file. */
  advice: string;
}

/** Downloads a backup, of everything or of one client, with or without a passphrase. */
export function BackupForm({ act, make, button, isPrimary, advice }: Props) {
  const say = useSay();
  const { fields, chosen } = useFilePassphrase();
  const [outcome, setOutcome] = useState<'working' | { problem: Problem } | { name: string; leftOut: number }>();

  const backUp = () => {
    const passphrase = chosen();
    if (passphrase === undefined) return;
    setOutcome('working');
    act(async (host) => {
      const made = await make(host, passphrase).finally(() => setOutcome(undefined));
      if ('file' in made) saveFile(made.file);
      setOutcome('file' in made ? { name: made.file.name, leftOut: made.leftOut } : made);
    });
  };

  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (outcome !== 'working') backUp();
        }}
      >
        {fields}
        <div className="actions">
          <button className={`button ${isPrimary ? 'button-primary' : 'button-secondary'}`}>{button}</button>
          <span role="status">{outcome === 'working' && say('Laver filen …', 'Making the file …')}</span>
        </div>
      </form>
      {typeof outcome === 'object' && (
        <Alert role="status" tone={'problem' in outcome ? 'error' : outcome.leftOut > 0 ? 'warning' : 'success'}>
          {'problem' in outcome
            ? say(outcome.problem.message)
            : say(`${outcome.name} er hentet. ${advice}`, `${outcome.name} has been downloaded. ${advice}`)}{' '}
          {'leftOut' in outcome &&
            outcome.leftOut > 0 &&
            say(
              `Kladder og filer, der ikke kunne læses og ikke er med: ${outcome.leftOut}.`,
              `Drafts and files that could not be read and are left out: ${outcome.leftOut}.`,
            )}
        </Alert>
      )}
    </>
  );
}

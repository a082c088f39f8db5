import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { FileButton } from '@/components/shell/FileButton';
import { takeFocus } from '@/components/shell/focus';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { formatTimestamp } from '@/components/shell/timestamp';
import { Card } from '@/components/ui/Card';
import { askToPersist } from '@/components/workspace/persist';
import { isEmpty, type WorkspaceAccess } from '@/components/workspace/use-workspace';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import type { RestoreView } from '@/lib/worker/workspace';
import { Passphrase } from './Passphrase';

const kinds: Record<keyof RestoreView['counts'], Wording> = {
  drafts: t('Kladder', 'Drafts'),
  updates: t(
    'Kladder, som din kollega har arbejdet videre på, og som ikke er ændret her imens',
    'Drafts that your colleague has worked on, and that have not been changed here meanwhile',
  ),
  copies: t(
    'Kladder, der er anderledes her, og lægges ved siden af som kopier',
    'Drafts that differ here, and are put beside them as copies',
  ),
  downloads: t('Indberetninger til arkivet', 'Reports for the archive'),
  marks: t(
    'Indberetninger i arkivet, der får nyere status eller flere filer',
    'Reports in the archive that get a newer status or more files',
  ),
  mappings: t('Huskede svar om kolonner', 'Remembered answers about columns'),
  shared: t('Satser og numre, der er fælles for alle virksomheder', 'Rates and numbers that all companies share'),
  schemas: t('XML-skemaer', 'XML schemas'),
  sellerForms: t('Nøgler til sælgernes forseglede svar', "Keys to the sellers' sealed answers"),
};

const maxNames = 10;

const noRoom: Problem = {
  code: 'backup.not-stored',
  severity: 'error',
  message: t('Browserens lager er fuldt eller spærret.', "The browser's storage is full or blocked."),
};

function Additions({ view, onRestore, onCancel }: { view: RestoreView; onRestore: () => void; onCancel: () => void }) {
  const say = useSay();
  const made = say(formatTimestamp(view.createdAt));
  const more = view.reporters.length - maxNames;
  const names =
    view.reporters.slice(0, maxNames).join(', ') + (more > 0 ? say(` og ${more} mere`, ` and ${more} more`) : '');
  const lines = [
    ...(view.reporters.length > 0 ? [`${say('Kunder', 'Clients')}: ${names}`] : []),
    ...(Object.keys(kinds) as (keyof typeof kinds)[]).flatMap((kind) =>
      view.counts[kind] > 0 ? `${say(kinds[kind])}: ${view.counts[kind]}` : [],
    ),
  ];
  return (
    <Alert
      tone="note"
      takesFocus
      title={
        view.client
          ? say(`Filen med ${view.client} fra ${made} er i orden`, `The file of ${view.client} from ${made} is intact`)
          : say(`Sikkerhedskopien fra ${made} er i orden`, `The backup from ${made} is intact`)
      }
    >
      {lines.length === 0 ? (
        say('Alt i den er her allerede.', 'Everything in it is here already.')
      ) : (
        <>
          <p>
            {say(
              'Dette tilføjes. Intet nyere arbejde overskrives.',
              'This will be added. No newer work is overwritten.',
            )}
          </p>
          <ul>
            {lines.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
          <div className="actions">
            <button className="button button-secondary" onClick={onRestore}>
              {view.client ? say('Tag kunden ind', 'Take the client in') : say('Gendan', 'Restore')}
            </button>
            <button className="link-button" onClick={onCancel}>
              {say('Annullér', 'Cancel')}
            </button>
          </div>
        </>
      )}
    </Alert>
  );
}

/** `given` is a backup that was dropped on another page. */
export function Restore({ workspace, ask, act, given }: WorkspaceAccess & { given?: File }) {
  const say = useSay();
  const language = useLanguage();
  const [file, setFile] = useState(given);
  const [passphrase, setPassphrase] = useState('');
  const [state, setState] = useState<
    'working' | 'restored' | 'taken-in' | RestoreView | { problem: Problem } | undefined
  >(given && 'working');
  const heading = useRef<HTMLHeadingElement>(null);
  const failed = () => setState({ problem: noRoom });

  const read = (chosen: File, typed: string) =>
    void ask(async (host) => await host.checkBackup(chosen, typed)).then(setState, failed);
  const readGiven = useEffectEvent(() => given && read(given, ''));
  useEffect(() => readGiven(), []);
  const check = (chosen: File, typed: string) => {
    setFile(chosen);
    setPassphrase('');
    setState('working');
    read(chosen, typed);
  };
  const restore = () => {
    const done = typeof state === 'object' && 'client' in state && state.client ? 'taken-in' : 'restored';
    setState('working');
    act((host) => host.restore().then(() => setState(done), failed));
    void askToPersist();
  };
  const cancel = () => {
    setState(undefined);
    heading.current?.focus();
  };

  const problem = typeof state === 'object' && 'problem' in state ? state.problem : undefined;
  const isLocked = problem?.code.includes('passphrase');
  return (
    <Card>
      <h2 className="surface-title" tabIndex={-1} ref={heading}>
        {say('Gendan en sikkerhedskopi', 'Restore a backup')}
      </h2>
      <p>
        {say(
          'Vælg den fil, du hentede her eller i en anden browser, eller en kunde fra en kollega. Du får at se, hvad der bliver tilføjet, før der sker noget.',
          'Choose the file that you downloaded here or in another browser, or a client from a colleague. You will see what it adds before anything happens.',
        )}
      </p>
      <FileButton isPrimary={workspace && isEmpty(workspace) && !file} onChoose={([chosen]) => check(chosen, '')}>
        {say('Vælg sikkerhedskopi', 'Choose a backup')}
      </FileButton>
      {state === 'working' && <Busy />}
      {file && problem && isLocked && (
        <form
          className="mt-5"
          onSubmit={(event) => {
            event.preventDefault();
            check(file, passphrase);
          }}
        >
          <Passphrase
            label={say(`Adgangskode til ${file.name}`, `Passphrase for ${file.name}`)}
            error={problem.code === 'backup.wrong-passphrase' ? say(problem.message) : undefined}
            autoComplete="current-password"
            ref={takeFocus}
            value={passphrase}
            onChange={({ target }) => setPassphrase(target.value)}
          />
          <div className="actions">
            <button className="button button-secondary">{say('Åbn', 'Open')}</button>
          </div>
        </form>
      )}
      {file && problem && !isLocked && (
        <Alert
          tone="error"
          role="alert"
          takesFocus
          title={say(`${file.name} er ikke gendannet`, `${file.name} has not been restored`)}
        >
          {say(problem.message)} {say('Intet er ændret.', 'Nothing has been changed.')}
        </Alert>
      )}
      {typeof state === 'object' && 'counts' in state && (
        <Additions view={state} onRestore={restore} onCancel={cancel} />
      )}
      {(state === 'restored' || state === 'taken-in') && (
        <Alert tone="success" role="status" takesFocus>
          {state === 'restored'
            ? say('Sikkerhedskopien er gendannet.', 'The backup has been restored.')
            : say('Kunden er taget ind.', 'The client has been taken in.')}{' '}
          <a href={hrefOf(language, 'workspace')}>{say('Se kunderne', 'See the clients')}</a>
        </Alert>
      )}
    </Card>
  );
}

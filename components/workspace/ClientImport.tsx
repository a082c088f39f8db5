import { useRef, useState } from 'react';
import { useUnsavedWork } from '@/components/lock/unsaved-work';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { DropZone } from '@/components/shell/DropZone';
import { FileButton } from '@/components/shell/FileButton';
import { useHandedFiles } from '@/components/shell/hand-over';
import { useLanguage, useSay } from '@/components/shell/language';
import { PasteBox } from '@/components/shell/PasteBox';
import { Points } from '@/components/shell/Points';
import { saveFile } from '@/components/shell/save-file';
import { Card } from '@/components/ui/Card';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { ClientListView } from '@/lib/worker/clients/client-list';
import { workerFailed } from '@/lib/worker/start';
import { ClientListPreview } from './ClientListPreview';
import { PageHeading } from './PageHeading';
import { askToPersist } from './persist';
import { hrefOfPlace } from './place';
import { StorageNotices } from './StorageNotices';
import type { WorkspaceAccess } from './use-workspace';

const points = [
  t(
    'Listen skal have navn og CVR-nummer. Adresse og kontaktoplysninger kommer med, hvis de er der.',
    'The list needs a name and a CVR number. Addresses and contact details are taken in if it has them.',
  ),
  t(
    'Skriv indberetningerne i én kolonne, fx "DAC7, PAL", eller sæt kryds i en kolonne for hver. Et "nej" i sådan en kolonne fjerner indberetningen.',
    'Name the filings in one column, like "DAC7, PAL", or tick a column for each. A "no" in such a column removes the filing.',
  ),
  t(
    'Du kan indlæse listen igen senere. En tom celle sletter intet, og ingen kunde bliver slettet.',
    'You can import the list again later. An empty cell erases nothing, and no client is deleted.',
  ),
];

const oneAtATime = t('Vælg én liste ad gangen.', 'Choose one list at a time.');

interface Reading {
  readonly file: File;
  readonly answers: readonly Mapping[];
  readonly result?: ClientListView | { problem: Pick<Problem, 'message'> };
}

export function ClientImport({ access }: { access: WorkspaceAccess }) {
  const say = useSay();
  const language = useLanguage();
  const [reading, setReading] = useState<Reading>();
  const [isPasting, setPasting] = useState(false);
  const latest = useRef<Reading>(undefined);

  const read = async (file: File, answers: readonly Mapping[] = []) => {
    const given = (latest.current = { file, answers });
    setPasting(false);
    setReading(given);
    const result = await access
      .ask(async (host) => host.readClientList(file, answers))
      .catch(() => ({ problem: workerFailed }));
    if (latest.current === given) setReading({ ...given, result });
  };
  const take = ([file, another]: File[]) => {
    if (file && another) setReading({ file, answers: [], result: { problem: { message: oneAtATime } } });
    else if (file) void read(file);
  };
  useHandedFiles('workspace', ({ files }) => take(files));
  const save = ({ updates }: ClientListView) =>
    access.act(async (host) => {
      await host.changeClients(updates.map(({ change }) => change));
      window.location.replace(hrefOfPlace(language));
      void askToPersist();
    });
  const { result } = reading ?? {};
  useUnsavedWork(result !== undefined && !('problem' in result));

  return (
    <>
      <PageHeading title={say('Indlæs kundeliste', 'Import a client list')} />
      <div className="stack page-cards">
        <StorageNotices {...access} />
        <div className="with-aside">
          <Card>
            <Points points={points} />
            <button
              className="link-button"
              onClick={() => access.act((host) => host.clientTemplate(language).then(saveFile))}
            >
              {say('Hent en skabelon', 'Download a template')}
            </button>
          </Card>
          <DropZone title={say('Slip regnearket her', 'Drop the spreadsheet here')} onDrop={take}>
            <div className="actions">
              <FileButton isPrimary={!reading} onChoose={take}>
                {say('Vælg en fil', 'Choose a file')}
              </FileButton>
              <button
                className="button button-secondary"
                aria-expanded={isPasting}
                onClick={() => setPasting(!isPasting)}
              >
                {say('Indsæt celler', 'Paste cells')}
              </button>
            </div>
            {isPasting && (
              <PasteBox
                label={say('Indsæt cellerne med overskrifter her', 'Paste the cells with their headers here')}
                onPaste={(text) => take([new File([text], say('De indsatte celler', 'The pasted cells'))])}
              />
            )}
          </DropZone>
        </div>
        {reading && !result && <Busy />}
        {reading &&
          result &&
          ('problem' in result ? (
            <Alert tone="error" role="alert" title={reading.file.name}>
              {say(result.problem.message)}
            </Alert>
          ) : (
            <ClientListPreview
              name={reading.file.name}
              view={result}
              onAnswer={(answer) => void read(reading.file, [...reading.answers, answer])}
              onReset={reading.answers.length > 0 ? () => void read(reading.file) : undefined}
              onSave={() => save(result)}
            />
          ))}
      </div>
    </>
  );
}

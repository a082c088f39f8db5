import { useState } from 'react';
import { DownloadCard } from '@/components/archive/DownloadCard';
import { Confirm } from '@/components/shell/Confirm';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { counted, t } from '@/lib/values/wording';
import type { Folder } from '@/lib/workspace/overview';
import { DraftList } from './DraftList';
import { folderName, titleOf } from './names';
import type { WorkspaceAccess } from './use-workspace';

/** One reporter's drafts and archive. */
export function FolderView({
  folder,
  archive,
  act,
  refresh,
  onEdit,
}: WorkspaceAccess & { folder: Folder; onEdit: () => void }) {
  const say = useSay();
  const { reporter, drafts, downloads } = folder;
  const [length, setLength] = useState(5);
  const name = say(folderName(folder));
  const place = [
    [reporter?.street, reporter?.building],
    [reporter?.postCode, reporter?.city],
  ]
    .map((parts) => parts.filter(Boolean).join(' '))
    .filter(Boolean)
    .join(', ');
  const fileCount = downloads.flatMap(({ files }) => files).length;
  const lost = [
    counted(drafts.length, t('kladde', 'draft'), t('kladder', 'drafts')),
    counted(fileCount, t('arkiveret fil', 'archived file'), t('arkiverede filer', 'archived files')),
  ].map((part) => say(part));
  const idsOf = (records: readonly { id: string }[]) => records.map(({ id }) => id);

  return (
    <Card title={name} className="folder">
      <p className="row-actions">
        {place && <span className="muted">{place}</span>}
        {reporter && (
          <button className="link-button" onClick={onEdit}>
            {say('Ret oplysningerne', 'Change the details')}
            <span className="sr-only">: {name}</span>
          </button>
        )}
        <Confirm
          question={say(`Slet ${name} med ${lost.join(' og ')}?`, `Delete ${name} with ${lost.join(' and ')}?`)}
          onConfirm={() =>
            act((host) =>
              host.erase({ reporter: reporter?.number, drafts: idsOf(drafts), downloads: idsOf(downloads) }),
            )
          }
        >
          {reporter ? say('Slet virksomheden', 'Delete the company') : say('Slet dem alle', 'Delete them all')}
          <span className="sr-only">: {name}</span>
        </Confirm>
      </p>
      {drafts.length + downloads.length === 0 && (
        <p className="muted">
          {say(
            'Ingen kladder endnu. Virksomheden kan vælges, når du starter en indberetning.',
            'No drafts yet. The company can be chosen when you start a report.',
          )}
        </p>
      )}
      {drafts.length > 0 && (
        <>
          <h3 className="h5">{say('Kladder', 'Drafts')}</h3>
          <DraftList drafts={drafts} act={act} />
        </>
      )}
      {downloads.length > 0 && <h3 className="h5">{say('Arkiv', 'Archive')}</h3>}
      {downloads.slice(0, length).map((download) => (
        <DownloadCard key={download.id} download={download} archive={archive} onMarked={refresh}>
          <Confirm
            question={say(
              'Slet fra arkivet? Så glemmer Klarfil, at det er afleveret, og kan komme til at lave det samme som en ny indberetning.',
              'Delete from the archive? Klarfil then forgets that it was handed in, and may make the same report again as new.',
            )}
            onConfirm={() => act((host) => host.erase({ downloads: [download.id] }))}
          >
            {say('Slet fra arkivet', 'Delete from the archive')}
            <span className="sr-only">: {say(titleOf(download))}</span>
          </Confirm>
        </DownloadCard>
      ))}
      <ShowMore remaining={downloads.length - length} onClick={() => setLength(length + 20)} />
    </Card>
  );
}

import { useState } from 'react';
import { Confirm } from '@/components/shell/Confirm';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { Option } from '@/lib/values/option';
import { counted, t } from '@/lib/values/wording';
import { folderName } from '@/lib/workspace/folders';
import type { Folder } from '@/lib/workspace/overview';
import { ClientArchive } from './ClientArchive';
import { ClientDetails } from './ClientDetails';
import { DraftList } from './DraftList';
import { HandOver } from './HandOver';
import { OwedFilings, SkipButton } from './OwedFilings';
import { PageHeading } from './PageHeading';
import { hrefOfPlace } from './place';
import { StorageNotices } from './StorageNotices';
import type { WorkspaceAccess } from './use-workspace';
import { byUrgency, rowsOf } from './work-rows';
import { WorkTable } from './WorkTable';

interface Props {
  folder: Folder;
  access: WorkspaceAccess;
}

function DeleteFolder({ folder, access }: Props) {
  const say = useSay();
  const language = useLanguage();
  const { reporter, drafts, downloads } = folder;
  const name = say(folderName(folder));
  const lost = [
    counted(drafts.length, t('kladde', 'draft'), t('kladder', 'drafts')),
    counted(
      downloads.flatMap(({ files }) => files).length,
      t('arkiveret fil', 'archived file'),
      t('arkiverede filer', 'archived files'),
    ),
  ].map((part) => say(part));
  const idsOf = (records: readonly { id: string }[]) => records.map(({ id }) => id);
  const erase = () =>
    access.act(async (host) => {
      await host.erase({ reporter: reporter?.number, drafts: idsOf(drafts), downloads: idsOf(downloads) });
      window.location.replace(hrefOfPlace(language));
    });
  return (
    <div className="screen-only">
      <Confirm
        question={say(`Slet ${name} med ${lost.join(' og ')}?`, `Delete ${name} with ${lost.join(' and ')}?`)}
        onConfirm={erase}
      >
        {reporter ? say('Slet kunden', 'Delete the client') : say('Slet dem alle', 'Delete them all')}
      </Confirm>
    </div>
  );
}

/** One client's work, details, drafts and archive. Examples, and drafts with no client yet, have such a page too. */
export function ClientPage({ filings, download, ...props }: Props & { filings: readonly Option[]; download?: string }) {
  const say = useSay();
  const { folder, access } = props;
  const { reporter, drafts } = folder;
  const [sorting, setSorting] = useState(byUrgency);
  const rows = rowsOf([folder]).filter(({ work }) => work);

  return (
    <>
      <PageHeading title={say(folderName(folder))} />
      <div className="stack page-cards">
        <StorageNotices {...access} />
        {rows.length > 0 && (
          <Card title={say('Perioder', 'Periods')}>
            <WorkTable
              isOneClient
              rows={rows}
              sorting={sorting}
              onSort={setSorting}
              actions={(work) => <SkipButton work={work} {...props} />}
            />
          </Card>
        )}
        {reporter && (
          <div className="with-aside is-top-aligned">
            <OwedFilings filings={filings} {...props} />
            <div className="stack">
              <ClientDetails id={folder.id} reporter={reporter} />
              <HandOver number={reporter.number} {...access} />
            </div>
          </div>
        )}
        {drafts.length > 0 && (
          <Card title={say('Kladder', 'Drafts')}>
            <DraftList drafts={drafts} act={access.act} />
          </Card>
        )}
        <ClientArchive wanted={download} {...props} />
        <DeleteFolder {...props} />
      </div>
    </>
  );
}

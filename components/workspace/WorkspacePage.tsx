'use client';

import { lazy, Suspense, useState } from 'react';
import { Busy } from '@/components/shell/Busy';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { SearchField } from '@/components/shell/SearchField';
import { Card } from '@/components/ui/Card';
import type { Reporter } from '@/lib/core/definition/reporter';
import { fold } from '@/lib/values/fold';
import { FolderView } from './FolderView';
import { folderName } from './names';
import { askToPersist } from './persist';
import { SharedValues } from './SharedValues';
import { BackupReminder, StorageNotices } from './StorageNotices';
import { useWorkspace } from './use-workspace';
import './workspace.css';

const ReporterForm = lazy(async () => ({ default: (await import('./ReporterForm')).ReporterForm }));

const maxWithoutSearch = 3;

export function WorkspacePage() {
  const say = useSay();
  const language = useLanguage();
  const access = useWorkspace();
  const { workspace, hasFailed, act } = access;
  const [editing, setEditing] = useState<{ reporter?: Reporter }>();
  const [search, setSearch] = useState('');
  const folders = workspace?.folders ?? [];

  if (editing) {
    const close = () => {
      setEditing(undefined);
      document.getElementById('main')?.focus();
    };
    return (
      <div className="narrow-page">
        <h1>
          {editing.reporter
            ? say(`Virksomhed ${editing.reporter.number}`, `Company ${editing.reporter.number}`)
            : say('Ny virksomhed', 'New company')}
        </h1>
        <p>
          {say(
            'Du kan genbruge oplysningerne i nye indberetninger. Dine nuværende kladder ændres ikke.',
            'You can reuse the details in new reports. Your existing drafts are not changed.',
          )}
        </p>
        <Card className="page-cards">
          <Suspense fallback={<Busy />}>
            <ReporterForm
              reporter={editing.reporter}
              others={folders.map(({ key }) => key)}
              onCancel={close}
              onSave={(reporter) => {
                act((host) => host.saveReporter(reporter).then(close).then(askToPersist));
              }}
            />
          </Suspense>
        </Card>
        <StorageNotices {...access} />
      </div>
    );
  }

  const found = folders.filter((folder) => fold(say(folderName(folder))).includes(fold(search)));
  return (
    <div className="narrow-page">
      <h1>{say('Kladder og arkiv', 'Drafts and archive')}</h1>
      <p>
        {say(
          'Her er hver virksomheds kladder og de filer, du har hentet. Giv hver fil en status, så Klarfil ved, hvad myndigheden har fået. Skal noget rettes, så åbn kladden.',
          "Here are each company's drafts and the files that you have downloaded. Give each file a status, so that Klarfil knows what the authority has received. To correct something, open its draft.",
        )}
      </p>
      <div className="stack page-cards">
        <StorageNotices {...access} />
        {workspace?.needsBackup && <BackupReminder />}
        {!workspace && !hasFailed && <Busy />}
        <div className="workspace-tools">
          {(folders.length > maxWithoutSearch || search) && (
            <SearchField label={say('Find en virksomhed', 'Find a company')} value={search} onChange={setSearch} />
          )}
          {workspace && !workspace.isShared && (
            <button className="button button-secondary" onClick={() => setEditing({})}>
              {say('Tilføj en virksomhed', 'Add a company')}
            </button>
          )}
        </div>
        {workspace && folders.length === 0 && (
          <Card>
            {say('Her er ikke noget endnu.', 'There is nothing here yet.')}{' '}
            <a href={hrefOf(language)}>{say('Start en indberetning', 'Start a report')}</a> {say('eller', 'or')}{' '}
            <a href={hrefOf(language, 'storage')}>{say('gendan en sikkerhedskopi', 'restore a backup')}</a>.
          </Card>
        )}
        {search && found.length === 0 && (
          <p role="status">{say('Ingen virksomheder passer.', 'No companies match.')}</p>
        )}
        {found.map((folder) => (
          <FolderView
            key={folder.key}
            {...access}
            folder={folder}
            onEdit={() => setEditing({ reporter: folder.reporter })}
          />
        ))}
        <SharedValues {...access} />
      </div>
    </div>
  );
}

import { HelpLink } from '@/components/help/HelpLink';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { pageTitles } from '@/components/shell/pages';
import { Card } from '@/components/ui/Card';
import { folderName } from '@/lib/workspace/folders';
import { AllWork, type Query } from './AllWork';
import { CalendarButton } from './CalendarButton';
import { hrefOfPlace } from './place';
import { SharedValues } from './SharedValues';
import { BackupReminder, StorageNotices } from './StorageNotices';
import type { WorkspaceAccess } from './use-workspace';

interface Props {
  access: WorkspaceAccess;
  query: Query;
  onQuery: (query: Query) => void;
}

export function ClientsPage({ access, ...table }: Props) {
  const say = useSay();
  const language = useLanguage();
  const { workspace, hasFailed } = access;
  const folders = workspace?.folders ?? [];
  const examples = folders.find(({ key }) => key === 'examples');
  const nameless = folders.filter(({ reporter }) => reporter && !reporter.name);
  const hasWork = folders.some((folder) => folder !== examples);

  return (
    <>
      <div className="page-head">
        <h1>{say(pageTitles.workspace)}</h1>
        <div className="actions screen-only">
          <HelpLink page="clients" />
          {!workspace?.isShared && (
            <>
              <a className="button button-secondary" href={hrefOfPlace(language, { view: 'new' })}>
                {say('Tilføj en kunde', 'Add a client')}
              </a>
              <a className="button button-secondary" href={hrefOfPlace(language, { view: 'import' })}>
                {say('Indlæs kundeliste', 'Import a client list')}
              </a>
            </>
          )}
          <a className="button button-primary" href={hrefOf(language)}>
            {say('Ny indberetning', 'New report')}
          </a>
        </div>
      </div>
      <div className="stack page-cards">
        <StorageNotices {...access} />
        {workspace?.needsBackup && <BackupReminder />}
        {nameless.length > 0 && (
          <Alert tone="note">
            <span className="row-actions">
              {say('Giv disse kunder et navn:', 'Give these clients a name:')}
              {nameless.map((folder) => (
                <a key={folder.key} href={hrefOfPlace(language, { client: folder.id, view: 'edit' })}>
                  {say(folderName(folder))}
                </a>
              ))}
            </span>
          </Alert>
        )}
        {!workspace && !hasFailed && <Busy />}
        {hasWork && <AllWork folders={folders} {...table} />}
        {workspace && !hasWork && (
          <Card>
            <p>
              {say(
                'Her er ikke noget endnu. Indlæs din kundeliste, så viser Klarfil, hvad hver kunde skal indberette, og hvornår. Indberetter du kun for din egen virksomhed, kommer den med, når du starter en indberetning.',
                'There is nothing here yet. Import your list of clients, and Klarfil shows what each must file, and when. If you file only for your own company, it appears when you start a report.',
              )}
            </p>
            <a href={hrefOf(language, 'storage')}>{say('Gendan en sikkerhedskopi', 'Restore a backup')}</a>
          </Card>
        )}
        <div className="row-actions screen-only">
          <CalendarButton {...access} />
          {examples && <a href={hrefOfPlace(language, { client: examples.id })}>{say(folderName(examples))}</a>}
        </div>
        <SharedValues {...access} />
      </div>
    </>
  );
}

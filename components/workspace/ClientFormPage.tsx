import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { Reporter } from '@/lib/core/definition/reporter';
import type { Folder } from '@/lib/workspace/overview';
import { PageHeading } from './PageHeading';
import { askToPersist } from './persist';
import { hrefOfPlace } from './place';
import { ReporterForm } from './ReporterForm';
import { StorageNotices } from './StorageNotices';
import type { WorkspaceAccess } from './use-workspace';

interface Props {
  folder?: Folder;
  access: WorkspaceAccess;
  onSave: () => void;
}

/** Adds a client, or changes the details of that folder's. */
export function ClientFormPage({ folder, access, onSave }: Props) {
  const say = useSay();
  const language = useLanguage();
  const open = (client?: string) => window.location.replace(hrefOfPlace(language, { client }));
  const save = (reporter: Reporter) =>
    access.act(async (host) => {
      const ids = await host.changeClients([{ reporter }]);
      onSave();
      open(ids === 'off' ? undefined : ids[0]);
      void askToPersist();
    });

  return (
    <div className="narrow-page">
      <PageHeading
        title={folder ? say(`Kunde ${folder.key}`, `Client ${folder.key}`) : say('Ny kunde', 'New client')}
      />
      <p>
        {say(
          'Nye indberetninger bliver udfyldt med oplysningerne. Dine nuværende kladder ændres ikke.',
          'New reports are filled in with the details. Your existing drafts are not changed.',
        )}
      </p>
      <Card className="page-cards">
        <ReporterForm
          reporter={folder?.reporter}
          others={access.workspace?.folders.map(({ key }) => key) ?? []}
          onCancel={() => open(folder?.id)}
          onSave={save}
        />
      </Card>
      <StorageNotices {...access} />
    </div>
  );
}

import { Collapsible } from '@/components/shell/Collapsible';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { BackupForm } from '@/components/storage/BackupForm';
import { Card } from '@/components/ui/Card';
import type { WorkspaceAccess } from './use-workspace';

/** Gives one client to a colleague as a file. */
export function HandOver({ number, act }: Pick<WorkspaceAccess, 'act'> & { number: string }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <Card title={say('Giv kunden til en kollega', 'Hand the client to a colleague')} className="screen-only">
      <p>
        {say(
          'Kundens oplysninger, kladder og arkiv kommer med i én fil, og du beholder det hele. Har både du og din kollega rettet i en kladde, når filen kommer retur, bevares begge udgaver.',
          "The client's details, drafts and archive go in one file, and you keep it all. If you have both changed a draft when the file comes back, both versions are kept.",
        )}{' '}
        <a href={hrefOf(language, 'storage')}>
          {say('Tag en fil fra en kollega ind', 'Take in a file from a colleague')}
        </a>
      </p>
      <Collapsible title={say('Lav filen', 'Make the file')}>
        <BackupForm
          act={act}
          make={(host, passphrase) => host.handOver(number, passphrase)}
          button={say('Hent kunden som fil', 'Download the client as a file')}
          advice={say(
            'Din kollega slipper den på Klarfils forside. Giv adgangskoden ad en anden vej end filen.',
            "Your colleague drops it on Klarfil's front page. Send any passphrase by another route than the file.",
          )}
        />
      </Collapsible>
    </Card>
  );
}

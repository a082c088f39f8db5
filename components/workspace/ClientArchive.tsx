import { useEffect, useRef, useState } from 'react';
import { DownloadCard } from '@/components/archive/DownloadCard';
import { Confirm } from '@/components/shell/Confirm';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import type { Folder } from '@/lib/workspace/overview';
import { titleOf } from './names';
import type { WorkspaceAccess } from './use-workspace';

interface Props {
  folder: Folder;
  access: WorkspaceAccess;
  /** The id of a download to bring into view. */
  wanted?: string;
}

export function ClientArchive({ folder: { downloads }, access: { archive, act, refresh }, wanted }: Props) {
  const say = useSay();
  const [chosenLength, setLength] = useState(5);
  const length = Math.max(chosenLength, downloads.findIndex(({ id }) => id === wanted) + 1);
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.focus(), [wanted]);
  if (downloads.length === 0) return null;

  return (
    <section className="client-archive">
      <h2 className="h3">{say('Arkiv', 'Archive')}</h2>
      <div className="stack">
        {downloads.slice(0, length).map((download) => (
          <div key={download.id} tabIndex={-1} ref={download.id === wanted ? card : undefined}>
            <DownloadCard download={download} archive={archive} onMarked={refresh}>
              <Confirm
                question={say(
                  'Slet fra arkivet, med kvittering og revisionsgrundlag? Så glemmer Klarfil, at det er afleveret, og kan komme til at lave det samme som en ny indberetning.',
                  'Delete from the archive, with its receipt and audit basis? Klarfil then forgets that it was handed in, and may make the same report again as new.',
                )}
                onConfirm={() => act((host) => host.erase({ downloads: [download.id] }))}
              >
                {say('Slet fra arkivet', 'Delete from the archive')}
                <span className="sr-only">: {say(titleOf(download))}</span>
              </Confirm>
            </DownloadCard>
          </div>
        ))}
      </div>
      <ShowMore remaining={downloads.length - length} onClick={() => setLength(length + 20)} />
    </section>
  );
}

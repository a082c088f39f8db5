import { proxy } from 'comlink';
import { useState } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { useDraft } from '@/components/wizard/context';
import { formatNumber } from '@/lib/values/number';
import { t, type Wording } from '@/lib/values/wording';
import type { ResultView } from '@/lib/worker/views';

const notArchived = {
  saved: undefined,
  failed: t(
    'Filen er hentet, men kunne ikke gemmes i arkivet. Gem den selv: den skal bruges, hvis noget skal rettes.',
    'The file has been downloaded, but could not be saved in the archive. Keep it yourself: it is needed if anything must be corrected.',
  ),
  off: t(
    'Filen gemmes ikke i arkivet på en delt computer. Tag den med, og slet den fra mappen med hentede filer.',
    'On a shared computer the file is not kept in the archive. Take it with you, and delete it from the downloads folder.',
  ),
};

/** A file's index, or all of them as a zip. */
type Wanted = number | 'all';

const beingMade = t('Laver filen …', 'Making the file …');

interface Props extends Pick<ResultView, 'files'> {
  /** Whether downloading is the next thing to do. */
  isPrimary: boolean;
  onDownloaded: () => void;
}

export function FileList({ files, isPrimary, onDownloaded }: Props) {
  const say = useSay();
  const language = useLanguage();
  const { session, refresh, fail } = useDraft();
  const [making, setMaking] = useState<Wanted>();
  const [fetched, setFetched] = useState<Wanted[]>([]);
  const [done, setDone] = useState<number>();
  const [length, setLength] = useState(10);
  const [problem, setProblem] = useState<Wording>();

  const download = async (wanted: Wanted) => {
    if (making !== undefined) return;
    setMaking(wanted);
    const result = await session.submissions.take(wanted, proxy(setDone)).finally(() => {
      setMaking(undefined);
      setDone(undefined);
    });
    if ('file' in result) {
      saveFile(result.file);
      setFetched([...fetched, wanted]);
    }
    setProblem('file' in result ? notArchived[result.storeResult] : result.problem.message);
    await refresh();
    onDownloaded();
  };

  const statusOf = (wanted: Wanted) => (
    <span role="status">
      {making === wanted ? say(beingMade) : fetched.includes(wanted) && say('Hentet', 'Downloaded')}
    </span>
  );

  const areMany = files.length > 3;
  const all = files.length > 1 && !files.some(({ name }) => name.endsWith('.zip')) && (
    <p className="row-actions">
      <button
        className={areMany ? `button ${isPrimary ? 'button-primary' : 'button-secondary'}` : 'link-button'}
        onClick={() => void download('all').catch(fail)}
      >
        {say('Hent dem alle som én zip-fil', 'Download them all as one zip file')}
      </button>
      {statusOf('all')}
    </p>
  );

  return (
    <Card title={files.length > 1 ? say('Dine filer', 'Your files') : say('Din fil', 'Your file')}>
      {areMany && all}
      <ul className="entries files">
        {files.slice(0, length).map(({ name, size }, index) => (
          <li key={name}>
            <span>
              <strong>{name}</strong>
              <span className="muted file-state">
                {size !== undefined && <span>{formatNumber(Math.ceil(size / 1000), language)} kB</span>}
                {statusOf(index)}
              </span>
            </span>
            <button
              className={`button ${isPrimary && index === 0 && !areMany ? 'button-primary' : 'button-secondary'}`}
              onClick={() => void download(index).catch(fail)}
            >
              {say('Hent', 'Download')} {name.split('.').at(-1)?.toUpperCase()}
              <span className="sr-only"> {name}</span>
            </button>
          </li>
        ))}
      </ul>
      <ShowMore remaining={files.length - length} onClick={() => setLength(length + 50)} />
      {!areMany && all}
      {making !== undefined && done !== undefined && (
        <p className="row-actions">
          <progress value={done} aria-label={say(beingMade)} />
          <button className="link-button" onClick={() => void session.submissions.cancel().catch(fail)}>
            {say('Annullér', 'Cancel')}
          </button>
        </p>
      )}
      {problem && (
        <Alert tone="warning" role="alert">
          {say(problem)}
        </Alert>
      )}
    </Card>
  );
}

import { useState } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import { formatNumber } from '@/lib/values/number';
import type { ResultView } from '@/lib/worker/views';

export function FileList({ files }: Pick<ResultView, 'files'>) {
  const say = useSay();
  const language = useLanguage();
  const { session, fail } = useDraft();
  const [making, setMaking] = useState<number>();

  const download = async (index: number) => {
    setMaking(index);
    saveFile(await (await session.results()).file(index));
    setMaking(undefined);
  };

  const downloadAll = async () => saveFile(await (await session.results()).zip());

  return (
    <>
      <ul className="entries files">
        {files.map(({ name, size }, index) => (
          <li key={name}>
            <span>
              <strong>{name}</strong>
              <span className="muted" role="status">
                {making === index
                  ? say('Laver filen …', 'Making the file …')
                  : size && `${formatNumber(Math.ceil(size / 1000), language)} kB`}
              </span>
            </span>
            <button
              className={`button ${index === 0 ? 'button-primary' : 'button-secondary'}`}
              onClick={() => making === undefined && void download(index).catch(fail)}
            >
              {say('Hent', 'Download')} {name.split('.').at(-1)?.toUpperCase()}
              <span className="sr-only"> {name}</span>
            </button>
          </li>
        ))}
      </ul>
      {files.length > 1 && (
        <p>
          <button className="link-button" onClick={() => void downloadAll().catch(fail)}>
            {say('Hent dem alle som én zip-fil', 'Download them all as one zip file')}
          </button>
        </p>
      )}
    </>
  );
}

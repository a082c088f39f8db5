'use client';

import { useEffect, useState } from 'react';
import { countsInWords } from '@/components/findings/counts';
import { FileFindings } from '@/components/findings/FileFindings';
import { atFirst, useShown } from '@/components/findings/shown';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { Fold } from '@/components/shell/Fold';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import type { Filing } from '@/lib/core/definition/filing';
import type { Summary } from '@/lib/core/results/summary';
import { t, type Wording } from '@/lib/values/wording';
import { startWorker, workerFailed } from '@/lib/worker/start';
import type { FindingsView } from '@/lib/worker/views';
import { FileQueue } from './FileQueue';
import { FileSummaries } from './FileSummaries';

function Advice({ kinds, hasErrors }: { kinds: string; hasErrors: boolean }) {
  const say = useSay();
  const language = useLanguage();
  if (!kinds) {
    return (
      <>
        {say(
          'Her kan Klarfil kun læse færdige indberetninger. Har du et regneark, så',
          'Here Klarfil can read only finished reports. If you have a spreadsheet,',
        )}{' '}
        <a href={hrefOf(language)}>
          {say('start en indberetning, og indlæs det der', 'start a report and import it there')}
        </a>
        .
      </>
    );
  }
  return hasErrors
    ? say(
        `Kontrolleret som ${kinds}. Ret fejlene dér, hvor filen blev lavet, og vælg den igen.`,
        `Checked as ${kinds}. Correct the errors where the file was made, and choose it again.`,
      )
    : say(
        `Kontrolleret som ${kinds}. Myndigheden kan have kontroller, som ikke er offentliggjort.`,
        `Checked as ${kinds}. The authority may have checks that are not published.`,
      );
}

/** Checks the files in a worker of their own, which is stopped if the user changes the list meanwhile. */
function Verdict({ files }: { files: readonly File[] }) {
  const say = useSay();
  const { shown, showMore } = useShown();
  const [checked, setChecked] = useState<
    { worker: ReturnType<typeof startWorker>; kinds: Wording[]; summaries: readonly Summary[] } | 'failed'
  >();
  const [view, setView] = useState<FindingsView>();

  useEffect(() => {
    const worker = startWorker();
    Promise.race([worker.api.check(files), worker.crashed]).then(
      ({ recognised, summaries }) => setChecked({ worker, summaries, kinds: recognised.map(({ title }) => title) }),
      () => setChecked('failed'),
    );
    return worker.stop;
  }, [files]);
  useEffect(() => {
    if (typeof checked === 'object')
      checked.worker.api.findings(atFirst, shown).then(setView, () => setChecked('failed'));
  }, [checked, shown]);

  if (checked === 'failed')
    return (
      <Alert tone="error" role="alert">
        {say(workerFailed.message)}
      </Alert>
    );
  if (!checked || !view) return <Busy doing={t('Kontrollerer …', 'Checking …')} />;

  const { counts, groups } = view;
  const kinds = [...new Set(checked.kinds.map((kind) => say(kind)))].join(', ');
  return (
    <>
      <Alert
        role="status"
        tone={counts.error > 0 ? 'error' : counts.warning > 0 ? 'warning' : 'success'}
        title={groups.length > 0 ? say(countsInWords(counts)) : say('Ingen fejl', 'No errors')}
      >
        <Advice kinds={kinds} hasErrors={counts.error > 0} />
      </Alert>
      <FileFindings groups={groups} onMore={showMore} />
      <FileSummaries summaries={checked.summaries} />
    </>
  );
}

type Kind = Pick<Filing, 'title' | 'authority'>;

function KnownKinds({ kinds }: { kinds: readonly Kind[] }) {
  const say = useSay();
  const authorities = [...new Set(kinds.map(({ authority }) => say(authority)))];
  return (
    <Fold title={say('Filer, som Klarfil kender', 'Files that Klarfil knows')}>
      {authorities.map((name) => (
        <section key={name}>
          <h2 className="h5">{name}</h2>
          <ul>
            {kinds.map(({ title, authority }) => say(authority) === name && <li key={title.en}>{say(title)}</li>)}
          </ul>
        </section>
      ))}
    </Fold>
  );
}

export function CheckPage({ kinds }: { kinds: readonly Kind[] }) {
  const say = useSay();
  const [{ files, round }, setQueue] = useState({ files: [] as File[], round: 0 });

  return (
    <>
      <h1>{say('Kontrollér en fil', 'Check a file')}</h1>
      <p className="font-lead">
        {say(
          'Find fejlene i en færdig indberetningsfil, uanset hvem der har lavet den, eller læs en fil, du har hentet hos en myndighed.',
          'Find the errors in a finished file, whoever made it, or read a file that you have fetched from an authority.',
        )}
      </p>
      <p>
        {say(
          'Hører flere filer sammen, så vælg dem alle, i den orden de er indberettet. De bliver hverken ændret, gemt eller sendt nogen steder hen.',
          'If several files belong together, choose them all, in filing order. They are not changed, stored or sent anywhere.',
        )}
      </p>
      <KnownKinds kinds={kinds} />
      <FileQueue files={files} onChange={(changed) => setQueue({ files: changed, round: round + 1 })} />
      {files.length > 0 && <Verdict key={round} files={files} />}
    </>
  );
}

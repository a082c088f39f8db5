'use client';

import { useEffect, useEffectEvent, useState } from 'react';
import { countsInWords, toneOf } from '@/components/findings/counts';
import { FileFindings } from '@/components/findings/FileFindings';
import { initialLimit, useFindingLimits } from '@/components/findings/use-finding-limits';
import { HelpLink } from '@/components/help/HelpLink';
import { withoutOtherFiles } from '@/components/schemas/SchemaButtons';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { Collapsible } from '@/components/shell/Collapsible';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { useHandedFiles } from '@/components/shell/hand-over';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { Filing } from '@/lib/core/definition/filing';
import type { Summary } from '@/lib/core/results/summary';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { startWorker, workerFailed, workerNotStarted } from '@/lib/worker/start';
import type { FindingsView } from '@/lib/worker/views';
import { CheckSchemas, schemasAmong } from './CheckSchemas';
import { FileQueue, inFilingOrder } from './FileQueue';
import { FileSummaries } from './FileSummaries';

function Advice({ fileTypes, hasErrors }: { fileTypes: string; hasErrors: boolean }) {
  const say = useSay();
  const language = useLanguage();
  if (!fileTypes) {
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
        `Kontrolleret som ${fileTypes}. Ret fejlene dér, hvor filen blev lavet, og vælg den igen.`,
        `Checked as ${fileTypes}. Correct the errors where the file was made, and choose it again.`,
      )
    : say(
        `Kontrolleret som ${fileTypes}. Myndigheden kan have kontroller, som ikke er offentliggjort.`,
        `Checked as ${fileTypes}. The authority may have checks that are not published.`,
      );
}

interface Queue {
  readonly files: readonly File[];
  readonly schemas: readonly File[];
}

/** Checks the files in a worker of their own, which is stopped if the user changes the list meanwhile. */
function CheckResult({ files, schemas, onChange }: Queue & { onChange: (queue: Queue) => void }) {
  const say = useSay();
  const { limits, showMore } = useFindingLimits();
  const [checked, setChecked] = useState<{
    worker: ReturnType<typeof startWorker>;
    fileTypes: Wording[];
    summaries: readonly Summary[];
  }>();
  const [problem, setProblem] = useState<Problem>();
  const [view, setView] = useState<FindingsView>();

  const moveToSchemas = useEffectEvent((names: readonly string[]) =>
    onChange({
      files: files.filter(({ name }) => !names.includes(name)),
      schemas: files.filter(({ name }) => names.includes(name)),
    }),
  );

  useEffect(() => {
    const worker = startWorker();
    const check = async () => {
      const schemaZips = await worker.api.schemaZips(files);
      if (schemaZips.length > 0) return moveToSchemas(schemaZips);
      const result = await worker.api.check(files, schemas);
      if ('problem' in result) return setProblem(result.problem);
      setChecked({ worker, summaries: result.summaries, fileTypes: result.recognised.map(({ title }) => title) });
    };
    Promise.race([check(), worker.crashed]).catch((thrown: unknown) => setProblem(workerNotStarted(thrown)));
    return worker.stop;
  }, [files, schemas]);
  useEffect(() => {
    checked?.worker.api.findings(initialLimit, limits).then(setView, () => setProblem(workerFailed));
  }, [checked, limits]);

  if (problem) return <ErrorAlert message={problem.message} />;
  if (!checked || !view) return <Busy label={t('Kontrollerer …', 'Checking …')} />;

  const { counts, groups } = view;
  const fileTypes = [...new Set(checked.fileTypes.map((title) => say(title)))].join(', ');
  return (
    <div className="check-result">
      <Alert
        role="status"
        tone={toneOf(counts)}
        title={groups.length > 0 ? say(countsInWords(counts)) : say('Ingen fejl', 'No errors')}
      >
        <Advice fileTypes={fileTypes} hasErrors={counts.error > 0} />
      </Alert>
      <FileFindings groups={groups} onMore={showMore} />
      <FileSummaries summaries={checked.summaries} />
    </div>
  );
}

type FileType = Pick<Filing, 'title' | 'authority'>;

function KnownFileTypes({ fileTypes }: { fileTypes: readonly FileType[] }) {
  const say = useSay();
  const authorities = [...new Set(fileTypes.map(({ authority }) => say(authority)))];
  return (
    <Collapsible title={say('Filer, som Klarfil kender', 'Files that Klarfil knows')}>
      {authorities.map((name) => (
        <section key={name}>
          <h2 className="h5">{name}</h2>
          <ul>
            {fileTypes.map(({ title, authority }) => say(authority) === name && <li key={title.en}>{say(title)}</li>)}
          </ul>
        </section>
      ))}
    </Collapsible>
  );
}

export function CheckPage({ fileTypes }: { fileTypes: readonly FileType[] }) {
  const say = useSay();
  const [{ files, schemas, round }, setQueue] = useState<Queue & { round: number }>({
    files: [],
    schemas: [],
    round: 0,
  });
  const change = (changed: Partial<Queue>) => setQueue((queue) => ({ ...queue, ...changed, round: queue.round + 1 }));
  const takeSchemas = (given: File[]) => {
    const found = schemasAmong(given);
    if (found.length > 0) change({ schemas: withoutOtherFiles(found) });
    return given.filter((file) => !found.includes(file));
  };
  useHandedFiles('check', (handed) => change({ files: inFilingOrder(handed.files) }));

  return (
    <>
      <div className="page-head">
        <h1>{say('Kontrollér en fil', 'Check a file')}</h1>
        <HelpLink page="any-filing#check" />
      </div>
      <p className="font-lead">
        {say(
          'Find fejlene i en færdig indberetningsfil, uanset hvem der har lavet den, eller læs en fil, du har hentet hos en myndighed.',
          'Find the errors in a finished file, whoever made it, or read a file that you have fetched from an authority.',
        )}
      </p>
      <div className="with-aside page-cards">
        <FileQueue files={files} divert={takeSchemas} onChange={(changed) => change({ files: changed })} />
        <Card>
          <p>
            {say(
              'Hører flere filer sammen, så vælg dem alle i den rækkefølge, de er indberettet. De bliver hverken ændret, gemt eller sendt nogen steder hen.',
              'If several files belong together, choose them all, in filing order. They are not changed, stored or sent anywhere.',
            )}
          </p>
          <KnownFileTypes fileTypes={fileTypes} />
          <CheckSchemas files={schemas} onChange={(changed) => change({ schemas: changed })} />
        </Card>
      </div>
      {files.length > 0 && <CheckResult key={round} files={files} schemas={schemas} onChange={change} />}
    </>
  );
}

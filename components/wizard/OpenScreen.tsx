import { useState } from 'react';
import { FileQueue, inFilingOrder } from '@/components/check/FileQueue';
import { FileFindings } from '@/components/findings/FileFindings';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useHandedFiles } from '@/components/shell/hand-over';
import { Heading } from '@/components/shell/Heading';
import { useSay } from '@/components/shell/language';
import { StartNext } from '@/components/workspace/StartNext';
import { ALREADY_FILED, DETAILS, takesPrevious } from '@/lib/core/definition/filing';
import { t } from '@/lib/values/wording';
import type { FindingsView } from '@/lib/worker/views';
import { useDraft } from './context';

/** A draft that did not build on a file that has been filed would report everything a second time. */
function AskIfFiled({ files }: { files: readonly File[] }) {
  const say = useSay();
  const { session, change, goTo, fail } = useDraft();
  const answer = async (isFiled: boolean) => {
    if (isFiled) await session.setPrevious(files);
    const cells = { [ALREADY_FILED]: isFiled ? 'ja' : 'nej' };
    await change(session.edit([{ kind: 'set', table: DETAILS, row: 0, cells }]));
    goTo({});
  };
  return (
    <>
      <h2 className="h3">{say('Har myndigheden modtaget filen?', 'Has the authority received the file?')}</h2>
      <p>
        {say(
          'Svarer du ja, tager Klarfil kun det med, du ændrer. Svarer du nej, bliver kladden en helt ny indberetning. Svar nej, hvis filen blev afvist.',
          'If you answer yes, Klarfil writes only what you change. If you answer no, the draft becomes a whole new report. Answer no if the file was rejected.',
        )}
      </p>
      <div className="actions">
        <button className="button button-primary" onClick={() => void answer(true).catch(fail)}>
          {say('Ja, lav en rettelse', 'Yes, make a correction')}
        </button>
        <button className="button button-secondary" onClick={() => void answer(false).catch(fail)}>
          {say('Nej, gå til kladden', 'No, go to the draft')}
        </button>
      </div>
    </>
  );
}

/** Starts a new draft from finished files. */
export function OpenScreen() {
  const say = useSay();
  const { filing, session, route, overview, refresh, hrefTo, fail } = useDraft();
  const [files, setFiles] = useState<File[]>([]);
  const [outcome, setOutcome] = useState<FindingsView | 'reading'>();
  const asksIfFiled = takesPrevious(filing) && ALREADY_FILED in filing.details.fields;

  const open = async (chosen: File[]) => {
    setFiles(chosen);
    setOutcome(chosen.length > 0 ? 'reading' : undefined);
    if (chosen.length === 0) return;
    const found = await session.openFiles(chosen);
    await refresh();
    setOutcome(found);
  };
  useHandedFiles(route.draft, (handed) => void open(inFilingOrder(handed.files)).catch(fail));

  return (
    <div className="narrow-page">
      <Heading context={say(filing.title)}>{say('Åbn en tidligere fil', 'Open an earlier file')}</Heading>
      <p>
        {say(
          'Filen bliver til en kladde, som du kan arbejde videre på. Selve filen ændres ikke.',
          'The file becomes a draft that you can work on. The file itself is not changed.',
        )}
      </p>
      <FileQueue files={files} onChange={(chosen) => void open(chosen).catch(fail)} />
      {outcome === 'reading' && <Busy label={t('Læser filen …', 'Reading the file …')} />}
      {typeof outcome === 'object' && (
        <>
          <Alert role="status" tone={outcome.counts.error > 0 ? 'error' : 'success'}>
            {outcome.counts.error > 0
              ? say('Filen kunne ikke åbnes.', 'The file could not be opened.')
              : say('Filen er åbnet som kladde.', 'The file has been opened as a draft.')}
          </Alert>
          <FileFindings groups={outcome.groups} />
          {outcome.counts.error === 0 && asksIfFiled && <AskIfFiled files={files} />}
          {outcome.counts.error === 0 && (
            <div className="actions">
              {!asksIfFiled && (
                <a className="button button-primary" href={hrefTo({})}>
                  {say('Gå til kladden', 'Go to the draft')}
                </a>
              )}
              {overview.save === 'saved' && (
                <StartNext
                  filing={filing.id}
                  label={filing.period.startNext}
                  after={route.draft}
                  className={asksIfFiled ? 'link-button' : 'button button-secondary'}
                />
              )}
            </div>
          )}
        </>
      )}
    </div>
  );
}

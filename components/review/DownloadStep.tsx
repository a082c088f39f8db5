import { useState } from 'react';
import { RequireMarkedDownloads, DraftDownloads } from '@/components/archive/RequireMarkedDownloads';
import { DraftFindings, useFindings } from '@/components/findings/DraftFindings';
import { DraftSchemas } from '@/components/schemas/DraftSchemas';
import { Busy } from '@/components/shell/Busy';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { takesPrevious, type Filing } from '@/lib/core/definition/filing';
import { t, type Wording } from '@/lib/values/wording';
import type { PeriodHistoryView } from '@/lib/worker/views';
import { isSubmitted } from '@/lib/workspace/status';
import { ErrorList, WarningList } from './FindingsInBrief';
import { HeadlineFigures } from './HeadlineFigures';
import { Result } from './Result';
import { LapsedReview } from './SignOff';
import { UnfinishedImports } from './UnfinishedImports';

/** Shows the result only once every statement is ticked. A change to the draft clears the ticks. */
function ConfirmedResult({ statements }: { statements: readonly Wording[] }) {
  const say = useSay();
  const [ticked, setTicked] = useState<string[]>([]);
  return (
    <>
      {statements.length > 0 && (
        <div className="surface">
          <fieldset>
            <legend className="surface-title">{say('Bekræft, før du henter', 'Confirm before you download')}</legend>
            {statements.map((statement, index) => (
              <div className="form-group-checkbox" key={statement.en}>
                <input
                  id={`confirm-${index}`}
                  className="form-checkbox"
                  type="checkbox"
                  onChange={({ target }) =>
                    setTicked(target.checked ? [...ticked, statement.en] : ticked.filter((one) => one !== statement.en))
                  }
                />
                <label className="form-label" htmlFor={`confirm-${index}`}>
                  {say(statement)}
                </label>
              </div>
            ))}
          </fieldset>
        </div>
      )}
      {statements.every(({ en }) => ticked.includes(en)) && <Result />}
    </>
  );
}

const sentBefore = t(
  'Jeg ved, at der allerede er indberettet for perioden, og vil også aflevere denne indberetning.',
  'I know that a report has been handed in for the period already, and this one should be handed in too.',
);
const archiveUnread = t(
  'Arkivet kunne ikke læses helt. Jeg har selv set efter, hvad der er afleveret for perioden.',
  'The archive could not be read in full. I have checked for myself what has been handed in for the period.',
);

const filedAsAnother = t(
  'Kladden er afleveret før med et andet nummer eller en anden periode. Jeg ved, at den indberetning stadig gælder hos myndigheden.',
  'This draft has been handed in before with another number or period. I know that the authority still holds the earlier report.',
);

/** A filing that builds on earlier files reports repeats through its own rules. */
const isRepeat = (filing: Filing, { downloads }: PeriodHistoryView) =>
  !takesPrevious(filing) && downloads.some(({ files }) => files.some(isSubmitted));

function CheckedResult({ history }: { history: PeriodHistoryView }) {
  const { filing, overview } = useDraft();
  const { view, showMore } = useFindings();
  // It follows only edits, so that handing the report in does not turn it into an unchanged correction.
  const result = useWorkerQuery(async (session) => ({ headline: await session.results.headline() }), overview.version);
  if (!view || !result) return <Busy />;
  if (!result.headline) return <ErrorList findings={view} />;

  const groups = view.groups.filter(({ findings }) => findings.some(({ confirm }) => confirm));
  const asked = groups.flatMap(({ findings }) => findings.flatMap(({ confirm }) => confirm ?? []));
  // A statement needs the finding that it confirms. The warnings among those are listed already.
  const notes = groups.filter(({ findings }) => findings[0]?.severity === 'note');
  const statements = [
    ...new Map(asked.map((statement) => [statement.en, statement])).values(),
    ...(isRepeat(filing, history) ? [sentBefore] : []),
    ...(history.wasFiledAsAnother ? [filedAsAnother] : []),
    ...(history.isComplete ? [] : [archiveUnread]),
  ];
  return (
    <>
      <HeadlineFigures headline={result.headline} />
      <LapsedReview />
      <WarningList findings={view} />
      {notes.length > 0 && (
        <div>
          <DraftFindings groups={notes} showMore={showMore} />
        </div>
      )}
      <ConfirmedResult key={overview.version} statements={statements} />
    </>
  );
}

export function DownloadStep() {
  const say = useSay();
  const { filing } = useDraft();
  return (
    <>
      <StepHeading />
      <RequireMarkedDownloads>
        {(history, reload, round) => (
          <div className="stack result">
            <UnfinishedImports />
            <DraftSchemas />
            <CheckedResult key={round} history={history} />
            {history.downloads.length > 0 && (
              <Collapsible
                title={say('Hentet før for perioden', 'Downloaded before for the period')}
                forceOpen={isRepeat(filing, history)}
              >
                <DraftDownloads downloads={history.downloads} onMarked={(given) => 'status' in given && reload()} />
              </Collapsible>
            )}
          </div>
        )}
      </RequireMarkedDownloads>
    </>
  );
}

import { useState } from 'react';
import { DraftFindings, useFindings } from '@/components/findings/DraftFindings';
import { ErrorsStand } from '@/components/findings/ErrorsStand';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import type { Wording } from '@/lib/values/wording';
import { Result } from './Result';

/** Holds the result back until each statement has been ticked. A change to the draft asks again. */
function Confirmed({ statements }: { statements: readonly Wording[] }) {
  const say = useSay();
  const [ticked, setTicked] = useState<string[]>([]);
  return (
    <>
      {statements.length > 0 && (
        <fieldset className="form-section">
          <legend className="form-label">{say('Bekræft, før du henter', 'Confirm before you download')}</legend>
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
      )}
      {statements.every(({ en }) => ticked.includes(en)) && <Result />}
    </>
  );
}

export function DownloadStep() {
  const { overview } = useDraft();
  const { view, showMore } = useFindings();
  // The steps can be taken in any order, so this is the one place that is sure to show these first.
  const groups = view?.groups.filter(({ findings: [first] }) => first?.severity === 'warning' || first?.confirm) ?? [];
  return (
    <>
      <StepHeading />
      {!view && <Busy />}
      {view && view.counts.error > 0 && <ErrorsStand count={view.counts.error} />}
      {view?.counts.error === 0 && (
        <>
          <DraftFindings groups={groups} showMore={showMore} />
          <Confirmed key={overview.version} statements={groups.flatMap(({ findings }) => findings[0]?.confirm ?? [])} />
        </>
      )}
    </>
  );
}

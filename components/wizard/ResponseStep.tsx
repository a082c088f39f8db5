import { useRef, useState } from 'react';
import { Radios } from '@/components/fields/choices';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { DraftFindings } from '@/components/findings/DraftFindings';
import { useFindingLimits } from '@/components/findings/use-finding-limits';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { FileButton } from '@/components/shell/FileButton';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { ParsedResponse } from '@/lib/core/authority-files/response';
import { DETAILS, type ResponseStep as Declared } from '@/lib/core/definition/filing';
import { yesNo } from '@/lib/core/fields/kinds';
import { severities, type Problem } from '@/lib/values/problem';
import { useWorkerQuery, useDraft } from './context';
import { StepHeading } from './StepHeading';
import { lastSteps } from './steps';
import '@/components/fields/fields.css';

/** A response's problems differ even within one kind, so more are shown than for a draft. */
const initialLimit = 25;

/** Keeps its own state, so that a click shows before the worker has replied. */
function WasTest({ wasTest, onChange }: { wasTest?: boolean; onChange: (wasTest: boolean) => void }) {
  const say = useSay();
  const [chosen, setChosen] = useState(wasTest === undefined ? undefined : wasTest ? 'ja' : 'nej');
  const choose = (value: string) => {
    setChosen(value);
    onChange(value === 'ja');
  };
  return (
    <FieldFrame id="was-test" label={say('Var afleveringen en test?', 'Was the delivery a test?')} isGroup>
      <Radios id="was-test" options={yesNo.options ?? []} chosen={chosen} onChange={choose} />
    </FieldFrame>
  );
}

function Offer({ label, reason, details }: NonNullable<ParsedResponse['offer']>) {
  const say = useSay();
  const { overview, edit, hrefTo } = useDraft();
  const frame = useRef<HTMLDivElement>(null);
  const isApplied = Object.entries(details).every(([key, value]) => overview.details[key] === value);
  const apply = () => {
    edit({ kind: 'set', table: DETAILS, row: 0, cells: details });
    // The button is about to be removed, and focus would be lost.
    frame.current?.focus();
  };
  return (
    <div ref={frame} tabIndex={-1}>
      {reason && <p>{say(reason)}</p>}
      {isApplied ? (
        <p>
          <strong>{say(label)}:</strong> {say('det står i kladden nu.', 'the draft has that now.')}{' '}
          <a href={hrefTo({ step: lastSteps.download.id })}>{say('Gå til den nye fil', 'Go to the new file')}</a>
        </p>
      ) : (
        <div className="actions">
          <button className="button button-primary" onClick={apply}>
            {say(label)}
          </button>
        </div>
      )}
    </div>
  );
}

/** Reads the authority's response to a delivery, and links each problem to its row. */
export function ResponseStep({ help, given, asksIfTest }: Declared) {
  const say = useSay();
  const { session, overview, fail } = useDraft();
  const { limits, showMore } = useFindingLimits();
  const [text, setText] = useState('');
  const [state, setState] = useState<{ round: number; isReading?: boolean; problem?: Problem }>({ round: 0 });
  const view = useWorkerQuery(
    async (worker) => worker.response.view(initialLimit, limits),
    state.round,
    overview.version,
    JSON.stringify(limits),
  );

  const read = async (change: { file: Blob } | { wasTest: boolean }) => {
    setState(({ round }) => ({ round, isReading: 'file' in change }));
    const problem = await session.response.read(change);
    setState(({ round }) => ({ round: round + 1, problem }));
  };

  return (
    <>
      <StepHeading />
      <Card className="narrow-page page-cards response">
        <p>{say(help)}</p>
        {given === 'text' && (
          <FieldFrame id="answer" label={say('Hele mailens tekst', 'The full text of the email')}>
            <textarea
              id="answer"
              className="form-input"
              rows={8}
              autoComplete="off"
              spellCheck={false}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </FieldFrame>
        )}
        <div className="actions">
          {given === 'text' ? (
            <button
              className={`button ${view ? 'button-secondary' : 'button-primary'}`}
              onClick={() => void read({ file: new Blob([text]) }).catch(fail)}
            >
              {say('Læs svaret', 'Read the answer')}
            </button>
          ) : (
            <FileButton isPrimary={!view} onChoose={([file]) => void read({ file }).catch(fail)}>
              {say('Vælg svarfilen', 'Choose the answer file')}
            </FileButton>
          )}
        </div>
      </Card>
      {state.isReading && <Busy />}
      {state.problem && <ErrorAlert message={state.problem.message} />}
      {view && (
        <>
          <Alert
            key={view.number}
            id="findings-status"
            role="status"
            takesFocus
            tone={view.isUnrelated ? 'warning' : (severities.find((severity) => view.counts[severity] > 0) ?? 'note')}
          >
            {say(view.verdict)}
          </Alert>
          <DraftFindings groups={view.groups} showMore={showMore} />
          {asksIfTest && !view.isUnrelated && (
            <WasTest
              key={`test ${view.number}`}
              wasTest={view.wasTest}
              onChange={(wasTest) => void read({ wasTest }).catch(fail)}
            />
          )}
          <div role="status">{view.offer && <Offer {...view.offer} />}</div>
        </>
      )}
    </>
  );
}

import { useRef, useState } from 'react';
import { Radios } from '@/components/fields/choices';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { DraftFindings } from '@/components/findings/DraftFindings';
import { useFindingLimits } from '@/components/findings/use-finding-limits';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { DropZone } from '@/components/shell/DropZone';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { FileButton } from '@/components/shell/FileButton';
import { focusHeading } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { ParsedResponse } from '@/lib/core/authority-files/response';
import { DETAILS, type ResponseStep as Declared } from '@/lib/core/definition/filing';
import { yesNo } from '@/lib/core/fields/kinds';
import { severities, type Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import { useWorkerQuery, useDraft } from './context';
import { KeptResponses } from './KeptResponses';
import { StepHeading } from './StepHeading';
import { lastSteps } from './steps';
import '@/components/fields/fields.css';

/** A response's problems differ even within one kind, so more are shown than for a draft. */
const initialLimit = 25;

/** Keeps its own state, so that a click shows before the worker has replied. */
function WasTest({
  question,
  wasTest,
  onChange,
}: {
  question: Wording;
  wasTest?: boolean;
  onChange: (wasTest: boolean) => void;
}) {
  const say = useSay();
  const [chosen, setChosen] = useState(wasTest === undefined ? undefined : wasTest ? 'ja' : 'nej');
  const choose = (value: string) => {
    setChosen(value);
    onChange(value === 'ja');
  };
  return (
    <FieldFrame id="was-test" label={say(question)} isGroup>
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
export function ResponseStep({ help, given, asksIfTest, decidesNext }: Declared) {
  const say = useSay();
  const { session, overview, refresh, fail } = useDraft();
  const { limits, showMore } = useFindingLimits();
  const [text, setText] = useState('');
  const [state, setState] = useState<{ shown?: number; isReading?: boolean; problem?: Problem }>({});
  const loaded = useWorkerQuery(
    async (worker) => ({ view: await worker.response.view(initialLimit, limits, state.shown) }),
    state.shown ?? 'latest',
    overview.version,
    JSON.stringify(limits),
  );
  const view = loaded?.view;

  const add = ([first, ...rest]: readonly File[]) => {
    if (!first) return;
    setState({ isReading: true });
    const read = async () => {
      const problem = await session.response.add([first, ...rest]);
      await refresh();
      setState({ problem });
    };
    read().catch(fail);
  };
  const remove = (index: number) => {
    setState({});
    focusHeading();
    session.response.remove(index).then(refresh).catch(fail);
  };

  const key = view && `${view.index} ${view.kept[view.index]?.readAt}`;
  const question = view && asksIfTest && !view.isUnrelated && (
    <WasTest
      key={`test ${key}`}
      question={asksIfTest}
      wasTest={view.wasTest}
      onChange={(wasTest) => void session.response.setWasTest(view.index, wasTest).then(refresh).catch(fail)}
    />
  );

  return (
    <>
      <StepHeading />
      <Card className="narrow-page page-cards response">
        <p>{say(help)}</p>
        {given === 'text' ? (
          <>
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
            <div className="actions">
              <button
                className={`button ${view ? 'button-secondary' : 'button-primary'}`}
                onClick={() => add([new File([text], '')])}
              >
                {say('Læs svaret', 'Read the answer')}
              </button>
            </div>
          </>
        ) : (
          <DropZone onDrop={add}>
            <div className="actions">
              <FileButton isPrimary={!view} multiple={decidesNext} onChoose={add}>
                {decidesNext
                  ? say('Vælg svarfiler', 'Choose answer files')
                  : say('Vælg svarfilen', 'Choose the answer file')}
              </FileButton>
              <span className="muted">{say('eller slip svaret her.', 'or drop the answer here.')}</span>
            </div>
          </DropZone>
        )}
        {view && (
          <KeptResponses
            kept={view.kept}
            shown={state.problem ? undefined : view.index}
            onShow={(shown) => setState({ shown })}
            onRemove={remove}
          />
        )}
      </Card>
      {(state.isReading ?? !loaded) && <Busy />}
      {state.problem && <ErrorAlert message={state.problem.message} />}
      {view && !state.isReading && !state.problem && (
        <>
          <Alert
            key={key}
            id="findings-status"
            role="status"
            takesFocus
            tone={view.isUnrelated ? 'warning' : (severities.find((severity) => view.counts[severity] > 0) ?? 'note')}
          >
            {say(view.verdict)}
          </Alert>
          {decidesNext && question}
          <DraftFindings groups={view.groups} showMore={showMore} />
          {!decidesNext && question}
          <div role="status">{view.offer && <Offer {...view.offer} />}</div>
        </>
      )}
    </>
  );
}

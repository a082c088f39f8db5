import { useSay } from '@/components/shell/language';
import { isError } from '@/lib/core/rules/problems';
import { t } from '@/lib/values/wording';
import { useDraft, useWorkerQuery } from './context';
import { stepStates } from './step-state';

const marks = {
  done: { sign: '✓', text: t('Færdig', 'Done') },
  error: { sign: '!', text: t('Har fejl', 'Has errors') },
};

export function StepList() {
  const say = useSay();
  const draft = useDraft();
  const { steps, overview, hrefTo } = draft;
  const current = steps.find(({ id }) => id === draft.step.under) ?? draft.step;
  const findings = useWorkerQuery((session) => session.findings(1), overview.version);
  const errors = findings?.groups.flatMap((group) => group.findings).filter(isError);
  const states = errors ? stepStates({ ...draft, step: current }, errors) : [];
  return (
    <nav className="step-bar screen-only" aria-label={say('Trin', 'Steps')}>
      <ol className="steps no-max-width">
        {steps.map((step, index) => {
          const state = step === current ? undefined : states[index];
          return (
            <li key={step.id} className={state && `is-${state}`}>
              <a
                href={hrefTo({ step: step.id })}
                aria-current={step === current ? 'step' : undefined}
                aria-describedby={state && `step-${step.id}`}
              >
                <span className="steps-number" aria-hidden>
                  {state ? marks[state].sign : index + 1}
                </span>
                <span className="steps-title">{say(step.title)}</span>
              </a>
              {state && (
                <span id={`step-${step.id}`} hidden>
                  {say(marks[state].text)}
                </span>
              )}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}

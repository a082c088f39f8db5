import { useSay } from '@/components/shell/language';
import { useDraft } from './context';

export function StepList() {
  const say = useSay();
  const { steps, step: current, hrefTo } = useDraft();
  return (
    <nav aria-label={say('Trin', 'Steps')}>
      <ol className="steps screen-only">
        {steps.map((step, index) => (
          <li key={step.id}>
            <a href={hrefTo({ step: step.id })} aria-current={step === current ? 'step' : undefined}>
              <span className="steps-number" aria-hidden>
                {index + 1}
              </span>
              <span className="steps-title">{say(step.title)}</span>
            </a>
          </li>
        ))}
      </ol>
    </nav>
  );
}

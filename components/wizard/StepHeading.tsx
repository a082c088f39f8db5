import { Heading } from '@/components/shell/Heading';
import { useSay } from '@/components/shell/language';
import { useDraft } from './context';
import { routeBack } from './steps';

export function StepHeading({ children }: { children?: string }) {
  const say = useSay();
  const { filing, steps, step, route, hrefTo } = useDraft();
  const [number, total] = [steps.indexOf(step) + 1, steps.length];
  const back = routeBack(route, step, steps);
  return (
    <>
      {back && (
        <a className="back-link" href={hrefTo(back)}>
          {say('Tilbage', 'Back')}
        </a>
      )}
      <Heading caption={`${say(filing.title)} · ${say(`Trin ${number} af ${total}`, `Step ${number} of ${total}`)}`}>
        {children ?? say(step.title)}
      </Heading>
    </>
  );
}

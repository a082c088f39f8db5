import { Heading } from '@/components/shell/Heading';
import { useSay } from '@/components/shell/language';
import { useDraft } from './context';

export function StepHeading({ children }: { children?: string }) {
  const say = useSay();
  const { filing, steps, step } = useDraft();
  const [number, total] = [steps.indexOf(step) + 1, steps.length];
  return (
    <Heading over={`${say(filing.title)} · ${say(`Trin ${number} af ${total}`, `Step ${number} of ${total}`)}`}>
      {children ?? say(step.title)}
    </Heading>
  );
}

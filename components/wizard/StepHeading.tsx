import { Heading } from '@/components/shell/Heading';
import { useSay } from '@/components/shell/language';
import { useDraft } from './context';

export function StepHeading({ children }: { children?: string }) {
  const say = useSay();
  const { filing, step } = useDraft();
  return <Heading context={say(filing.title)}>{children ?? say(step.title)}</Heading>;
}

import type { Wording } from '@/lib/values/wording';
import { useSay } from './language';

/** It fades in after a moment, so that quick work shows nothing. */
export function Busy({ label }: { label?: Wording }) {
  const say = useSay();
  return (
    <p className="busy" role="status">
      {label ? say(label) : say('Et øjeblik …', 'One moment …')}
    </p>
  );
}

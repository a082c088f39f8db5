import type { Wording } from '@/lib/values/wording';
import { useSay } from './language';

/** It fades in after a moment, so that quick work shows nothing. */
export function Busy({ doing }: { doing?: Wording }) {
  const say = useSay();
  return (
    <p className="busy" role="status">
      {doing ? say(doing) : say('Et øjeblik …', 'One moment …')}
    </p>
  );
}

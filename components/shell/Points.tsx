import type { Wording } from '@/lib/values/wording';
import { useSay } from './language';

/** A list of sentences: with bullets, or numbered as an `ol`. */
export function Points({ points, as: List = 'ul' }: { points: readonly Wording[]; as?: 'ul' | 'ol' }) {
  const say = useSay();
  const items = points.map((point) => <li key={point.en}>{say(point)}</li>);
  return <List>{items}</List>;
}

import { locales } from '@/lib/values/wording';
import { useLanguage, useSay } from './language';

export function ShowMore({ remaining, onClick }: { remaining: number; onClick: () => void }) {
  const say = useSay();
  const count = remaining.toLocaleString(locales[useLanguage()]);
  if (remaining <= 0) return null;
  return (
    <button className="link-button show-more" onClick={onClick}>
      {say(`Vis flere (${count} tilbage)`, `Show more (${count} left)`)}
    </button>
  );
}

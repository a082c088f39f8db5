import { useLanguage, useSay } from '@/components/shell/language';
import { locales, type Wording } from '@/lib/values/wording';

interface Props<Value> {
  /** The first is the whole list. Any other is left out while it is empty. */
  options: readonly { value: Value; label: Wording; count: number }[];
  chosen: Value;
  onChoose: (value: Value) => void;
}

/** Narrows a list to one of its parts, and says how large each is. */
export function FilterButtons<Value extends string>({ options, chosen, onChoose }: Props<Value>) {
  const say = useSay();
  const locale = locales[useLanguage()];
  return (
    <div className="filter-buttons screen-only" role="group" aria-label={say('Vis', 'Show')}>
      {options
        .filter(({ count }, index) => index === 0 || count > 0)
        .map(({ value, label, count }) => (
          <button key={value} aria-pressed={value === chosen} onClick={() => onChoose(value)}>
            {say(label)} <strong>{count.toLocaleString(locale)}</strong>
          </button>
        ))}
    </div>
  );
}

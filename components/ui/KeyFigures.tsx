import { useLanguage, useSay } from '@/components/shell/language';
import type { KeyFigure } from '@/lib/core/results/headline';
import { summaryText } from '@/lib/core/results/summary';

/** The figures that a user would quote, in large type. `isPlain` leaves out their cards, for use inside one. */
export function KeyFigures({ figures, isPlain }: { figures: readonly KeyFigure[]; isPlain?: boolean }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <dl className="key-figures">
      {figures.map(({ label, amount, unit, note }) => (
        <div key={label.en} className={isPlain ? 'key-figure' : 'key-figure surface'}>
          <dt>{say(label)}</dt>
          <dd className="key-figure-amount">
            {summaryText(amount, language)} {unit && <span>{unit}</span>}
          </dd>
          {note && <dd>{say(note)}</dd>}
        </div>
      ))}
    </dl>
  );
}

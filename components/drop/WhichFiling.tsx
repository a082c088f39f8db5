import { useId, type ReactNode } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import type { Filing } from '@/lib/core/definition/filing';
import type { Fit } from '@/lib/worker/dropped/fitting-filings';

interface Props {
  files: readonly File[];
  filings: readonly Pick<Filing, 'id' | 'title' | 'purpose'>[];
  fits: readonly Fit[];
  likely: readonly Fit[];
  onChoose: (fit: Fit) => void;
  children: ReactNode;
}

const maxLikely = 4;

/** Asks which filing some sheets are for, where they fit several or none. */
export function WhichFiling({ files, filings, fits, likely, onChoose, children }: Props) {
  const say = useSay();
  const id = useId();
  const first = likely.slice(0, maxLikely);
  const others = [
    ...likely.slice(maxLikely),
    ...fits.filter((fit) => !likely.some((one) => one.filing === fit.filing)),
  ];
  const listOf = (some: readonly Fit[]) => (
    <ul className="entries">
      {some.map((fit) => {
        const { title, purpose } = filings.find((filing) => filing.id === fit.filing) ?? {};
        return (
          <li key={fit.filing}>
            <span>
              <button className="link-button" onClick={() => onChoose(fit)}>
                {title && say(title)}
              </button>
              <span className="muted">{purpose && say(purpose)}</span>
            </span>
          </li>
        );
      })}
    </ul>
  );

  return (
    <div className="which-filing" role="group" aria-labelledby={id} tabIndex={-1} ref={takeFocus}>
      <h2 className="surface-title" id={id}>
        {say('Hvad skal regnearket bruges til?', 'What is the spreadsheet for?')}
      </h2>
      <p>
        <strong>{files.map(({ name }) => name).join(', ')}</strong>{' '}
        {first.length > 0
          ? say('kan passe til:', 'may fit:')
          : say(
              'har ingen overskrifter, der viser det. Vælg en indberetning, så spørger Klarfil om kolonnerne.',
              'has no headers that tell. Choose a filing, and Klarfil asks about the columns.',
            )}
      </p>
      {first.length > 0 && listOf(first)}
      <Collapsible
        title={first.length > 0 ? say('En anden indberetning', 'Another filing') : say('Indberetninger', 'Filings')}
        forceOpen={first.length === 0}
      >
        {listOf(others)}
      </Collapsible>
      <p>{children}</p>
    </div>
  );
}

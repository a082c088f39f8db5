import { useId, type ReactNode } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import type { Filing } from '@/lib/core/definition/filing';
import { t, type Wording } from '@/lib/values/wording';
import type { Fit } from '@/lib/worker/dropped/fitting-filings';

interface Props {
  files: readonly File[];
  filings: readonly Pick<Filing, 'id' | 'title' | 'purpose'>[];
  fits: readonly Fit[];
  likely: readonly Fit[];
  mayBeClients: boolean;
  onChoose: (fit: Fit) => void;
  onChooseClients: () => void;
  children: ReactNode;
}

interface Destination {
  readonly title: Wording;
  readonly purpose: Wording;
  readonly choose: () => void;
}

const maxLikely = 4;

/** Asks what some sheets are for, where they fit several things or none. */
export function WhichFiling({
  files,
  filings,
  fits,
  likely,
  mayBeClients,
  onChoose,
  onChooseClients,
  children,
}: Props) {
  const say = useSay();
  const id = useId();
  const clients: Destination = {
    title: t('Kundeliste', 'Client list'),
    purpose: t('De virksomheder, du indberetter for.', 'The companies that you file for.'),
    choose: onChooseClients,
  };
  const destinationOf = (fit: Fit): Destination[] =>
    filings.flatMap(({ id: filing, title, purpose }) =>
      filing === fit.filing ? { title, purpose, choose: () => onChoose(fit) } : [],
    );
  const unlikely = fits.filter((fit) => !likely.some((one) => one.filing === fit.filing));
  const first = [...(mayBeClients ? [clients] : []), ...likely.slice(0, maxLikely).flatMap(destinationOf)];
  const others = [...likely.slice(maxLikely), ...unlikely].flatMap(destinationOf);
  if (!mayBeClients && files.length === 1) others.push(clients);
  const listOf = (some: readonly Destination[]) => (
    <ul className="entries">
      {some.map(({ title, purpose, choose }) => (
        <li key={title.en}>
          <span>
            <button className="link-button" onClick={choose}>
              {say(title)}
            </button>
            <span className="muted">{say(purpose)}</span>
          </span>
        </li>
      ))}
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
        title={first.length > 0 ? say('Noget andet', 'Something else') : say('Indberetninger', 'Filings')}
        forceOpen={first.length === 0}
      >
        {listOf(others)}
      </Collapsible>
      <p>{children}</p>
    </div>
  );
}

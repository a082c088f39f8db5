import { useRef, useState, type ComponentProps, type KeyboardEvent } from 'react';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { fold } from '@/lib/values/fold';
import './searchable-select.css';

export interface SearchableSelectProps extends Omit<ComponentProps<'select'>, 'onChange' | 'ref'> {
  onChange: (value: string) => void;
}

interface Choice {
  readonly value: string;
  readonly text: string;
  readonly group?: string;
}

const [longList, maxMatches] = [12, 8];

const choicesIn = ({ options }: HTMLSelectElement): Choice[] =>
  Array.from(options, ({ value, text, parentElement }) => ({
    value,
    text,
    group: parentElement instanceof HTMLOptGroupElement ? parentElement.label : undefined,
  })).filter(({ value }) => value);

/** Those that start with the search come first. */
function matching(choices: readonly Choice[], search: string): Choice[] {
  const words = search.split(/\s+/).map(fold);
  const starts = ({ text }: Choice) => Number(fold(text).startsWith(fold(search)));
  return choices
    .filter(({ text }) => words.every((word) => fold(text).includes(word)))
    .sort((a, b) => starts(b) - starts(a));
}

/** A native `select`. With a long list it has a button that searches the options, by any part of their text. */
export function SearchableSelect({ onChange, ...props }: SearchableSelectProps) {
  const say = useSay();
  const frame = useRef<HTMLDivElement>(null);
  const [isLong, setLong] = useState(false);
  const [finder, setFinder] = useState<{ choices: Choice[]; name: string; search: string }>();
  const found = finder ? matching(finder.choices, finder.search) : [];
  const more = found.length - maxMatches;

  const toggle = () => {
    const select = frame.current?.querySelector('select');
    const name = select?.getAttribute('aria-label') ?? select?.labels[0]?.textContent ?? '';
    setFinder(select && !finder ? { choices: choicesIn(select), name, search: '' } : undefined);
  };
  const close = (chosen?: Choice) => {
    setFinder(undefined);
    frame.current?.querySelector('select')?.focus();
    if (chosen) onChange(chosen.value);
  };
  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>) => {
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, button')];
    const at = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && at === 0 && finder?.search && found[0]) close(found[0]);
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
      stops[at + (event.key === 'ArrowUp' ? -1 : 1)]?.focus();
    else return;
    event.preventDefault();
  };

  return (
    <div
      className="searchable"
      ref={frame}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setFinder(undefined)}
    >
      <select
        className="form-select"
        ref={(select) => void (select && setLong(select.length > longList))}
        onChange={({ target }) => onChange(target.value)}
        {...props}
      />
      {isLong && (
        <button
          type="button"
          title={say('Søg i listen', 'Search the list')}
          aria-expanded={Boolean(finder)}
          onClick={toggle}
        >
          <svg viewBox="0 0 16 16" aria-hidden>
            <circle cx="6.5" cy="6.5" r="4.5" />
            <path d="m10 10 4.5 4.5" />
          </svg>
          <span className="sr-only">{say('Søg i listen', 'Search the list')}</span>
        </button>
      )}
      {finder && (
        // It can take focus, since Safari gives none to a button that is clicked.
        <div className="searchable-finder" tabIndex={-1} onKeyDown={onKeyDown}>
          <input
            className="form-input"
            type="search"
            aria-label={`${say('Søg', 'Search')}: ${finder.name}`}
            autoComplete="off"
            ref={takeFocus}
            value={finder.search}
            onChange={({ target }) => setFinder({ ...finder, search: target.value })}
          />
          {found.slice(0, maxMatches).map((choice) => (
            <button key={choice.value} type="button" onClick={() => close(choice)}>
              {choice.text} <span className="muted">{choice.group}</span>
            </button>
          ))}
          <div role="status" className="muted">
            {found.length === 0 && say('Intet passer.', 'Nothing matches.')}
            {more > 0 && say(`Skriv for at søge blandt ${more} flere.`, `Type to search ${more} more.`)}
          </div>
        </div>
      )}
    </div>
  );
}

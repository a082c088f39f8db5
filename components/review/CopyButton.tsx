import { useState } from 'react';
import { useSay } from '@/components/shell/language';

interface Props {
  text: string;
  /** What is copied, for a screen reader. */
  name: string;
  className?: string;
}

export function CopyButton({ text, name, className = 'link-button copy-button screen-only' }: Props) {
  const say = useSay();
  const [state, setState] = useState<'copied' | 'refused'>();
  const copy = async () => {
    // A page that is not served securely has no clipboard at all.
    await navigator.clipboard.writeText(text);
    setState('copied');
  };
  return (
    <button
      className={className}
      aria-live="polite"
      onClick={() => void copy().catch(() => setState('refused'))}
      onBlur={() => setState(undefined)}
    >
      {state === 'copied'
        ? say('Kopieret', 'Copied')
        : state === 'refused'
          ? say('Kan ikke kopiere', 'Cannot copy')
          : say('Kopiér', 'Copy')}
      <span className="sr-only"> {name}</span>
    </button>
  );
}

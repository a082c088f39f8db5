import { useEffect, useEffectEvent, useRef } from 'react';
import { useSay } from '@/components/shell/language';
import type { ColumnMeta } from './columns';

interface Props {
  column: ColumnMeta;
  start: string;
  onType: (text: string) => void;
  /** `text` is undefined if the edit was cancelled. `move` is undefined if focus has left the grid. */
  onDone: (text: string | undefined, move?: readonly [rows: number, columns: number]) => void;
}

export function CellEditor({ column: { title, field }, start, onType, onDone }: Props) {
  const say = useSay();
  const isDone = useRef(false);
  const finish: Props['onDone'] = (text, move) => {
    // `onDone` moves the focus, so the blur comes before it returns.
    if (isDone.current) return;
    isDone.current = true;
    onDone(text, move);
  };

  // Back, or a scroll that removes the row, takes the input away with no blur event.
  const input = useRef<HTMLInputElement>(null);
  const opened = useEffectEvent(() => onType(start));
  const removed = useEffectEvent((text: string) => finish(text));
  useEffect(() => {
    const element = input.current;
    opened();
    return () => void (element && !element.isConnected && removed(element.value));
  }, []);

  return (
    <>
      <input
        ref={input}
        autoFocus
        aria-label={title}
        defaultValue={start}
        autoComplete="off"
        spellCheck={false}
        list={field?.kind.options && 'cell-options'}
        onChange={({ target }) => onType(target.value)}
        onBlur={({ target }) => finish(target.value)}
        onPaste={(event) => event.stopPropagation()}
        onKeyDown={(event) => {
          event.stopPropagation();
          const step = event.shiftKey ? -1 : 1;
          if (event.key === 'Escape') finish(undefined, [0, 0]);
          else if (event.key === 'Enter') finish(event.currentTarget.value, [step, 0]);
          else if (event.key === 'Tab') finish(event.currentTarget.value, [0, step]);
          else return;
          event.preventDefault();
        }}
      />
      <datalist id="cell-options">
        {field?.kind.options?.map(({ value, label }) => (
          <option key={value} value={say(label)} />
        ))}
      </datalist>
    </>
  );
}

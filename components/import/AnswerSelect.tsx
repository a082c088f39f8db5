import { useState, type ComponentProps } from 'react';
import type { ImportController } from './use-import';

/** Shows an answer optimistically, since re-reading a large file with it takes a while. */
export function usePendingAnswer({ revision }: ImportController, value: string) {
  const [pending, setPending] = useState<{ value: string; revision: number }>();
  return [
    pending?.revision === revision ? pending.value : value,
    (given: string) => setPending({ value: given, revision }),
  ] as const;
}

interface Props extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  importing: ImportController;
  value: string;
  onChange: (value: string) => void;
}

export function AnswerSelect({ importing, value, onChange, ...rest }: Props) {
  const [shown, show] = usePendingAnswer(importing, value);
  return (
    <select
      className="form-select"
      value={shown}
      onChange={({ target }) => {
        show(target.value);
        onChange(target.value);
      }}
      {...rest}
    />
  );
}

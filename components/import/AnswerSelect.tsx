import { useState } from 'react';
import { SearchableSelect, type SearchableSelectProps } from './SearchableSelect';
import type { ImportController } from './use-import';

/** Shows an answer optimistically, since re-reading a large file with it takes a while. */
export function usePendingAnswer({ revision }: ImportController, value: string) {
  const [pending, setPending] = useState<{ value: string; revision: number }>();
  return [
    pending?.revision === revision ? pending.value : value,
    (given: string) => setPending({ value: given, revision }),
  ] as const;
}

interface Props extends SearchableSelectProps {
  importing: ImportController;
  value: string;
}

export function AnswerSelect({ importing, value, onChange, ...rest }: Props) {
  const [shown, show] = usePendingAnswer(importing, value);
  return (
    <SearchableSelect
      value={shown}
      onChange={(chosen) => {
        show(chosen);
        onChange(chosen);
      }}
      {...rest}
    />
  );
}

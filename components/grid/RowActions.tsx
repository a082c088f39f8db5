import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import type { Table } from '@/lib/core/fields/table';
import type { Query, RowView } from '@/lib/worker/views';
import type { Selection } from './use-selection';

export interface RowsProps {
  name: string;
  table: Table;
  query: Query;
  /** Incremented by each grid edit, so that its findings are fetched without waiting for the save. */
  version: number;
  selection: Selection;
  onRemove: (rows: readonly number[]) => void;
}

export function RowActions({
  name,
  record: { row, number = 0 },
  onRemove,
  tabIndex,
}: Pick<RowsProps, 'name' | 'onRemove'> & { record: RowView; tabIndex?: number }) {
  const say = useSay();
  const { step, hrefTo } = useDraft();
  const which = <span className="sr-only"> {say(`række ${number}`, `row ${number}`)}</span>;
  return (
    <span className="row-actions">
      <a href={hrefTo({ step: step.id, table: name, row: String(row) })} tabIndex={tabIndex}>
        {say('Ret', 'Change')}
        {which}
      </a>
      <button className="link-button" tabIndex={tabIndex} onClick={() => onRemove([row])}>
        {say('Fjern', 'Remove')}
        {which}
      </button>
    </span>
  );
}

interface CheckboxProps {
  record: RowView;
  checked: boolean;
  tabIndex?: number;
  /** A click with Shift asks for a range. */
  onToggle: (isRange: boolean) => void;
}

export function RowCheckbox({ record: { number }, onToggle, ...rest }: CheckboxProps) {
  const say = useSay();
  return (
    <input
      {...rest}
      type="checkbox"
      aria-label={say(`Vælg række ${number}`, `Select row ${number}`)}
      onChange={({ nativeEvent }) => onToggle(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
    />
  );
}

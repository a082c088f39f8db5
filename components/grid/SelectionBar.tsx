import { useState } from 'react';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { ColumnValue } from '@/components/import/ColumnValue';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { headerOf, type Table } from '@/lib/core/fields/table';
import { rowCount } from '@/lib/values/wording';
import type { RowsProps } from './RowActions';

interface FillProps {
  table: Table;
  count: number;
  onFill: (key: string, text: string) => void;
}

function FillForm({ table, count, onFill }: FillProps) {
  const say = useSay();
  const [key, setKey] = useState('');
  const [value, setValue] = useState('');
  const field = table.fields[key];
  const { da, en } = rowCount(count);
  return (
    <form
      className="inline-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (field) onFill(key, value);
      }}
    >
      <FieldFrame id="fill-column" label={say('Kolonne', 'Column')}>
        <select
          id="fill-column"
          className="form-select"
          ref={takeFocus}
          value={key}
          onChange={({ target }) => {
            setKey(target.value);
            setValue('');
          }}
        >
          <option value="">{say('Vælg en kolonne', 'Choose a column')}</option>
          {Object.entries(table.fields).map(([one, field]) => (
            <option key={one} value={one}>
              {say(headerOf(field))}
            </option>
          ))}
        </select>
      </FieldFrame>
      {field && (
        <>
          <ColumnValue key={key} id="fill-value" field={field} value={value} onChange={setValue} />
          <button className="button button-secondary">
            {value.trim()
              ? say(`Skriv i ${da}`, `Write in ${en}`)
              : say(`Tøm feltet i ${da}`, `Clear the field in ${en}`)}
          </button>
        </>
      )}
    </form>
  );
}

type Props = Pick<RowsProps, 'table' | 'selection' | 'onRemove'> & Pick<FillProps, 'onFill'> & { onClear: () => void };

/** What can be done with the selected rows. */
export function SelectionBar({ table, selection: { rows }, onRemove, onFill, onClear }: Props) {
  const say = useSay();
  const [isFilling, setFilling] = useState(false);
  const { da, en } = rowCount(rows.length);
  return (
    <div className="selection-bar screen-only">
      <p className="row-actions">
        <strong>{say(`${da} valgt`, `${en} selected`)}</strong>
        <button className="link-button" aria-expanded={isFilling} onClick={() => setFilling(!isFilling)}>
          {say('Giv samme værdi', 'Give one value')}
        </button>
        <button className="link-button" onClick={() => onRemove(rows)}>
          {say('Fjern de valgte', 'Remove the selected')}
        </button>
        <button className="link-button" onClick={onClear}>
          {say('Fravælg', 'Deselect')}
        </button>
      </p>
      {isFilling && <FillForm table={table} count={rows.length} onFill={onFill} />}
    </div>
  );
}

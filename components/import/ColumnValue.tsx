import { FieldFrame } from '@/components/fields/FieldFrame';
import { useSay } from '@/components/shell/language';
import { headerOf, type Field } from '@/lib/core/fields/table';
import { explanationOf } from './field-name';
import { OptionGroups, usualFirst } from './OptionGroups';
import { SearchableSelect } from './SearchableSelect';

interface Props {
  id: string;
  field: Field;
  value: string;
  autoFocus?: boolean;
  onChange: (value: string) => void;
}

/** Asks for one value that all rows are to have in a column. */
export function ColumnValue({ id, field, value, autoFocus, onChange }: Props) {
  const say = useSay();
  const hint = explanationOf(field);
  const control = {
    id,
    autoFocus,
    'aria-describedby': hint && `${id}-hint`,
  };
  return (
    <FieldFrame id={id} label={say(headerOf(field))} notes={{ hint: hint && say(hint) }}>
      {field.kind.options ? (
        <SearchableSelect {...control} value={value} onChange={onChange}>
          <OptionGroups groups={usualFirst(field.kind.options)} />
        </SearchableSelect>
      ) : (
        <input
          {...control}
          className="form-input"
          autoComplete="off"
          defaultValue={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </FieldFrame>
  );
}

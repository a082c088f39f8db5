import { Select } from '@/components/fields/choices';
import { FieldFrame } from '@/components/fields/FieldFrame';
import { useSay } from '@/components/shell/language';
import { headerOf, type Field } from '@/lib/core/fields/table';
import { explanationOf } from './field-name';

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
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <FieldFrame id={id} label={say(headerOf(field))} notes={{ hint: hint && say(hint) }}>
      {field.kind.options ? (
        <Select {...control} options={field.kind.options} value={value} />
      ) : (
        <input {...control} className="form-input" autoComplete="off" defaultValue={value} />
      )}
    </FieldFrame>
  );
}

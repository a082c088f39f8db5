import { useId } from 'react';
import { useSay } from '@/components/shell/language';
import type { Option } from '@/lib/values/option';

interface Props<Value extends string> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
  className?: string;
}

/** A labelled select outside a form, where one option is always chosen. */
export function ListSelect<Value extends string>({ label, value, options, onChange, className = '' }: Props<Value>) {
  const say = useSay();
  const id = useId();
  return (
    <div className={`form-group ${className}`}>
      <label className="form-label" htmlFor={id}>
        {label}
      </label>
      <select id={id} className="form-select" value={value} onChange={({ target }) => onChange(target.value as Value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {say(option.label)}
          </option>
        ))}
      </select>
    </div>
  );
}

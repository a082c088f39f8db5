import type { ComponentProps } from 'react';
import { useSay } from '@/components/shell/language';
import type { Option } from '@/lib/values/option';
import { OptionList } from './OptionList';

interface RadiosProps {
  id: string;
  /** Needed only where the id moves from one set of buttons to another. */
  name?: string;
  options: readonly Option[];
  chosen?: string;
  onChange: (value: string) => void;
}

/** The chosen button, or else the first, has the field's own id, so that a link to the field finds it. */
export function Radios({ id, name = id, options, chosen, onChange }: RadiosProps) {
  const say = useSay();
  return options.map(({ value, label, hint }, index) => {
    const ownId = value === (chosen ?? options[0]?.value) ? id : `${id}-${index}`;
    return (
      <div className="form-group-radio" key={value}>
        <input
          className="form-radio"
          type="radio"
          id={ownId}
          name={name}
          value={value}
          checked={value === chosen}
          aria-describedby={hint && `${id}-${index}-hint`}
          onChange={() => onChange(value)}
        />
        <label className="form-label" htmlFor={ownId}>
          {say(label)}
        </label>
        {hint && (
          <span className="form-hint" id={`${id}-${index}-hint`}>
            {say(hint)}
          </span>
        )}
      </div>
    );
  });
}

export function Select({
  options,
  value,
  ...rest
}: ComponentProps<'select'> & { options: readonly Option[]; value: string }) {
  return (
    <select className="form-select" value={value} {...rest}>
      <OptionList options={options} />
      {/* An imported text that is none of the options stays in view until it is replaced. */}
      {value && !options.some((option) => option.value === value) && <option value={value}>{value}</option>}
    </select>
  );
}

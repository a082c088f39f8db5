import { useController } from 'react-hook-form';
import { useSay } from '@/components/shell/language';
import { inConvention, optionOf } from '@/lib/filing/display';
import type { Finding } from '@/lib/filing/finding';
import type { Field } from '@/lib/filing/table';
import type { Convention } from '@/lib/values/convention';
import { Radios, Select } from './choices';
import { inputId, type Answers } from './input';
import { Questions } from './Questions';

interface Props {
  name: string;
  field: Field;
  convention: Convention;
  /** A warning or a note on the answer. */
  remark?: Finding;
}

const mostRadios = 5;

export function FieldView({ name, field, convention, remark }: Props) {
  const say = useSay();
  const {
    field: { value, onChange },
    fieldState: { error },
  } = useController<Answers>({ name });
  const id = inputId(name);
  const { options, size = 'long', follows, question } = field.kind;
  const isOptional = !field.need && !field.fallback;

  const example = field.example && `${say('Fx', 'For example')} ${inConvention(field, field.example, convention)}`;
  const hint = [field.help && say(field.help), example].filter(Boolean).join(' ');
  const currentRemark = !error && remark?.value === value && say(remark.message);
  const describedBy =
    [hint && `${id}-hint`, (error ?? currentRemark) && `${id}-message`].filter(Boolean).join(' ') || undefined;

  const label = (
    <>
      {say(question?.text ?? field.label)}
      {isOptional && <span className="weight-normal"> {say('(frivilligt)', '(optional)')}</span>}
    </>
  );
  const notes = (
    <>
      {hint && (
        <span className="form-hint" id={`${id}-hint`}>
          {hint}
        </span>
      )}
      {error && (
        <span className="form-error-message" id={`${id}-message`}>
          <span className="sr-only">{say('Fejl:', 'Error:')} </span>
          {error.message}
        </span>
      )}
      {currentRemark && (
        <span className="form-remark" id={`${id}-message`}>
          {currentRemark}
        </span>
      )}
    </>
  );
  const group = error ? 'form-group form-error' : 'form-group';
  const chosen = optionOf(field, value, convention)?.value;

  // A radio button cannot be cleared, so an optional choice is a list.
  if (options && (question || (options.length <= mostRadios && !isOptional))) {
    return (
      <fieldset className={group} aria-describedby={describedBy}>
        <legend className="form-label">{label}</legend>
        {notes}
        {question ? (
          <Questions id={id} question={question} chosen={chosen} onChange={onChange} />
        ) : (
          <Radios id={id} options={options} chosen={value || !field.need ? chosen : undefined} onChange={onChange} />
        )}
      </fieldset>
    );
  }

  const shared = { id, name, 'aria-describedby': describedBy, 'aria-invalid': Boolean(error) };
  return (
    <div className={group}>
      <label className="form-label" htmlFor={id}>
        {label}
      </label>
      {notes}
      {options ? (
        <Select {...shared} options={options} value={chosen ?? value} onChange={onChange} />
      ) : (
        <input
          {...shared}
          className={`form-input input-${size}${follows === 'decimal' ? ' input-figure' : ''}`}
          // The browser must not remember a CPR number, or send a name to a spelling service.
          autoComplete="off"
          spellCheck={false}
          value={value}
          onChange={onChange}
        />
      )}
    </div>
  );
}

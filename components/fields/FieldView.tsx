import { useController } from 'react-hook-form';
import { useSay } from '@/components/shell/language';
import { convertText, optionOf } from '@/lib/core/fields/display';
import { isCalledOptional, type Field } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import type { Convention } from '@/lib/values/convention';
import { Radios, Select } from './choices';
import { DecisionTreeField } from './DecisionTreeField';
import { describedBy, FieldFrame, type Notes } from './FieldFrame';
import { inputId, type Answers } from './input';

interface Props {
  name: string;
  field: Field;
  convention: Convention;
  /** A warning or a note on the answer. */
  finding?: Finding;
}

const maxRadios = 5;

export function FieldView({ name, field, convention, finding }: Props) {
  const say = useSay();
  const {
    field: { value, onChange },
    fieldState: { error },
  } = useController<Answers>({ name });
  const id = inputId(name);
  const { options, size = 'long', conventionAspect, question } = field.kind;
  const mayBeEmpty = !field.need && !field.fallback;

  const example = field.example && `${say('Fx', 'For example')} ${convertText(field, field.example, convention)}`;
  const current = finding?.value === value ? finding : undefined;
  const notes: Notes = {
    hint: [field.help && say(field.help), example].filter(Boolean).join(' '),
    message: error?.message
      ? { severity: 'error', text: error.message }
      : current && { severity: current.severity, text: say(current.message) },
  };
  // A fallback is not shown as chosen where the user is meant to answer.
  const chosen = value || !field.need ? optionOf(field, value, convention) : undefined;
  if (question) {
    return (
      <DecisionTreeField name={name} question={question} notes={notes} chosen={chosen?.value} onChange={onChange} />
    );
  }

  const label = (
    <>
      {say(field.label)}
      {isCalledOptional(field) && <span className="weight-normal"> {say('(frivilligt)', '(optional)')}</span>}
    </>
  );
  // A radio button cannot be cleared, so a choice that may stay empty is a list.
  if (options && options.length <= maxRadios && !mayBeEmpty) {
    const isBrief = options.length === 2 && options.every((option) => !option.hint && say(option.label).length <= 12);
    return (
      <FieldFrame id={id} label={label} notes={notes} isGroup>
        <div className={isBrief ? 'radios is-inline' : 'radios'}>
          <Radios id={id} options={options} chosen={chosen?.value} onChange={onChange} />
        </div>
      </FieldFrame>
    );
  }

  const described = [...describedBy(id, notes), ...(chosen?.hint ? [`${id}-chosen`] : [])];
  const shared = {
    id,
    name,
    onChange,
    'aria-describedby': described.join(' ') || undefined,
    'aria-invalid': Boolean(error),
  };
  return (
    <FieldFrame id={id} label={label} notes={notes}>
      {options ? (
        <Select {...shared} options={options} value={chosen?.value ?? value} />
      ) : (
        <input
          {...shared}
          className={`form-input input-${size}${conventionAspect === 'decimal' ? ' input-figure' : ''}`}
          // The browser must not remember a CPR number, or send a name to a spelling service.
          autoComplete="off"
          spellCheck={false}
          value={value}
        />
      )}
      {chosen?.hint && (
        <span className="form-hint" id={`${id}-chosen`}>
          {say(chosen.hint)}
        </span>
      )}
    </FieldFrame>
  );
}

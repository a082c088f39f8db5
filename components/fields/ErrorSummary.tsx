import { use, useEffect, useRef } from 'react';
import { useFormState } from 'react-hook-form';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { headerOf, type Field, type Form } from '@/lib/core/fields/table';
import { questionsOn, AnswerPathsContext } from './answer-path';
import { focusField, inputId, type Answers } from './input';

interface Props {
  form: Form;
  keys: readonly string[];
  /** The error of a field that is not the form's own. It is listed first. */
  other?: { key: string; label: string; message: string };
  /** Takes the user to a field, where that needs more than focusing it. */
  onFollow?: (key: string) => void;
}

/** Lists the errors in field order, and takes focus on each failed submit. */
export function ErrorSummary({ form, keys, other, onFollow = focusField }: Props) {
  const say = useSay();
  const { errors, submitCount } = useFormState<Answers>();
  const { paths } = use(AnswerPathsContext);
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (submitCount > 0) box.current?.focus();
  }, [submitCount]);

  // A label that several fields share, such as "Gebyr", needs its fuller name here.
  const isShared = (field: Field) => keys.filter((key) => form.fields[key]?.label.da === field.label.da).length > 1;
  const nameOf = (key: string, field: Field) => {
    const unanswered = field.kind.question && questionsOn(field.kind.question, paths[key]).at(-1);
    return unanswered?.text ?? (isShared(field) ? headerOf(field) : field.label);
  };
  const invalidFields = keys.flatMap((key) => {
    const [field, message] = [form.fields[key], errors[key]?.message];
    return field && message ? { key, label: say(nameOf(key, field)), message } : [];
  });
  if (other) invalidFields.unshift(other);
  if (invalidFields.length === 0) return null;

  return (
    <Alert
      tone="error"
      className="form-errors"
      role="alert"
      tabIndex={-1}
      ref={box}
      title={say('Ret dette, før du går videre', 'There is a problem')}
    >
      <ul className="nobullet-list">
        {invalidFields.map(({ key, label, message }) => (
          <li key={key}>
            <a
              href={`#${inputId(key)}`}
              onClick={(event) => {
                event.preventDefault();
                onFollow(key);
              }}
            >
              {label.replace(/[^?]$/, '$&:')} {message}
            </a>
          </li>
        ))}
      </ul>
    </Alert>
  );
}

import { useFormContext, useFormState } from 'react-hook-form';
import { Collapsible } from '@/components/shell/Collapsible';
import { useSay } from '@/components/shell/language';
import { conventionAt, type Conventions } from '@/lib/core/fields/cell';
import { isAnswered, type Form, type Known, type Section } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { ComputedFigure } from './ComputedFigure';
import { FieldView } from './FieldView';
import type { Answers } from './input';

interface Props {
  form: Form;
  section: Section;
  conventions: Conventions;
  findings: readonly Finding[];
  values: Known;
  /** The field that the user came to change. */
  focusKey?: string;
}

export function SectionView({ form, section, conventions, findings, values, focusKey }: Props) {
  const say = useSay();
  const { getValues } = useFormContext<Answers>();
  const { errors } = useFormState<Answers>();
  const { title, help, folded, sideBySide, computed } = section;
  const fields = section.fields.flatMap((key) => (form.fields[key] ? { key, field: form.fields[key] } : []));

  const body = (
    <>
      {help && <p className="form-hint">{say(help)}</p>}
      <div className={sideBySide ? 'fields side-by-side' : 'fields'}>
        {fields.map(({ key, field }) => (
          <FieldView
            key={key}
            name={key}
            field={field}
            convention={conventionAt(conventions, key)}
            finding={findings.find(({ place, severity }) => place?.key === key && severity !== 'error')}
          />
        ))}
      </div>
      {computed && <ComputedFigure computed={computed} form={form} values={values} />}
    </>
  );

  if (!title) return body;
  if (folded) {
    const hasWarning = (key: string) =>
      findings.some(({ place, severity }) => place?.key === key && severity === 'warning');
    const forceOpen = fields.some(
      ({ key, field }) => key === focusKey || errors[key] || hasWarning(key) || isAnswered(field, getValues(key)),
    );
    return (
      <Collapsible title={say(title)} forceOpen={forceOpen}>
        {body}
      </Collapsible>
    );
  }
  return (
    <fieldset className={sideBySide ? 'form-section compact' : 'form-section'}>
      <legend>{sideBySide ? say(title) : <h2 className="h3">{say(title)}</h2>}</legend>
      {body}
    </fieldset>
  );
}

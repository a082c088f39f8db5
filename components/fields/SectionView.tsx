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
  const { title, help, folded, opensWhen, sideBySide, lines, computed } = section;
  const fields = section.fields.flatMap((key) => (form.fields[key] ? { key, field: form.fields[key] } : []));
  const lineOf = (key: string) => lines?.find((line) => line.includes(key));
  const view = ({ key, field }: (typeof fields)[number]) => (
    <FieldView
      key={key}
      name={key}
      field={field}
      convention={conventionAt(conventions, key)}
      finding={findings.find(({ place, severity }) => place?.key === key && severity !== 'error')}
    />
  );

  const body = (
    <>
      {help && <p className="form-hint">{say(help)}</p>}
      <div className={sideBySide ? 'fields side-by-side' : 'fields'}>
        {fields.map((one) => {
          const line = fields.filter(({ key }) => lineOf(one.key)?.includes(key));
          if (line.length < 2) return view(one);
          return (
            one === line[0] && (
              <div key={one.key} className="fields-line">
                {line.map(view)}
              </div>
            )
          );
        })}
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
      <Collapsible title={say(title)} forceOpen={forceOpen || opensWhen?.(values)}>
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

import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { ErrorSummary } from '@/components/fields/ErrorSummary';
import { FieldView } from '@/components/fields/FieldView';
import { focusField, type Answers } from '@/components/fields/input';
import { useLanguage, useSay } from '@/components/shell/language';
import { reporterFacts, type Reporter } from '@/lib/core/definition/reporter';
import { reporterForm as form } from '@/lib/core/definition/reporter-form';
import { readCell } from '@/lib/core/fields/cell';
import { formSchema } from '@/lib/core/fields/form-schema';
import type { Known } from '@/lib/core/fields/table';
import { danish } from '@/lib/values/convention';
import { t } from '@/lib/values/wording';
import '@/components/fields/fields.css';

const conventions = { columns: {}, otherwise: danish };

const isTaken = {
  key: 'number',
  code: 'reporter.exists',
  severity: 'error',
  message: t('En anden kunde har dette nummer.', 'Another client has this number.'),
} as const;

interface Props {
  /** Its number cannot be changed, since that is what its drafts and its archive are found by. */
  reporter?: Reporter;
  others: readonly string[];
  onSave: (reporter: Reporter) => void;
  onCancel: () => void;
}

export function ReporterForm({ reporter, others, onSave, onCancel }: Props) {
  const say = useSay();
  const language = useLanguage();
  const keys = Object.keys(form.fields).filter((key) => !reporter || key !== 'number');
  const methods = useForm<Answers, unknown, Known>({
    defaultValues: Object.fromEntries(
      reporterFacts.map((fact) => [fact, reporter?.[fact] ?? (fact === 'country' ? 'DK' : '')]),
    ),
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
    resolver(answers, context, options) {
      const number = readCell(form.fields.number, answers.number ?? '', danish).value ?? '';
      const ruleProblems = !reporter && others.includes(number) ? [isTaken] : [];
      const schema = formSchema(answers, { form, sections: form.sections, conventions, language, ruleProblems });
      return zodResolver(schema)(answers, context, options);
    },
  });
  useEffect(() => focusField('name'), []);
  const save = (values: Known) => {
    const facts = reporterFacts.filter((fact) => values[fact] ?? reporter?.[fact]);
    onSave(Object.fromEntries(facts.map((fact) => [fact, values[fact] ?? ''])) as Reporter);
  };

  return (
    <FormProvider {...methods}>
      <form noValidate onSubmit={(event) => void methods.handleSubmit(save)(event)}>
        <ErrorSummary form={form} keys={keys} />
        <div className="fields">
          {Object.entries(form.fields).map(
            ([key, field]) =>
              keys.includes(key) && <FieldView key={key} name={key} field={field} convention={danish} />,
          )}
        </div>
        <div className="actions">
          <button className="button button-primary">{say('Gem', 'Save')}</button>
          <button type="button" className="link-button" onClick={onCancel}>
            {say('Annullér', 'Cancel')}
          </button>
        </div>
      </form>
    </FormProvider>
  );
}

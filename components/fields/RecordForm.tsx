import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { FormProvider, useForm, useWatch, type Resolver } from 'react-hook-form';
import { useLanguage } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { knownValues, type Conventions } from '@/lib/core/fields/cell';
import { formSchema } from '@/lib/core/fields/form-schema';
import { isShown, type Cells, type Form, type Known, type Section } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import type { RowView } from '@/lib/worker/views';
import { AnswerPathsContext, type AnswerPath } from './answer-path';
import { ErrorSummary } from './ErrorSummary';
import { focusField, type Answers } from './input';
import { SectionView } from './SectionView';
import './fields.css';

/** Where a form's answers go, if not to the one row of its record. */
export interface RecordStore {
  write(changed: Cells, all: Cells): void;
  /** Called when a button is pressed, before the form is validated. */
  submit(all: Cells): void;
  findings(): Promise<readonly Finding[]>;
}

interface Props {
  table: string;
  form: Form;
  sections: readonly Section[];
  record: RowView;
  conventions: Conventions;
  /** Each validates the form and calls `onValid` if it passes. The first is the primary button. */
  buttons: readonly { label: string; onValid: () => void }[];
  store?: RecordStore;
  children?: ReactNode;
}

/** The form of one record. Every keystroke goes to the draft, valid or not. Validation runs on submit. */
export function RecordForm({ table, form, sections, record, conventions, buttons, store: given, children }: Props) {
  const language = useLanguage();
  const { session, type: typeIn, route, fail } = useDraft();
  const [findings, setFindings] = useState(record.findings);
  const [paths, setPaths] = useState<Record<string, AnswerPath>>({});
  const exists = useRef(record.number !== undefined);
  const { row } = record;

  const write = (changed: Cells, all: Cells) => {
    typeIn({ kind: 'set', table, row, cells: exists.current ? changed : all });
    exists.current = true;
  };
  const store: RecordStore = given ?? {
    write,
    submit(all) {
      if (!exists.current) write({}, all);
    },
    findings: async () => (await session.rows(table, [row])).rows[0]?.findings ?? [],
  };

  const resolver: Resolver<Answers, unknown, Known> = async (answers, context, options) => {
    const found = await store.findings();
    setFindings(found);
    const ruleProblems = found.flatMap((finding) => (finding.place?.key ? { ...finding, key: finding.place.key } : []));
    const schema = formSchema(answers, { form, sections, conventions, language, ruleProblems });
    return zodResolver(schema)(answers, context, options);
  };

  const methods = useForm({
    defaultValues: Object.fromEntries(Object.keys(form.fields).map((key) => [key, record.cells[key] ?? ''])),
    resolver,
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
  });
  const values = knownValues(form.fields, useWatch({ control: methods.control }), conventions);
  const shown = sections.filter((section) => isShown(section, values));

  const onFieldChange = useEffectEvent((answers: Answers, key: string) =>
    store.write({ [key]: answers[key] }, answers),
  );
  useEffect(
    () =>
      methods.subscribe({
        formState: { values: true },
        callback: ({ values: all, name, type }) => name && type === 'change' && onFieldChange(all, name),
      }),
    [methods],
  );

  // A user who follows a link from an error sees it at once, with its field focused.
  const onMount = useEffectEvent(async () => {
    const hasErrors = record.findings.some(
      (finding) => isError(finding) && (route.row ?? finding.place?.key === route.field),
    );
    if (hasErrors) await methods.trigger();
    if (route.field) requestAnimationFrame(() => focusField(route.field ?? ''));
  });
  useEffect(() => void onMount().catch(fail), [fail]);

  return (
    <FormProvider {...methods}>
      <form
        className="surface narrow-page"
        noValidate
        onSubmit={(event) => {
          const pressed = buttons[Number(event.nativeEvent.submitter?.dataset.index ?? 0)];
          store.submit(methods.getValues());
          methods
            .handleSubmit(() => pressed?.onValid())(event)
            .catch(fail);
        }}
      >
        <AnswerPathsContext value={{ paths, setPath: (key, path) => setPaths({ ...paths, [key]: path }) }}>
          <ErrorSummary form={form} keys={shown.flatMap(({ fields }) => fields)} />
          {shown.map((section) => (
            <SectionView
              key={sections.indexOf(section)}
              form={form}
              section={section}
              conventions={conventions}
              findings={findings}
              values={values}
              focusKey={route.field}
            />
          ))}
        </AnswerPathsContext>
        {children}
        <div className="actions">
          {buttons.map(({ label }, index) => (
            <button
              key={label}
              data-index={index}
              className={`button ${index === 0 ? 'button-primary' : 'button-secondary'}`}
            >
              {label}
            </button>
          ))}
        </div>
      </form>
    </FormProvider>
  );
}

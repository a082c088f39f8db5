import { zodResolver } from '@hookform/resolvers/zod';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { FormProvider, useForm, useWatch, type FieldErrors, type Resolver } from 'react-hook-form';
import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { knownValues, type Conventions } from '@/lib/core/fields/cell';
import { formSchema } from '@/lib/core/fields/form-schema';
import { pagesOf, type Page } from '@/lib/core/fields/pages';
import type { Cells, Form, Known, Section } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import type { RowView } from '@/lib/worker/views';
import { AnswerPathsContext, type AnswerPath } from './answer-path';
import { ErrorSummary } from './ErrorSummary';
import { focusField, type Answers } from './input';
import { PageList } from './PageList';
import { SectionView } from './SectionView';
import './fields.css';

/** Where a form's answers go, if not to the one row of its record. */
export interface RecordStore {
  write(changed: Cells, all: Cells): void;
  /** Called when a button is pressed, before the form is validated. */
  submit(all: Cells): void;
  findings(): Promise<readonly Finding[]>;
}

/** A field that stands first in the form and is validated with it, but is no part of the record. */
export interface ExtraField {
  readonly element: ReactNode;
  readonly error?: { key: string; label: string; message: string };
  validate(): boolean;
}

interface Props {
  table: string;
  form: Form;
  sections: readonly Section[];
  record: RowView;
  conventions: Conventions;
  /** Each validates the form and calls `onValid` if it passes. The first is the primary button. */
  buttons: readonly { label: string; onValid: () => void; when?: (values: Known) => boolean }[];
  /** The fields that a new row has from another. The form opens on the first page that starts with none of them. */
  copiedKeys?: readonly string[];
  store?: RecordStore;
  extraField?: ExtraField;
  children?: ReactNode;
}

/**
 * The form of one record. Every keystroke goes to the draft, valid or not. Validation runs on submit.
 * A new row is led through a long form page by page, while a row that exists can be saved from any page.
 */
export function RecordForm(props: Props) {
  const {
    table,
    form,
    sections,
    record,
    conventions,
    buttons,
    copiedKeys = [],
    store: given,
    extraField,
    children,
  } = props;
  const say = useSay();
  const language = useLanguage();
  const { session, type: typeIn, route, fail } = useDraft();
  const [findings, setFindings] = useState(record.findings);
  const [paths, setPaths] = useState<Record<string, AnswerPath>>({});
  const exists = useRef(record.number !== undefined);
  const [isNew] = useState(record.number === undefined);
  const [openKey, setOpenKey] = useState(route.field);
  /** The sections to validate, if not all. */
  const scope = useRef<readonly Section[]>(undefined);
  const pageButton = useRef<HTMLButtonElement>(null);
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
    const schema = formSchema(answers, {
      form,
      sections: scope.current ?? sections,
      conventions,
      language,
      ruleProblems,
    });
    return zodResolver(schema)(answers, context, options);
  };

  const methods = useForm({
    defaultValues: Object.fromEntries(Object.keys(form.fields).map((key) => [key, record.cells[key] ?? ''])),
    resolver,
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
  });
  const values = knownValues(form.fields, useWatch({ control: methods.control }), conventions);
  const pages = pagesOf(sections, values);
  const current =
    pages.find(({ keys }) => openKey && keys.includes(openKey)) ??
    pages.find(({ id }) => !copiedKeys.includes(id)) ??
    pages[0];
  const next = current && pages[pages.indexOf(current) + 1];
  const leadsOn = isNew && next;
  const offered = buttons.filter(({ when }) => when?.(values) ?? true);

  const open = ({ id }: Page) => {
    flushSync(() => setOpenKey(id));
    window.scrollTo(0, 0);
    pageButton.current?.focus();
  };
  const goToField = (key: string) => {
    flushSync(() => setOpenKey(key));
    focusField(key);
  };
  const showErrors = (errors: FieldErrors<Answers>) => {
    const invalid = pages.filter(({ keys }) => keys.some((key) => errors[key]));
    if (current && invalid[0] && !invalid.includes(current)) setOpenKey(invalid[0].id);
  };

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
        className="surface narrow-page record-form"
        noValidate
        onSubmit={(event) => {
          const pressed = offered[Number(event.nativeEvent.submitter?.dataset.index ?? 0)];
          scope.current = leadsOn ? current.sections : undefined;
          store.submit(methods.getValues());
          const isExtraValid = extraField?.validate() ?? true;
          methods
            .handleSubmit(
              () => isExtraValid && (leadsOn ? open(leadsOn) : pressed?.onValid()),
              showErrors,
            )(event)
            .catch(fail);
        }}
      >
        {pages.length > 1 && (
          <PageList pages={pages} current={current} ref={pageButton} onOpen={({ id }) => setOpenKey(id)} />
        )}
        <AnswerPathsContext value={{ paths, setPath: (key, path) => setPaths({ ...paths, [key]: path }) }}>
          <ErrorSummary
            form={form}
            keys={pages.flatMap(({ keys }) => keys)}
            other={extraField?.error}
            onFollow={goToField}
          />
          {extraField?.element}
          {pages.map((page, index) => (
            <div key={index === 0 ? '' : page.id} className="form-page" hidden={page !== current}>
              {page.sections.map((section) => (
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
            </div>
          ))}
        </AnswerPathsContext>
        {children}
        <div className="actions">
          {(leadsOn ? [{ label: say('Fortsæt', 'Continue') }] : offered).map(({ label }, index) => (
            <button
              key={index}
              data-index={index}
              className={`button ${index === 0 ? 'button-primary' : 'button-secondary'}`}
            >
              {label}
            </button>
          ))}
          {!isNew && next?.title && (
            <button type="button" className="link-button" onClick={() => open(next)}>
              {say('Næste side', 'Next page')}: {say(next.title)}
            </button>
          )}
        </div>
      </form>
    </FormProvider>
  );
}

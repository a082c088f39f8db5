import { zodResolver } from '@hookform/resolvers/zod';
import { useState } from 'react';
import { FormProvider, useForm, useWatch } from 'react-hook-form';
import { ErrorSummary } from '@/components/fields/ErrorSummary';
import type { Answers } from '@/components/fields/input';
import { SectionView } from '@/components/fields/SectionView';
import { Alert } from '@/components/shell/Alert';
import { useLanguage, useSay } from '@/components/shell/language';
import { knownValues } from '@/lib/core/fields/cell';
import { formSchema } from '@/lib/core/fields/form-schema';
import { isShown, type Known } from '@/lib/core/fields/table';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import type { OpenLink } from './open-link';
import '@/components/fields/fields.css';

export function AnswerForm({ link, onSealed }: { link: OpenLink; onSealed: (text: string) => void }) {
  const say = useSay();
  const language = useLanguage();
  const { form, conventions, request } = link;
  const [shownDoubts, setShownDoubts] = useState<readonly Finding[]>([]);
  const [hasFailed, setFailed] = useState(false);
  const methods = useForm<Answers, unknown, Known>({
    defaultValues: Object.fromEntries(Object.keys(form.fields).map((key) => [key, ''])),
    reValidateMode: 'onSubmit',
    shouldFocusError: false,
    resolver(answers, context, options) {
      const ruleProblems = link.problemsIn(answers);
      const schema = formSchema(answers, { form, sections: form.sections, conventions, language, ruleProblems });
      return zodResolver(schema)(answers, context, options);
    },
  });
  const typed = useWatch({ control: methods.control });
  const values = knownValues(form.fields, typed, conventions);
  const standing = shownDoubts.filter(({ place, value }) => typed[place?.key ?? ''] === value);

  // A number that only looks wrong may be right, so it is sealed once the seller has seen the doubt.
  const submit = async () => {
    const answers = methods.getValues();
    const doubts = link.problemsIn(answers).map(({ key, ...problem }) => ({
      ...unplacedFinding(problem),
      place: { table: '', key },
      value: answers[key] ?? '',
    }));
    setShownDoubts(doubts);
    if (doubts.every(({ place }) => standing.some((seen) => seen.place?.key === place.key)))
      onSealed(await link.seal(answers));
  };

  return (
    <FormProvider {...methods}>
      <form
        className="surface record-form"
        noValidate
        onSubmit={(event) =>
          void methods
            .handleSubmit(submit)(event)
            .catch(() => setFailed(true))
        }
      >
        <ErrorSummary form={form} keys={form.sections.flatMap(({ fields }) => fields)} />
        {standing.length > 0 && (
          <Alert tone="warning" takesFocus>
            {say(
              'Se lige dit svar efter. Er det rigtigt, som det står, så tryk på knappen igen.',
              'Check your answer once more. If it is right as it stands, press the button again.',
            )}
          </Alert>
        )}
        <div className="form-page">
          {form.sections.map(
            (section, index) =>
              isShown(section, values) && (
                <SectionView key={index} {...{ form, section, conventions, values }} findings={standing} />
              ),
          )}
        </div>
        <p className="muted">
          {say(
            `Siden gemmer og sender ingenting. Dit svar bliver krypteret her på din enhed, så kun afsenderen af linket kan læse det, og du mailer det selv til ${request.operator}.`,
            `This page stores and sends nothing. Your answer is encrypted here on your device, so that only the link's sender can read it, and you mail it to ${request.operator} yourself.`,
          )}
        </p>
        {hasFailed && (
          <Alert tone="error" role="alert">
            {say(
              'Browseren kunne ikke kryptere svaret. Prøv i en anden browser.',
              'The browser could not encrypt the answer. Try another browser.',
            )}
          </Alert>
        )}
        <div className="actions">
          <button className="button button-primary">{say('Forsegl mit svar', 'Seal my answer')}</button>
        </div>
      </form>
    </FormProvider>
  );
}

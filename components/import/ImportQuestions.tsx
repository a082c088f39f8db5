import { useId, useState } from 'react';
import { Radios } from '@/components/fields/choices';
import { OptionList } from '@/components/fields/OptionList';
import { useSay } from '@/components/shell/language';
import { headerOf, type Field } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import type { QuestionView } from '@/lib/worker/import/views';
import { AnswerSelect, usePendingAnswer } from './AnswerSelect';
import type { FileSetProps } from './use-import';

function Choice({ question, isOpen, importing, onAnswer }: FileSetProps & { question: QuestionView; isOpen: boolean }) {
  const say = useSay();
  const id = useId();
  const [given, setGiven] = useState('');
  const [chosen, show] = usePendingAnswer(importing, isOpen ? '' : given);
  const { message, choice } = question;
  return (
    <fieldset className="import-question" data-open={isOpen || undefined} aria-describedby={`${id}-why`}>
      <legend className="form-label">{say(choice.prompt)}</legend>
      <span className="form-hint" id={`${id}-why`}>
        {isOpen && say(message)}
      </span>
      <Radios
        id={id}
        options={choice.answers.map(({ label }, index) => ({ value: String(index), label }))}
        chosen={chosen || undefined}
        onChange={(value) => {
          show(value);
          setGiven(value);
          onAnswer(choice.answers[Number(value)]?.mapping ?? {});
        }}
      />
    </fieldset>
  );
}

const maxRadios = 5;

/** Asks for a required choice that the file lacks. For a long list, the usual answer is a radio button. */
function RequiredChoice({ column, field, set, importing, onAnswer }: FileSetProps & { column: string; field: Field }) {
  const say = useSay();
  const id = useId();
  const [value, show] = usePendingAnswer(importing, set.mapping.constants?.[column] ?? '');
  const { options = [] } = field.kind;
  const few = options.length <= maxRadios ? options : options.filter((option) => option.value === field.initial);
  const give = (text: string) => {
    show(text);
    onAnswer({ constants: { [column]: text } });
  };
  const { da, en } = headerOf(field);
  return (
    <fieldset className="import-question" data-open={!value || undefined}>
      <legend className="form-label">
        {say(
          `Filen har ingen kolonne med ${da.toLowerCase()}. Hvad gælder for alle rækker?`,
          `The file has no column for ${en.toLowerCase()}. What holds for all the rows?`,
        )}
      </legend>
      <Radios id={id} options={few} chosen={few.find((option) => option.value === value)?.value} onChange={give} />
      {few.length < options.length && (
        <AnswerSelect
          importing={importing}
          aria-label={say(da, en)}
          value={few.some((option) => option.value === value) ? '' : value}
          onChange={give}
        >
          <OptionList options={options} none={few.length > 0 ? t('En anden …', 'Another …') : undefined} />
        </AnswerSelect>
      )}
    </fieldset>
  );
}

/** Each unknown text is asked about once, however many rows have it. */
function UnknownValues({ set, table, importing, onAnswer }: FileSetProps) {
  const say = useSay();
  const id = useId();
  return (
    <fieldset className="import-question">
      <legend className="form-label">{say('Hvad betyder disse værdier?', 'What do these values mean?')}</legend>
      <span className="form-hint">
        {say(
          'Svaret gælder alle rækker med værdien. Du kan også rette dem bagefter.',
          'The answer holds for every row with the value. You can also correct them afterwards.',
        )}
      </span>
      {set.unknown.map(({ key, text }, index) => {
        const field = table.fields[key];
        const meaning = set.mapping.values?.[key]?.[text];
        return (
          <div className="import-line" key={`${key} ${text}`}>
            <label htmlFor={`${id}-${index}`}>
              {field && say(headerOf(field))}: <q>{text}</q>
            </label>
            <AnswerSelect
              id={`${id}-${index}`}
              importing={importing}
              value={meaning === text ? '' : (meaning ?? '')}
              onChange={(value) => onAnswer({ values: { [key]: { [text]: value || text } } })}
            >
              <OptionList options={field?.kind.options ?? []} />
            </AnswerSelect>
          </div>
        );
      })}
    </fieldset>
  );
}

/** A question stays once it has been answered, so that the answer can be changed. */
export function Choices({ questions, ...props }: FileSetProps & { questions: readonly QuestionView[] }) {
  const [answered, setAnswered] = useState<readonly QuestionView[]>([]);
  const [order, setOrder] = useState<readonly string[]>([]);
  const added = questions.filter(({ id }) => !order.includes(id));
  if (added.length > 0) setOrder([...order, ...added.map(({ id }) => id)]);

  return order.map((id) => {
    const open = questions.find((question) => question.id === id);
    const question = open ?? answered.findLast((one) => one.id === id);
    const onAnswer: FileSetProps['onAnswer'] = (mapping) => {
      if (question) setAnswered([...answered, question]);
      props.onAnswer(mapping);
    };
    return (
      question && <Choice key={id} {...props} question={question} isOpen={open !== undefined} onAnswer={onAnswer} />
    );
  });
}

/** The open questions about a file set. Column proposals are confirmed in `Columns`, beside their samples. */
export function ImportQuestions({ asksValues, ...props }: FileSetProps & { asksValues: boolean }) {
  const { set, table } = props;
  const isGiven = (key: string) => set.mapping.constants?.[key] && !set.columns.some(({ target }) => target === key);
  const needed = Object.entries(table.fields).filter(
    ([key, { kind, need }]) =>
      asksValues && kind.options && need === 'always' && (set.missing.includes(key) || isGiven(key)),
  );
  return (
    <>
      {needed.map(([key, field]) => (
        <RequiredChoice key={key} {...props} column={key} field={field} />
      ))}
      <Choices {...props} questions={set.questions.filter(({ id }) => id !== 'proposals')} />
      {asksValues && set.unknown.length > 0 && <UnknownValues {...props} />}
    </>
  );
}

import { useId, useState } from 'react';
import { Radios } from '@/components/fields/choices';
import { useSay } from '@/components/shell/language';
import { headerOf, type Field } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import type { AnsweredQuestion, QuestionView } from '@/lib/worker/import/views';
import { AnswerSelect, usePendingAnswer } from './AnswerSelect';
import { explanationOf } from './field-name';
import { OptionGroups, usualFirst } from './OptionGroups';
import type { FileSetProps } from './use-import';

function Choice({ question, set, importing }: FileSetProps & { question: QuestionView | AnsweredQuestion }) {
  const say = useSay();
  const id = useId();
  const isOpen = 'message' in question;
  const [chosen, show] = usePendingAnswer(importing, isOpen ? '' : String(question.chosen));
  const { choice } = question;
  return (
    <fieldset className="import-question" data-open={isOpen || undefined} aria-describedby={`${id}-why`}>
      <legend className="form-label">{say(choice.prompt)}</legend>
      <span className="form-hint" id={`${id}-why`}>
        {isOpen && say(question.message)}
      </span>
      <div className="import-answers">
        <Radios
          id={id}
          options={choice.answers.map(({ label }, index) => ({ value: String(index), label }))}
          chosen={chosen || undefined}
          onChange={(value) => {
            show(value);
            importing.answer({ kind: 'question', set: set.key, id: question.id, choice, chosen: Number(value) });
          }}
        />
      </div>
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
  const explanation = explanationOf(field);
  return (
    <fieldset className="import-question" data-open={!value || undefined}>
      <legend className="form-label">
        {say(
          `Filen har ingen kolonne med ${da.toLowerCase()}. Hvad gælder for alle rækker?`,
          `The file has no column for ${en.toLowerCase()}. What applies to all the rows?`,
        )}
      </legend>
      {explanation && <span className="form-hint">{say(explanation)}</span>}
      <div className="import-answers">
        <Radios id={id} options={few} chosen={few.find((option) => option.value === value)?.value} onChange={give} />
        {few.length < options.length && (
          <AnswerSelect
            importing={importing}
            aria-label={say(da, en)}
            value={few.some((option) => option.value === value) ? '' : value}
            onChange={give}
          >
            <OptionGroups
              groups={usualFirst(options)}
              none={few.length > 0 ? t('En anden …', 'Another …') : undefined}
            />
          </AnswerSelect>
        )}
      </div>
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
          'The answer applies to every row with the value. You can also correct them afterwards.',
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
              <OptionGroups groups={usualFirst(field?.kind.options ?? [])} />
            </AnswerSelect>
          </div>
        );
      })}
    </fieldset>
  );
}

/** A question stays once it has been answered, so that the answer can be changed. */
export function Choices({ isAsked, ...props }: FileSetProps & { isAsked: (id: string) => boolean }) {
  const { set, importing } = props;
  const answered = importing.view?.answered.filter((one) => one.set === set.key) ?? [];
  const questions = [...answered, ...set.questions].filter(({ id }) => isAsked(id));
  const [order, setOrder] = useState<readonly string[]>([]);
  if (questions.some(({ id }) => !order.includes(id)))
    setOrder([...new Set([...order, ...questions.map(({ id }) => id)])]);

  return order.map((id) => {
    const question = questions.findLast((one) => one.id === id);
    return question && <Choice key={id} {...props} question={question} />;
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
      <Choices {...props} isAsked={(id) => id !== 'proposals'} />
      {asksValues && set.unknown.length > 0 && <UnknownValues {...props} />}
    </>
  );
}

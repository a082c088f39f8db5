import { Fragment } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { useDraft } from '@/components/wizard/context';
import type { Route } from '@/components/wizard/route';
import { lastSteps, routeTo, sectionsOf, shownDetails } from '@/components/wizard/steps';
import { ALREADY_FILED, tableOf, usesTable, type Step } from '@/lib/core/definition/filing';
import { displayText } from '@/lib/core/fields/display';
import { headerOf, isAnswered, isShown, type Section } from '@/lib/core/fields/table';
import { rowCount, t, type Wording } from '@/lib/values/wording';

interface Answer {
  readonly question: Wording;
  /** The name in the Change link, if the question is unclear out of context. */
  readonly name?: Wording;
  readonly answer: string;
  readonly route: Route;
}

interface Part {
  readonly title?: Wording;
  readonly answers: readonly Answer[];
}

/** Merges adjacent untitled parts and drops empty ones. */
function mergeParts(parts: readonly Part[]): Part[] {
  const all: Part[] = [];
  for (const part of parts.filter(({ answers }) => answers.length > 0)) {
    const last = all.at(-1);
    if (last && !last.title && !part.title) all[all.length - 1] = { answers: [...last.answers, ...part.answers] };
    else all.push(part);
  }
  return all;
}

function AnswerList({ answers }: Part) {
  const say = useSay();
  const { step: review, hrefTo } = useDraft();
  return (
    <dl className="answers">
      {answers.map(({ question, name = question, answer, route }, index) => (
        <div key={index}>
          <dt>{say(question)}</dt>
          <dd>{answer || <span className="muted">{say('Ikke udfyldt', 'Not given')}</span>}</dd>
          <dd className="row-actions">
            <a href={hrefTo({ ...route, back: review.id })}>
              {say('Ret', 'Change')}
              <span className="sr-only"> {say(name)}</span>
            </a>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** One step's answers under the form's headings, each with a Change link. */
function StepAnswers({ step }: { step: Step }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, details, overview, steps } = useDraft();
  const cells = shownDetails(filing, overview.details, details, overview.convention);

  const partOf = ({ title, fields, folded, sideBySide }: Section): Part => ({
    title,
    answers: fields.flatMap((key) => {
      const [field, text = ''] = [filing.details.fields[key], cells[key]];
      // A rare or optional question is shown only once it has been answered.
      if (!field || ((folded ?? sideBySide) && !isAnswered(field, text)) || (!field.need && !text)) return [];
      const isFromArchive = key === ALREADY_FILED && overview.hasHistory;
      return {
        question: field.label,
        name: sideBySide ? headerOf(field) : undefined,
        answer: isFromArchive
          ? say('Ja, ifølge arkivet', 'Yes, according to the archive')
          : displayText(field, text, overview.convention, language),
        route: { step: step.id, field: key },
      };
    }),
  });
  const typed = sectionsOf(filing, step).filter((section) => isShown(section, details));
  const listed = Object.entries(filing.tables).flatMap(([table, { title }]): Answer[] => {
    const count = overview.tables[table]?.count ?? 0;
    const route = routeTo({ table }, filing, steps);
    const belongs = route.step === step.id && usesTable(filing, table, details) && (count > 0 || step.table === table);
    return belongs ? [{ question: title, answer: count > 0 ? say(rowCount(count)) : say('Ingen', 'None'), route }] : [];
  });
  const earlier = (step.asksPrevious ? overview.previous : []).map((name, index) => ({
    question: t(`Fil ${index + 1}`, `File ${index + 1}`),
    answer: name,
    route: { step: step.id },
  }));

  const imported = (step.imports ?? []).flatMap((table) => {
    const { files = [] } = overview.tables[table] ?? {};
    const question = tableOf(filing, table).title;
    const name = t(`filerne med ${question.da.toLowerCase()}`, `the files of ${question.en.toLowerCase()}`);
    return files.length > 0 ? { question, name, answer: files.join(', '), route: { step: step.id } } : [];
  });

  const parts = mergeParts([...typed.map(partOf), { answers: [...imported, ...listed, ...earlier] }]);
  if (parts.length === 0) return null;
  return (
    <section>
      <h3 className="h5">{say(step.title)}</h3>
      {parts.map(({ title, answers }, index) => (
        <Fragment key={index}>
          {title && <h4 className="answers-title">{say(title)}</h4>}
          <AnswerList answers={answers} />
        </Fragment>
      ))}
    </section>
  );
}

export function Answers() {
  const say = useSay();
  const { steps } = useDraft();
  return (
    <Card title={say('Dine svar', 'Your answers')}>
      <div className="answer-steps">
        {steps.map((step) => !(step.id in lastSteps) && <StepAnswers key={step.id} step={step} />)}
      </div>
    </Card>
  );
}

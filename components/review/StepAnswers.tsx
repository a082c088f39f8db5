import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import type { Route } from '@/components/wizard/route';
import { routeTo, sectionsOf, shownDetails } from '@/components/wizard/steps';
import { usesTable, type Step } from '@/lib/filing/declaration';
import { displayed } from '@/lib/filing/display';
import { headerOf, isAnswered, isShown } from '@/lib/filing/table';
import { rowCount } from '@/lib/values/wording';

interface Answer {
  readonly question: string;
  readonly answer: string;
  readonly route: Route;
}

/** What was answered in one step, each with a link that leads there and back. */
export function StepAnswers({ step }: { step: Step }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, details, overview, steps, step: review, hrefTo } = useDraft();

  const cells = shownDetails(filing, overview.details, details, overview.convention);

  const typed = sectionsOf(filing, step)
    .filter((section) => isShown(section, details))
    .flatMap(({ fields, folded, sideBySide }) =>
      fields.flatMap((key): Answer[] => {
        const [field, text = ''] = [filing.details.fields[key], cells[key]];
        // A rare question is shown only once it has been answered.
        if (!field || ((folded ?? sideBySide) && !isAnswered(field, text))) return [];
        const answer = displayed(field, text, overview.convention, language);
        return [
          { question: say(sideBySide ? headerOf(field) : field.label), answer, route: { step: step.id, field: key } },
        ];
      }),
    );
  const listed = Object.entries(filing.tables).flatMap(([table, { title }]): Answer[] => {
    const count = overview.tables[table]?.count ?? 0;
    const route = routeTo({ table }, filing, steps);
    const belongs = route.step === step.id && usesTable(filing, table, details) && (count > 0 || step.table === table);
    return belongs ? [{ question: say(title), answer: say(rowCount(count)), route }] : [];
  });

  const earlier = (step.asksPrevious ? overview.previous : []).map((name, index) => ({
    question: say(`Fil ${index + 1}`, `File ${index + 1}`),
    answer: name,
    route: { step: step.id },
  }));

  return (
    <section className="review-section">
      <h2 className="h3">{say(step.title)}</h2>
      <dl className="answers">
        {[...typed, ...listed, ...earlier].map(({ question, answer, route }, index) => (
          <div key={index}>
            <dt>{question}</dt>
            <dd>{answer || <span className="muted">{say('Ikke udfyldt', 'Not given')}</span>}</dd>
            <dd className="row-actions">
              <a href={hrefTo({ ...route, back: review.id })}>
                {say('Ret', 'Change')}
                <span className="sr-only"> {question}</span>
              </a>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

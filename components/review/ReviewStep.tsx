import { SellersLink } from '@/components/sellers/SellersLink';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { BarChart } from '@/components/ui/BarChart';
import { Card } from '@/components/ui/Card';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { lastSteps } from '@/components/wizard/steps';
import type { Headline } from '@/lib/core/results/headline';
import { withRows, type Summary } from '@/lib/core/results/summary';
import type { FindingsView } from '@/lib/worker/views';
import { Answers } from './Answers';
import { DeadlineSentence } from './Deadline';
import { ErrorList, FindingsLine } from './FindingsInBrief';
import { HeadlineFigures } from './HeadlineFigures';
import { SignOffCard } from './SignOff';
import { DraftTable, Summaries } from './Summaries';
import { UnfinishedImports } from './UnfinishedImports';

interface Props {
  headline: Headline;
  reconciliations: readonly Summary[];
  findings: FindingsView;
}

function Overview({ headline, reconciliations, findings }: Props) {
  const say = useSay();
  const { filing, details, hrefTo } = useDraft();
  // A running report has a word for its period, which does not fit the sentence.
  const period = [filing.period.name(details)].find((name) => name && /\d/.test(name.en));
  const charts = (headline.charts ?? []).map((chart) => (
    <Card key={chart.title.en} title={say(chart.title)}>
      <BarChart chart={chart} />
    </Card>
  ));
  const [bridges = [], largest = []] = [reconciliations, withRows(headline.largest ?? [])].map((tables) =>
    tables.map((summary) => <DraftTable key={summary.title.en + summary.columns[1]?.en} summary={summary} />),
  );
  // The first of each kind comes first, so that further currencies do not push the button down.
  const cards = [charts, bridges, largest];
  const inOrder = [...cards.flatMap((kind) => kind.slice(0, 1)), ...cards.flatMap((kind) => kind.slice(1))];

  return (
    <>
      <p className="result-lede">
        {period
          ? say(`Det her indberetter du for ${period.da}.`, `This is what you report for ${period.en}.`)
          : say('Det her indberetter du.', 'This is what you report.')}{' '}
        <DeadlineSentence />
      </p>
      <HeadlineFigures headline={headline} />
      {inOrder.length > 0 && <div className="columns">{inOrder.slice(0, 2)}</div>}
      <div className="surface action-bar">
        <FindingsLine findings={findings} />
        <a className="button button-primary" href={hrefTo({ step: lastSteps.download.id })}>
          {say('Fortsæt', 'Continue')}
        </a>
      </div>
      <SellersLink />
      <SignOffCard />
      {inOrder.length > 2 && <div className="result-pairs">{inOrder.slice(2)}</div>}
      <Summaries />
    </>
  );
}

export function ReviewStep() {
  const { overview, refresh } = useDraft();
  // The overview is reloaded too, since marking a download changes the history but is no edit.
  const view = useWorkerQuery(
    async (session) =>
      Promise.all([session.findings(1), session.results.headline(), session.results.reconciliations(), refresh()]),
    overview.version,
  );
  const [findings, headline, reconciliations = []] = view ?? [];

  return (
    <>
      <StepHeading />
      {findings ? (
        <div className="stack result">
          <UnfinishedImports />
          {headline ? <Overview {...{ headline, reconciliations, findings }} /> : <ErrorList findings={findings} />}
          <Answers />
        </div>
      ) : (
        <Busy />
      )}
    </>
  );
}

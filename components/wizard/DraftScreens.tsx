import { use, useEffect, useState } from 'react';
import { FindingsStep } from '@/components/findings/FindingsStep';
import { QueryProvider } from '@/components/grid/QueryProvider';
import { HelpLink } from '@/components/help/HelpLink';
import { FilesStep } from '@/components/import/FilesStep';
import { DownloadStep } from '@/components/review/DownloadStep';
import { ReviewStep } from '@/components/review/ReviewStep';
import { SellersPage } from '@/components/sellers/SellersPage';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { ErrorBoundary } from '@/components/shell/ErrorBoundary';
import { Failure } from '@/components/shell/Failure';
import { useSay } from '@/components/shell/language';
import { SaveStatus, SaveWarning } from '@/components/workspace/SaveStatus';
import type { Filing } from '@/lib/core/definition/filing';
import { loadFiling } from '@/lib/filings/registry';
import { BackLink } from './BackLink';
import { DraftContext, useDraft, type OpenDraft } from './context';
import { DetailsStep } from './DetailsStep';
import { DraftLabel } from './DraftLabel';
import { OpenScreen } from './OpenScreen';
import { PreviousStep } from './PreviousStep';
import { ResponseStep } from './ResponseStep';
import { go, hashOf, type Route } from './route';
import { RowScreen } from './RowScreen';
import { StepList } from './StepList';
import { detailsOf, firstStep, lastSteps, stepAfter, stepsOf } from './steps';
import { TableScreen } from './TableScreen';
import { useSession } from './use-session';

function Screen() {
  const { filing, route, step, overview, session, fail } = useDraft();
  // Before the last steps, most errors are only questions that have not been asked yet.
  const isAtEnd = Object.values(lastSteps).includes(step);
  useEffect(() => void (isAtEnd && session.saveOutcome().catch(fail)), [isAtEnd, overview, session, fail]);
  // Coming back to this screen later must not offer to replace the work that has been done since.
  const [isUntouched] = useState(overview.version === 0 && overview.save !== 'saved');
  if (route.start === 'file' && isUntouched) return <OpenScreen />;

  const name = route.table ?? step.table;
  const table = name && Object.hasOwn(filing.tables, name) ? filing.tables[name] : undefined;
  if (name && table) {
    const row = Number(route.row);
    const exists = Number.isInteger(row) && row >= 0 && row <= (overview.tables[name]?.next ?? 0);
    return exists ? <RowScreen name={name} table={table} row={row} /> : <TableScreen name={name} table={table} />;
  }
  if (step === filing.chasing) return <SellersPage />;
  if (step.imports) return <FilesStep tables={step.imports} />;
  if (step.asksPrevious) return <PreviousStep />;
  if (step === lastSteps.findings) return <FindingsStep />;
  if (step === lastSteps.answer && filing.answer) return <ResponseStep {...filing.answer} />;
  if (step === lastSteps.review) return <ReviewStep />;
  return step === lastSteps.download ? <DownloadStep /> : <DetailsStep />;
}

const loading = new Map<string, Promise<Filing>>();

function filingNamed(id: string): Promise<Filing> {
  const filing = loading.get(id) ?? loadFiling(id);
  loading.set(id, filing);
  return filing;
}

export function DraftScreens({ filingId, id, route }: { filingId: string; id: string; route: Route }) {
  const say = useSay();
  const filing = use(filingNamed(filingId));
  const { problem, opened, isSaving, notice } = useSession(filing.id, id, route);
  if (problem) {
    return (
      <>
        <h1>{say(filing.title)}</h1>
        <ErrorAlert message={problem.message} />
      </>
    );
  }
  if (!opened) return <Busy />;

  const details = detailsOf(filing, opened.overview);
  const steps = stepsOf(filing, opened.overview);
  const step =
    [...steps, filing.chasing].find((one) => one && one.id === route.step) ?? firstStep(steps, opened.overview, route);
  const goTo = (to: Route) => go({ draft: id, ...to });
  const goToNext = async () => {
    // The last answer may have changed which steps there are.
    const overview = await opened.refresh();
    const next = stepAfter(step, stepsOf(filing, overview), overview);
    const counts = next === lastSteps.findings ? (await opened.session.findings(0)).counts : undefined;
    goTo({ step: route.back ?? (counts && counts.error + counts.warning === 0 ? lastSteps.review : next)?.id });
  };
  const draft: OpenDraft = {
    ...opened,
    filing,
    details,
    steps,
    step,
    route,
    goTo,
    goToNext,
    hrefTo: (to) => hashOf({ draft: id, ...to }),
  };

  return (
    <DraftContext value={draft}>
      <div className="wizard">
        <StepList />
        <div className="wizard-screen">
          <div className="draft-line">
            <BackLink />
            <DraftLabel />
            <SaveStatus state={opened.overview.save} isSaving={isSaving} />
            <HelpLink page={step.helpPage ?? filing.helpPage} />
          </div>
          <SaveWarning />
          {notice && (
            <Alert tone="warning" role="alert" className="sticky">
              {say(notice)}
            </Alert>
          )}
          <QueryProvider key={route.table ?? draft.step.table}>
            {/* The worker lives on, and with it whatever is not saved. */}
            <ErrorBoundary key={hashOf(route)} fallback={(error) => <Failure error={error} />}>
              <Screen />
            </ErrorBoundary>
          </QueryProvider>
        </div>
      </div>
    </DraftContext>
  );
}

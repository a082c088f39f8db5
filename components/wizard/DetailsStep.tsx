import { useEffect, useState } from 'react';
import { RecordForm } from '@/components/fields/RecordForm';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { DETAILS } from '@/lib/core/definition/filing';
import type { Cells, Section } from '@/lib/core/fields/table';
import { useClientName } from './client-name';
import { useWorkerQuery, useDraft } from './context';
import { MoreTables } from './MoreTables';
import { ReporterPicker } from './ReporterPicker';
import { StepHeading } from './StepHeading';
import { sectionsOf, shownDetails } from './steps';

export function DetailsStep() {
  const say = useSay();
  const { filing, step, route, details, overview, session, edit, refresh, goToNext, fail } = useDraft();
  // Picking a reporter remounts the form. It is hidden until the new values arrive, so that no typing is lost.
  const [{ picks, before }, setStart] = useState({ picks: 0, before: overview.details });
  const view = useWorkerQuery(async (worker) => {
    const wasFilled = await worker.shared.enterStep(sectionsOf(filing, step).flatMap(({ fields }) => fields));
    if (wasFilled) await refresh();
    return { picks, wasFilled, ...(await worker.rows(DETAILS, [0])) };
  }, picks);
  useEffect(() => () => void session.shared.leaveStep().catch(fail), [session, fail]);
  // A section that imported files have answered is shown only when the user comes to change it.
  const isAnswered = ({ answeredBy = '', fields }: Section) =>
    overview.tables[answeredBy]?.files.length && fields.every((key) => before[key] && key !== route.field);
  const sections = sectionsOf(filing, step).filter((section) => !isAnswered(section));
  const asks = (key: string) => sections.some(({ fields }) => fields.includes(key));

  const clientName = useClientName(asks(filing.reporter.number));

  const pick = (cells: Cells) => {
    // A fact that the reporter lacks starts as it does in a new form.
    const filled = Object.entries(cells).map(([key, text]) => {
      const { initial } = filing.details.fields[key] ?? {};
      return [key, text || (typeof initial === 'string' ? initial : '')] as const;
    });
    edit({ kind: 'set', table: DETAILS, row: 0, cells: Object.fromEntries(filled) });
    clientName.reset();
    setStart({ picks: picks + 1, before: { ...before, ...Object.fromEntries(filled) } });
  };
  const finish = async () => {
    if (Object.values(filing.reporter).some(asks)) {
      const { details: now } = await refresh();
      await session.submissions.rememberReporter(
        Object.keys(now).filter((key) => now[key] !== before[key]),
        clientName.typed,
      );
    }
    await goToNext();
  };

  return (
    <>
      <StepHeading />
      {step.help && <p>{say(step.help)}</p>}
      {view?.wasFilled && (
        <Alert tone="note">
          {say(
            'Klarfil har udfyldt det, du har tastet før, og som er fælles for alle dine virksomheder. Tjek, at det stadig gælder.',
            'Klarfil has filled in what you typed before, and all your companies share. Check that it still holds.',
          )}
        </Alert>
      )}
      {asks(filing.reporter.number) && <ReporterPicker onPick={pick} />}
      {view?.picks === picks && view.rows[0] ? (
        <RecordForm
          table={DETAILS}
          form={filing.details}
          sections={sections}
          record={{ ...view.rows[0], cells: shownDetails(filing, view.rows[0].cells, details, overview.convention) }}
          conventions={view.conventions}
          extraField={clientName.field}
          buttons={[{ label: say('Fortsæt', 'Continue'), onValid: () => void finish().catch(fail) }]}
        >
          <MoreTables />
        </RecordForm>
      ) : (
        <Busy />
      )}
    </>
  );
}

import { useState, type ComponentProps } from 'react';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { routeTo, routeToImport } from '@/components/wizard/steps';
import { DETAILS } from '@/lib/core/definition/filing';
import type { Place } from '@/lib/values/problem';
import type { SummaryView } from '@/lib/worker/views';
import { SummaryTable } from './SummaryTable';

/** A table whose rows can lead to their place in the draft. */
export function DraftTable(props: Omit<ComponentProps<typeof SummaryTable>, 'hrefOf'>) {
  const { filing, steps, step, hrefTo } = useDraft();
  const routeOf = (place: Place) =>
    place.row === undefined ? routeToImport(place.table, filing, steps) : routeTo(place, filing, steps);
  return <SummaryTable {...props} hrefOf={(place) => hrefTo({ ...routeOf(place), back: step.id })} />;
}

/** The review tables, or the detail tables of one row. Each shows its first rows, and more on demand. */
export function Summaries({ detailKey }: { detailKey?: string }) {
  const say = useSay();
  const { overview, edit } = useDraft();
  const [lengths, setLengths] = useState<Record<number, number>>({});
  const summaries = useWorkerQuery(
    async (session) => session.results.summaries(detailKey, lengths),
    overview.version,
    JSON.stringify(lengths),
  );

  const tableOf = (summary: SummaryView, index: number) => {
    const { rows, count, offer } = summary;
    return (
      <SummaryTable
        key={summary.title.en}
        summary={summary}
        renderDetail={(key) => <Summaries detailKey={key} />}
        isNested={detailKey !== undefined}
      >
        {(count > rows.length || offer) && (
          <p className="row-actions">
            <ShowMore
              remaining={count - rows.length}
              onClick={() => setLengths({ ...lengths, [index]: Math.max(100, rows.length * 2) })}
            />
            {offer && (
              <button
                className="link-button"
                onClick={() => edit({ kind: 'set', table: DETAILS, row: 0, cells: offer.details })}
              >
                {say(offer.label)}
              </button>
            )}
          </p>
        )}
      </SummaryTable>
    );
  };
  const [open = [], folded = []] = [false, true].map((isFolded) =>
    (summaries ?? []).flatMap((summary, index) =>
      Boolean(summary.folded) === isFolded ? tableOf(summary, index) : [],
    ),
  );

  return (
    <>
      {open}
      {folded.length > 0 && <Card title={say('Flere detaljer', 'More details')}>{folded}</Card>}
    </>
  );
}

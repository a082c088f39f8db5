import { useState } from 'react';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { DETAILS } from '@/lib/core/definition/filing';
import { SummaryTable } from './SummaryTable';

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

  return summaries?.map((summary, index) => {
    const { rows, count, offer } = summary;
    return (
      <SummaryTable
        key={summary.title.en}
        summary={summary}
        renderDetail={(key) => <Summaries detailKey={key} />}
        isNested={detailKey !== undefined}
      >
        <p className="row-actions">
          <ShowMore
            remaining={count - rows.length}
            onClick={() => setLengths({ ...lengths, [index]: rows.length * 2 })}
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
      </SummaryTable>
    );
  });
}

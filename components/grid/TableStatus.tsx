import { countsInWords } from '@/components/findings/counts';
import { useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { lastSteps } from '@/components/wizard/steps';
import { rowCount } from '@/lib/values/wording';
import { MissingColumn } from './MissingColumn';
import type { RowsProps } from './RowActions';

/** The table's errors and warnings in numbers, and the keys of the columns that its file lacked. */
function useTableStatus(name: string) {
  const { overview } = useDraft();
  const view = useWorkerQuery((session) => session.findings(1), overview.version);
  const kinds = (view?.groups ?? []).flatMap(({ count, findings: [first] }) =>
    first?.place?.table === name ? { ...first, count } : [],
  );
  const countOf = (wanted: 'error' | 'warning') =>
    kinds.reduce((sum, { severity, count }) => sum + (severity === wanted ? count : 0), 0);
  return {
    counts: { error: countOf('error'), warning: countOf('warning') },
    missing: kinds.filter(({ code }) => code === 'column.missing').map(({ place }) => place?.key),
  };
}

/** A table's row and finding counts. It has its own query, so that a reply does not re-render the grid. */
export function TableStatus({ name, table }: Pick<RowsProps, 'name' | 'table'>) {
  const say = useSay();
  const { overview, hrefTo } = useDraft();
  const { counts, missing } = useTableStatus(name);
  const count = overview.tables[name]?.count ?? 0;
  return (
    <>
      {Object.entries(table.fields).map(
        ([key, field]) => missing.includes(key) && <MissingColumn key={key} name={name} column={key} field={field} />,
      )}
      <p className="row-actions grid-status">
        <strong>{say(rowCount(count))}</strong>
        <span aria-live="polite">{say(countsInWords(counts))}</span>
        {counts.error + counts.warning > 0 && (
          <a href={hrefTo({ step: lastSteps.findings.id })}>{say('Se, hvad der er galt', 'See what is wrong')}</a>
        )}
      </p>
    </>
  );
}

import { countsInWords } from '@/components/findings/counts';
import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';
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

/** The required columns that a table's file lacked. */
export function MissingColumns({ name, table }: Pick<RowsProps, 'name' | 'table'>) {
  const { missing } = useTableStatus(name);
  return Object.entries(table.fields).map(
    ([key, field]) => missing.includes(key) && <MissingColumn key={key} name={name} column={key} field={field} />,
  );
}

/** A table's row and finding counts. It has its own query, so that a reply does not re-render the grid. */
export function TableStatus({ name }: Pick<RowsProps, 'name'>) {
  const say = useSay();
  const { overview, hrefTo } = useDraft();
  const { counts } = useTableStatus(name);
  const hasFindings = counts.error + counts.warning > 0;
  return (
    <p className="row-actions grid-status">
      <strong>{say(rowCount(overview.tables[name]?.count ?? 0))}</strong>
      <span aria-live="polite">
        {hasFindings && <Tag tone={counts.error > 0 ? 'error' : 'warning'}>{say(countsInWords(counts))}</Tag>}
      </span>
      {hasFindings && (
        <a href={hrefTo({ step: lastSteps.findings.id })}>{say('Se, hvad der er galt', 'See what is wrong')}</a>
      )}
    </p>
  );
}

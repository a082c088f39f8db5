import { useState } from 'react';
import { WorstSeverityBadge } from '@/components/findings/SeverityBadge';
import { useLanguage, useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { headerOf, type Table } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { listedText } from './card-text';
import { MatchCount } from './MatchCount';
import { RowActions, type RowsProps } from './RowActions';

const pageSize = 25;

/** A badge alone would not say what to look for in the form. */
function WorstFindingMessage({ table, findings }: { table: Table; findings: readonly Finding[] }) {
  const say = useSay();
  const finding = findings.find(isError) ?? findings.find(({ severity }) => severity === 'warning');
  const field = table.fields[finding?.place?.key ?? ''];
  return (
    finding && (
      <span className={`row-finding is-${finding.severity}`}>
        {field && `${say(headerOf(field))}: `}
        {say(finding.message)}
      </span>
    )
  );
}

/** On a phone the rows are a list, and each opens its form. */
export function RowCards({ name, table, query, version, onRemove }: RowsProps) {
  const say = useSay();
  const language = useLanguage();
  const { overview } = useDraft();
  const [length, setLength] = useState(pageSize);
  const view = useWorkerQuery(
    (session) => session.page(name, 0, length, query),
    length,
    JSON.stringify(query),
    overview.version,
    version,
  );
  if (!view) return null;

  return (
    <>
      <MatchCount query={query} total={view.total} />
      <ul className="entries row-cards">
        {view.rows.map((record) => (
          <li key={record.row}>
            <strong>
              {say('Række', 'Row')} {record.number} <WorstSeverityBadge findings={record.findings} />
            </strong>
            {table.listed.map((column) => {
              const text = listedText(table, column, record.cells, view.conventions, language);
              return (
                text && (
                  <span key={column.label.en}>
                    <span className="label">{say(column.label)}:</span> {text}
                  </span>
                )
              );
            })}
            <WorstFindingMessage table={table} findings={record.findings} />
            <RowActions name={name} record={record} onRemove={onRemove} />
          </li>
        ))}
      </ul>
      <ShowMore remaining={view.total - length} onClick={() => setLength(length + pageSize)} />
    </>
  );
}

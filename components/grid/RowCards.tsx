import { Fragment, useState } from 'react';
import { WorstSeverityBadge } from '@/components/findings/SeverityBadge';
import { useLanguage, useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import type { Conventions } from '@/lib/core/fields/cell';
import { headerOf, rowSumOf, type Table } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { DERIVED, SUM } from '@/lib/core/fields/computed-columns';
import type { GridRowView } from '@/lib/worker/views';
import { listedText } from './card-text';
import { derivedText, metaOf, totalsLabel, totalText } from './columns';
import { MatchCount } from './MatchCount';
import { RowActions, RowCheckbox, type RowsProps } from './RowActions';
import { useTotals } from './use-totals';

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

interface CardProps extends Pick<RowsProps, 'name' | 'table' | 'selection' | 'onRemove'> {
  record: GridRowView;
  conventions: Conventions;
}

function RowCard({ name, table, selection, onRemove, record, conventions }: CardProps) {
  const say = useSay();
  const language = useLanguage();
  const { subject, totals } = table;
  const inTitle = record.name ? (subject.name ?? []) : [subject.id];
  const lines = table.listed.flatMap((column) => {
    const isAmount = column.fields.some((key) => totals?.fields.includes(key));
    const unit = isAmount && totals?.currency && !column.fields.includes(totals.currency) ? [totals.currency] : [];
    const fields = [...column.fields.filter((key) => !inTitle.includes(key)), ...unit];
    const text = listedText(table, { ...column, fields }, record.cells, conventions, language);
    return text ? { label: say(column.label), text, isAmount } : [];
  });
  const derived = derivedText(record, language);
  if (derived && totals?.derived) lines.unshift({ label: say(totals.derived), text: derived, isAmount: true });

  return (
    <li>
      <div className="row-card-title">
        <RowCheckbox
          record={record}
          checked={record.row in selection.state}
          onToggle={() => selection.toggle(record.row)}
        />
        <strong>{record.name || record.id || say('Uden navn', 'No name')}</strong>
        <WorstSeverityBadge findings={record.findings} />
      </div>
      <dl className="row-card-lines">
        {lines
          .sort((a, b) => Number(b.isAmount) - Number(a.isAmount))
          .map(({ label, text, isAmount }) => (
            <div key={label} className={isAmount ? 'is-amount' : undefined}>
              <dt>{label}</dt>
              <dd>{text}</dd>
            </div>
          ))}
      </dl>
      <WorstFindingMessage table={table} findings={record.findings} />
      <div className="row-card-foot">
        <span className="muted">
          {say('Række', 'Row')} {record.number}
        </span>
        <RowActions name={name} record={record} onRemove={onRemove} />
      </div>
    </li>
  );
}

/** The sums of the figures that the cards show. */
function CardTotals({ name, table, query }: Pick<RowsProps, 'name' | 'table' | 'query'>) {
  const say = useSay();
  const language = useLanguage();
  const totals = useTotals(name, query);
  const summed = rowSumOf(table)?.fields ?? [];
  const keys = [DERIVED, SUM, ...table.listed.flatMap(({ fields }) => fields).filter((key) => !summed.includes(key))];
  if (totals.length === 0) return null;
  return (
    <div className="row-card-totals">
      {totals.map((row) => (
        <Fragment key={row.group ?? ''}>
          <strong>{totalsLabel(table, row, language)}</strong>
          <dl className="row-card-lines">
            {keys
              .filter((key) => key in row.sums)
              .map((key) => (
                <div key={key} className="is-amount">
                  <dt>{metaOf(table, key, language).title}</dt>
                  <dd>{totalText(row, key, language)}</dd>
                </div>
              ))}
          </dl>
        </Fragment>
      ))}
      {table.totals?.note && <p className="muted">{say(table.totals.note)}</p>}
    </div>
  );
}

/** On a phone the rows are a list, and each opens its form. */
export function RowCards({ query, version, ...props }: RowsProps) {
  const { name, table, selection } = props;
  const say = useSay();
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
      {view.total > 1 && (
        <button className="link-button screen-only" onClick={selection.addAll}>
          {say('Vælg alle på listen', 'Select all in the list')}
        </button>
      )}
      <ul className="row-cards">
        {view.rows.map((record) => (
          <RowCard key={record.row} {...props} record={record} conventions={view.conventions} />
        ))}
      </ul>
      <ShowMore remaining={view.total - length} onClick={() => setLength(length + pageSize)} />
      <CardTotals name={name} table={table} query={query} />
    </>
  );
}

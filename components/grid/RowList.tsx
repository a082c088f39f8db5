import { createColumnHelper, tableFeatures, useTable } from '@tanstack/react-table';
import { useMemo, useState } from 'react';
import { SeverityBadge } from '@/components/findings/SeverityBadge';
import { Busy } from '@/components/shell/Busy';
import { useLanguage, useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import type { Table } from '@/lib/filing/table';
import { formatNumber } from '@/lib/values/number';
import { severities } from '@/lib/values/problem';
import { rowCount } from '@/lib/values/wording';
import type { RowsView, RowView } from '@/lib/worker/views';
import { listedText } from './listed';
import './grid.css';

const features = tableFeatures({});
const helper = createColumnHelper<typeof features, RowView>();
const rowsPerPage = 50;

interface Props {
  name: string;
  table: Table;
  onRemove: (row: number, number: number) => void;
}

function RowTable({ name, table, onRemove, view }: Props & { view: RowsView }) {
  const say = useSay();
  const language = useLanguage();
  const { step, hrefTo } = useDraft();
  const data = useMemo(() => [...view.rows], [view]);
  const columns = useMemo(
    () =>
      helper.columns(
        table.listed.map((column, index) =>
          helper.accessor(({ cells }) => listedText(table, column, cells, view.conventions, language), {
            id: String(index),
            header: column.label[language],
          }),
        ),
      ),
    [table, view, language],
  );
  const model = useTable({ features, columns, data, getRowId: ({ row }) => String(row) });
  const classOf = (column: string) => (table.listed[Number(column)]?.add ? 'figure' : undefined);

  return (
    <table className="table table--compact row-list" aria-label={say(table.title)}>
      <thead>
        <tr>
          <th scope="col">{say('Række', 'Row')}</th>
          {model.getFlatHeaders().map((header) => (
            <th scope="col" key={header.id} className={classOf(header.column.id)}>
              <model.FlexRender header={header} />
            </th>
          ))}
          <th scope="col">Status</th>
          <th scope="col">
            <span className="sr-only">{say('Handlinger', 'Actions')}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {model.getRowModel().rows.map((line) => {
          const { row, number = 0, findings } = line.original;
          const gravest = severities.find((severity) => findings.some((finding) => finding.severity === severity));
          const which = <span className="sr-only"> {say(`række ${number}`, `row ${number}`)}</span>;
          return (
            <tr key={line.id}>
              <th scope="row" data-label={say('Række', 'Row')}>
                {number}
              </th>
              {line.getAllCells().map((cell) => (
                <td key={cell.id} data-label={cell.column.columnDef.header} className={classOf(cell.column.id)}>
                  <model.FlexRender cell={cell} />
                </td>
              ))}
              <td>{gravest && <SeverityBadge severity={gravest} />}</td>
              <td>
                <span className="row-actions">
                  <a href={hrefTo({ step: step.id, table: name, row: String(row) })}>
                    {say('Ret', 'Change')}
                    {which}
                  </a>
                  <button className="link-button" onClick={() => onRemove(row, number)}>
                    {say('Fjern', 'Remove')}
                    {which}
                  </button>
                </span>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function RowList(props: Props) {
  const say = useSay();
  const language = useLanguage();
  const { overview } = useDraft();
  const count = overview.tables[props.name]?.count ?? 0;
  const [wanted, setPage] = useState(0);
  const pages = Math.ceil(count / rowsPerPage);
  const page = Math.min(wanted, pages - 1);
  const view = useAnswer(
    (session) => session.page(props.name, page * rowsPerPage, rowsPerPage),
    page,
    overview.version,
  );
  if (!view) return <Busy />;

  const [at, of] = [page + 1, pages].map((number) => formatNumber(number, language));
  return (
    <>
      <RowTable {...props} view={view} />
      <p className="row-actions">
        <span className="muted" role="status">
          {say(rowCount(count))}
          {pages > 1 && say(`, side ${at} af ${of}`, `, page ${at} of ${of}`)}
        </span>
        {pages > 1 && (
          <>
            <button className="link-button" onClick={() => setPage((page + pages - 1) % pages)}>
              {say('Forrige side', 'Previous page')}
            </button>
            <button className="link-button" onClick={() => setPage((page + 1) % pages)}>
              {say('Næste side', 'Next page')}
            </button>
          </>
        )}
      </p>
    </>
  );
}

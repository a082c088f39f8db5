import type { ReactNode } from 'react';
import { Fold } from '@/components/shell/Fold';
import { useLanguage, useSay } from '@/components/shell/language';
import { isFigure, summaryText, type Summary, type SummaryCell } from '@/lib/filing/summary';
import { CopyButton } from './CopyButton';
import './review.css';

function Line({ cells: [name = '', ...cells] }: { cells: readonly SummaryCell[] }) {
  const language = useLanguage();
  return (
    <tr>
      <th scope="row">{summaryText(name, language)}</th>
      {cells.map((cell, index) => (
        <td key={index} className={isFigure(cell) ? 'figure' : undefined}>
          {isFigure(cell) && cell.copy && <CopyButton text={cell.copy} name={summaryText(name, language)} />}
          {summaryText(cell, language)}
        </td>
      ))}
    </tr>
  );
}

export function SummaryTable({
  summary: { title, help, columns, rows, total, folded },
  children,
}: {
  summary: Summary;
  children?: ReactNode;
}) {
  const say = useSay();
  const body = (
    <>
      {help && <p className="muted">{say(help)}</p>}
      <div className="scrolls" role="group" aria-label={say(title)} tabIndex={0}>
        <table className="table table--compact summary">
          <thead>
            <tr>
              {columns.map((column, index) => (
                <th scope="col" key={index} className={rows.some((row) => isFigure(row[index])) ? 'figure' : undefined}>
                  {say(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, index) => (
              <Line key={index} cells={cells} />
            ))}
          </tbody>
          {total && (
            <tfoot>
              <Line cells={total} />
            </tfoot>
          )}
        </table>
      </div>
      {children}
    </>
  );
  if (folded) return <Fold title={say(title)}>{body}</Fold>;
  return (
    <section className="review-section">
      <h2 className="h3">{say(title)}</h2>
      {body}
    </section>
  );
}

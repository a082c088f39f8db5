import { Fold } from '@/components/shell/Fold';
import { useLanguage, useSay } from '@/components/shell/language';
import { isFigure, type Summary, type SummaryCell } from '@/lib/filing/summary';
import { formatNumber } from '@/lib/values/number';
import type { Language } from '@/lib/values/wording';
import './review.css';

function textOf(cell: SummaryCell, language: Language): string {
  if (typeof cell === 'string') return cell;
  return isFigure(cell) ? formatNumber(cell.number, language, cell.decimals) : cell[language];
}

function Line({ cells: [name = '', ...cells] }: { cells: readonly SummaryCell[] }) {
  const language = useLanguage();
  return (
    <tr>
      <th scope="row">{textOf(name, language)}</th>
      {cells.map((cell, index) => (
        <td key={index} className={isFigure(cell) ? 'figure' : undefined}>
          {textOf(cell, language)}
        </td>
      ))}
    </tr>
  );
}

export function SummaryTable({ summary: { title, help, columns, rows, total, folded } }: { summary: Summary }) {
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

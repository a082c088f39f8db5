import { useState, type ReactNode } from 'react';
import { Fold } from '@/components/shell/Fold';
import { useLanguage, useSay } from '@/components/shell/language';
import { isFigure, summaryText, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import { CopyButton } from './CopyButton';
import './review.css';

/** A date or a CPR number must not break at a hyphen. */
const unbroken = (text: string) =>
  text.split(/(\b\d+(?:-\d+)+\b)/).map((part, index) =>
    index % 2 ? (
      <span key={index} className="unbroken">
        {part}
      </span>
    ) : (
      part
    ),
  );

/** `children` is what the row opens to show. */
function Line({ cells: [name = '', ...cells], children }: { cells: readonly SummaryCell[]; children?: ReactNode }) {
  const language = useLanguage();
  const [isOpen, setOpen] = useState(false);
  const heading = summaryText(name, language);
  return (
    <>
      <tr>
        <th scope="row">
          {children ? (
            <button className="link-button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {heading}
            </button>
          ) : (
            unbroken(heading)
          )}
        </th>
        {cells.map((cell, index) => (
          <td key={index} className={isFigure(cell) ? 'figure' : undefined}>
            {isFigure(cell) && cell.copy && <CopyButton text={cell.copy} name={heading} />}
            {unbroken(summaryText(cell, language))}
          </td>
        ))}
      </tr>
      {isOpen && (
        <tr>
          <td className="opened" colSpan={cells.length + 1}>
            {children}
          </td>
        </tr>
      )}
    </>
  );
}

interface Props {
  summary: Summary;
  /** What a row that has a key opens to show. */
  opened?: (key: string) => ReactNode;
  isNested?: boolean;
  children?: ReactNode;
}

export function SummaryTable({
  summary: { title, help, columns, rows, keys, total, folded },
  opened,
  isNested,
  children,
}: Props) {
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
              <Line key={keys?.[index] ?? index} cells={cells}>
                {keys?.[index] && opened?.(keys[index])}
              </Line>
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
      {isNested ? <h3 className="h5">{say(title)}</h3> : <h2 className="h3">{say(title)}</h2>}
      {body}
    </section>
  );
}

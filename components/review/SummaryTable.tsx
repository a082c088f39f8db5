import { useState, type CSSProperties, type PropsWithChildren, type ReactNode } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { isFigure, summaryText, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import type { Place } from '@/lib/values/problem';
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

/** `children` are shown when the row is expanded. */
function TableRow({
  cells: [name = '', ...cells],
  columns,
  href,
  children,
}: PropsWithChildren<{ cells: readonly SummaryCell[]; columns: Summary['columns']; href?: string }>) {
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
          ) : href ? (
            <a href={href}>{unbroken(heading)}</a>
          ) : (
            unbroken(heading)
          )}
        </th>
        {cells.map((cell, index) => (
          <td key={index} className={isFigure(cell) ? 'figure' : undefined} data-label={columns[index + 1]?.[language]}>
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

/** On a phone, a cell with more characters than this needs the table's whole width. */
const longText = 30;

interface Props {
  summary: Summary;
  /** Renders the details of a row that has a key. */
  renderDetail?: (key: string) => ReactNode;
  hrefOf?: (place: Place) => string;
  isNested?: boolean;
  children?: ReactNode;
}

export function SummaryTable({
  summary: { title, help, columns, rows, keys, links, total, folded },
  renderDetail,
  hrefOf,
  isNested,
  children,
}: Props) {
  const say = useSay();
  const hasLongText = rows.some(([, ...cells]) => cells.some((cell) => summaryText(cell, 'en').length > longText));
  const body = (
    <>
      {help && <p className="muted">{say(help)}</p>}
      <div className="scrolls" role="group" aria-label={say(title)} tabIndex={0}>
        <table
          className={`table table--compact summary ${columns.length > 3 && columns.length < 7 ? 'is-stackable' : ''} ${hasLongText ? 'has-long-text' : ''}`}
          style={{ '--abreast': hasLongText ? 1 : columns.length - 1 } as CSSProperties}
        >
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
              <TableRow
                key={keys?.[index] ?? index}
                cells={cells}
                columns={columns}
                href={links?.[index] && hrefOf?.(links[index])}
              >
                {keys?.[index] && renderDetail?.(keys[index])}
              </TableRow>
            ))}
          </tbody>
          {total && (
            <tfoot>
              <TableRow cells={total} columns={columns} />
            </tfoot>
          )}
        </table>
      </div>
      {children}
    </>
  );
  if (folded) return <Collapsible title={say(title)}>{body}</Collapsible>;
  return isNested ? (
    <section>
      <h3 className="h5">{say(title)}</h3>
      {body}
    </section>
  ) : (
    <Card title={say(title)}>{body}</Card>
  );
}

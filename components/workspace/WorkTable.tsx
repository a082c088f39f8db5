import { useState, type ReactNode } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { amountInWords } from '@/lib/core/results/headline';
import { locales, t } from '@/lib/values/wording';
import { folderName } from '@/lib/workspace/folders';
import type { Work } from '@/lib/workspace/work';
import { NextStep } from './NextStep';
import { hrefOfPlace } from './place';
import { sorted, type Sorting, type WorkRow } from './work-rows';
import { WorkStatus } from './WorkStatus';

const pageSize = 50;

const dateFormat = (locale: string) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' });
const dateFormats = { da: dateFormat(locales.da), en: dateFormat(locales.en) };

export const headings = {
  client: t('Kunde', 'Client'),
  filing: t('Indberetning', 'Filing'),
  period: t('Periode', 'Period'),
  status: t('Status', 'Status'),
  deadline: t('Frist', 'Deadline'),
  figure: t('Nøgletal', 'Key figure'),
};

interface Props {
  rows: readonly WorkRow[];
  sorting: Sorting;
  onSort: (sorting: Sorting) => void;
  /** Leaves out the client's column. */
  isOneClient?: boolean;
  /** Further actions on a row. */
  actions?: (work: Work) => ReactNode;
}

function Row({
  row: { folder, work },
  isOneClient,
  actions,
}: Pick<Props, 'isOneClient' | 'actions'> & { row: WorkRow }) {
  const say = useSay();
  const language = useLanguage();
  const client = (
    <th scope="row">
      <a href={hrefOfPlace(language, { client: folder.id })}>{say(folderName(folder))}</a>
    </th>
  );
  if (!work) {
    return (
      <tr>
        {client}
        <td colSpan={6} className="idle">
          {folder.owed.length > 0
            ? say('Intet at gøre nu', 'Nothing to do now')
            : say('Ingen indberetninger valgt', 'No filings chosen')}
        </td>
      </tr>
    );
  }
  const { title, period, date, isUnconfirmed, keyFigure } = work;
  const shortDate = date && dateFormats[language].format(new Date(date));
  return (
    <tr>
      {!isOneClient && client}
      {isOneClient ? <th scope="row">{say(title)}</th> : <td className="inline">{say(title)}</td>}
      <td className="inline unbroken">{period && say(period)}</td>
      <td>
        <WorkStatus work={work} />
      </td>
      <td data-label={say(headings.deadline)}>
        {shortDate ? (
          <span className="unbroken">{shortDate}</span>
        ) : (
          <span className="idle">{say('Ingen fast', 'None fixed')}</span>
        )}
        {isUnconfirmed && <span className="muted">{say('Ikke bekræftet', 'Unconfirmed')}</span>}
      </td>
      <td className="figure" title={keyFigure && say(keyFigure.label)}>
        {keyFigure && (
          <>
            <span className="unbroken">{say(amountInWords(keyFigure))}</span>{' '}
            <span className={keyFigure.unit ? 'sr-only' : 'muted'}>{say(keyFigure.label)}</span>
          </>
        )}
      </td>
      <td>
        <span className="row-actions">
          <NextStep folder={folder} work={work} />
          {actions?.(work)}
        </span>
      </td>
    </tr>
  );
}

/** A row for each client, filing and period. */
export function WorkTable({ rows, sorting, onSort, ...rest }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [length, setLength] = useState(pageSize);
  const columns = (Object.keys(headings) as Sorting['by'][]).slice(rest.isOneClient ? 1 : 0);
  const direction = sorting.isDescending ? 'descending' : 'ascending';
  return (
    <>
      <table className="table table--compact card-table work-table">
        <thead>
          <tr>
            {columns.map((by) => (
              <th
                key={by}
                scope="col"
                className={by === 'figure' ? by : undefined}
                aria-sort={by === sorting.by ? direction : undefined}
              >
                <button onClick={() => onSort({ by, isDescending: by === sorting.by && !sorting.isDescending })}>
                  {say(headings[by])}
                </button>
              </th>
            ))}
            <th scope="col">{say('Næste skridt', 'Next step')}</th>
          </tr>
        </thead>
        <tbody>
          {sorted(rows, sorting, language)
            .slice(0, length)
            .map((row) => (
              <Row key={row.key} row={row} {...rest} />
            ))}
        </tbody>
      </table>
      <ShowMore remaining={rows.length - length} onClick={() => setLength(length + 4 * pageSize)} />
    </>
  );
}

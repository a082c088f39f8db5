import { useState } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { SearchField } from '@/components/shell/SearchField';
import { Card } from '@/components/ui/Card';
import { danishDate } from '@/lib/values/calendar';
import { counted, locales, t } from '@/lib/values/wording';
import type { Folder } from '@/lib/workspace/overview';
import { ListSelect } from './ListSelect';
import { byUrgency, filtersOn, matcher, rowsOf, type FilterName, type Sorting } from './work-rows';
import { headings, WorkTable } from './WorkTable';

export interface Query {
  readonly search: string;
  readonly filing: string;
  readonly filter: FilterName;
  readonly sorting: Sorting;
}

export const firstQuery: Query = { search: '', filing: '', filter: 'open', sorting: byUrgency };

const countedFilters = ['urgent', 'soon', 'unmarked', 'year'] as const;

interface Props {
  folders: readonly Folder[];
  query: Query;
  onQuery: (query: Query) => void;
}

/** Every client's work: four counts that also filter, and the table. */
export function AllWork({ folders, query, onQuery }: Props) {
  const say = useSay();
  const language = useLanguage();
  const [filters] = useState(() => filtersOn(danishDate(new Date())));
  const change = (part: Partial<Query>) => onQuery({ ...query, ...part });
  const all = rowsOf(folders);
  const titles = new Map(all.flatMap(({ work }) => (work ? [[work.filing, work.title]] : [])));
  const filing = titles.has(query.filing) ? query.filing : '';
  const rows = all
    .filter((row) => filters[query.filter].includes(row) && (!filing || row.work?.filing === filing))
    .filter(matcher(query.search));
  const clients = new Set(rows.flatMap(({ folder }) => folder.reporter?.number ?? [])).size;

  return (
    <>
      <div className="work-counts">
        {countedFilters.map((filter) => {
          const count = all.filter(filters[filter].includes).length;
          const isChosen = filter === query.filter;
          return (
            <button
              key={filter}
              className={`surface${filter === 'urgent' && count > 0 ? ' is-urgent' : ''}`}
              aria-pressed={isChosen}
              onClick={() => change({ search: '', filing: '', filter: isChosen ? 'open' : filter })}
            >
              {say(filters[filter].label)} <strong>{count.toLocaleString(locales[language])}</strong>
            </button>
          );
        })}
      </div>
      <Card>
        <div className="list-tools work-tools">
          <SearchField
            label={say('Søg på navn eller CVR', 'Search by name or CVR')}
            value={query.search}
            onChange={(search) => change({ search })}
          />
          <ListSelect
            label={say(headings.filing)}
            value={filing}
            options={[
              { value: '', label: t('Alle indberetninger', 'All filings') },
              ...Array.from(titles, ([value, label]) => ({ value, label })).sort((a, b) =>
                say(a.label).localeCompare(say(b.label), 'da'),
              ),
            ]}
            onChange={(chosen) => change({ filing: chosen })}
          />
          <ListSelect
            label={say('Vis', 'Show')}
            value={query.filter}
            options={Object.entries(filters).map(([value, { label }]) => ({ value: value as FilterName, label }))}
            onChange={(filter) => change({ filter })}
          />
          <ListSelect
            className="phone-only"
            label={say('Sortér efter', 'Sort by')}
            value={query.sorting.by}
            options={Object.entries(headings).map(([value, label]) => ({ value: value as Sorting['by'], label }))}
            onChange={(by) => change({ sorting: { by } })}
          />
          <p role="status" className="muted">
            {say(counted(clients, t('kunde', 'client'), t('kunder', 'clients')))}
          </p>
        </div>
        {rows.length > 0 ? (
          <WorkTable rows={rows} sorting={query.sorting} onSort={(sorting) => change({ sorting })} />
        ) : (
          <p className="empty-list">
            {say('Intet passer til dit valg.', 'Nothing matches your choice.')}{' '}
            <button className="link-button" onClick={() => onQuery({ ...firstQuery, filter: 'all' })}>
              {say('Vis alt', 'Show everything')}
            </button>
          </p>
        )}
      </Card>
    </>
  );
}

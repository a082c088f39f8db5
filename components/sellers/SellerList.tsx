import { useState } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { SearchField } from '@/components/shell/SearchField';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { FilterButtons } from '@/components/ui/FilterButtons';
import { Tag } from '@/components/ui/Tag';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { messageKinds, messageNames } from '@/lib/core/results/chasing';
import { summaryText } from '@/lib/core/results/summary';
import { dayFirst } from '@/lib/values/calendar';
import { t, type Language, type Wording } from '@/lib/values/wording';
import type { ChasingCounts, PeopleFilter, PersonView } from '@/lib/worker/chasing/chaser';

const pageSize = 25;

const states = {
  all: { label: t('Alle', 'All'), tone: 'neutral' },
  overdue: { label: t('60 dage er gået', '60 days have passed'), tone: 'error' },
  incomplete: { label: t('Mangler noget', 'Lacks something'), tone: 'warning' },
  faulty: { label: t('Fejl i rækken', 'Error in the row'), tone: 'error' },
  ready: { label: t('Klar', 'Ready'), tone: 'success' },
  'left-out': { label: t('Udeladt', 'Left out'), tone: 'neutral' },
} as const satisfies Record<PeopleFilter, unknown>;

const headings = {
  amount: t('Udbetalt', 'Paid'),
  status: t('Status', 'Status'),
  sent: t('Sendt', 'Sent'),
  next: t('Næste skridt', 'Next step'),
};

function SellerRow({ person, onSent }: { person: PersonView; onSent: () => void }) {
  const say = useSay();
  const language = useLanguage();
  const { step, steps, hrefTo } = useDraft();
  const { row, id, name, amounts, reason, request, sent, mailto } = person;
  const { label, tone } = states[request?.step === 'enforce' ? 'overdue' : person.state];
  const table = steps.find((one) => one.id === step.under)?.table;
  const formAt = (index: number, field?: string) =>
    hrefTo({ step: step.under, table, row: String(index), field, back: step.id });
  const listed = (names: readonly Wording[]) => names.map((one) => say(one)).join(', ');
  const whose = <span className="sr-only">: {name || id}</span>;
  const dates = messageKinds.flatMap((kind, index) =>
    sent[index]?.date ? { ...sent[index], kind, date: sent[index].date } : [],
  );
  const isDue = messageKinds.some((kind) => kind === request?.step);

  return (
    <tr>
      <th scope="row">
        <a href={formAt(row)}>{name || say('Uden navn', 'No name')}</a>
        <span className="muted">{id}</span>
        <span className="muted">{request?.email}</span>
      </th>
      <td className="figure" data-label={say(headings.amount)}>
        {amounts?.map(({ amount, currency }) => (
          <div key={currency}>{`${summaryText(amount, language)} ${currency}`}</div>
        )) ?? say('Ukendt', 'Unknown')}
        {amounts?.length === 0 && 0}
      </td>
      <td>
        <Tag tone={tone}>{say(label)}</Tag>
        {reason && <div>{say(reason)}</div>}
        {request && request.lacking.length > 0 && <div>{listed(request.lacking)}</div>}
        {request && request.wrong.length > 0 && (
          <div>
            {say('Ser forkert ud', 'Looks wrong')}: {listed(request.wrong)}
          </div>
        )}
      </td>
      <td>
        {dates.map(({ kind, date, key, row: index }) => (
          <div key={kind} className="unbroken">
            {say(messageNames[kind])} <a href={formAt(index, key)}>{dayFirst(date)}</a>
          </div>
        ))}
      </td>
      <td>
        {request && (
          <>
            <div>{say(request.advice)}</div>
            {request.lastDay && (
              <span className="muted">
                {say('Sidste af de 60 dage', 'Last of the 60 days')}:{' '}
                <span className="unbroken">{dayFirst(request.lastDay)}</span>
              </span>
            )}
            <div className="row-actions">
              {mailto ? (
                <a href={mailto}>
                  {say('Åbn mailen', 'Open the message')}
                  {whose}
                </a>
              ) : (
                <a href={formAt(row, 'email')}>
                  {say('Tilføj e-mail', 'Add an email')}
                  {whose}
                </a>
              )}
              {isDue && (
                <button className="link-button" onClick={onSent}>
                  {say('Sendt i dag', 'Sent today')}
                  {whose}
                </button>
              )}
            </div>
          </>
        )}
      </td>
    </tr>
  );
}

interface Props {
  counts: ChasingCounts;
  /** The language of the messages. */
  language: Language;
  siteVersion: number;
  onSent: (row: number) => void;
}

export function SellerList({ counts: { byFilter }, language, siteVersion, onSent }: Props) {
  const say = useSay();
  const { overview } = useDraft();
  const [chosen, setChosen] = useState<PeopleFilter>('all');
  const [search, setSearch] = useState('');
  const [length, setLength] = useState(pageSize);
  const filter = byFilter[chosen] > 0 ? chosen : 'all';
  const query = { filter, search, length, language };
  const found = useWorkerQuery(
    async ({ chaser }) => chaser.list(query),
    ...Object.values(query),
    siteVersion,
    overview.version,
  );
  const options = (Object.keys(states) as PeopleFilter[]).map((value) => ({
    value,
    label: states[value].label,
    count: byFilter[value],
  }));

  return (
    <Card title={say('Sælgerne', 'The sellers')}>
      <div className="list-tools">
        <FilterButtons options={options} chosen={filter} onChoose={setChosen} />
        <SearchField label={say('Søg efter en sælger', 'Search for a seller')} value={search} onChange={setSearch} />
      </div>
      {found?.count === 0 ? (
        <p className="empty-list">
          {byFilter.all > 0
            ? say('Ingen sælger passer til søgningen.', 'No seller matches the search.')
            : say('Der er endnu ingen sælgere på listen.', 'There are no sellers on the list yet.')}
        </p>
      ) : (
        <table className="table table--compact card-table">
          <thead>
            <tr>
              <th scope="col">{say('Sælger', 'Seller')}</th>
              {Object.entries(headings).map(([key, heading]) => (
                <th key={key} scope="col" className={key === 'amount' ? 'figure' : undefined}>
                  {say(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {found?.people.map((person) => (
              <SellerRow key={person.row} person={person} onSent={() => onSent(person.row)} />
            ))}
          </tbody>
        </table>
      )}
      <ShowMore remaining={(found?.count ?? 0) - length} onClick={() => setLength(length + 4 * pageSize)} />
    </Card>
  );
}

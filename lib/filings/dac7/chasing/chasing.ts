import type { Data } from '@/lib/core/draft/data';
import type { ChasedPerson, Chasing } from '@/lib/core/results/chasing';
import { figure } from '@/lib/core/results/summary';
import type { Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { t, type Wording } from '@/lib/values/wording';
import { meaningOf } from '../fields/codes';
import { exclusions } from '../fields/exclusion';
import type { Dac7 } from '../filing';
import { displayName } from '../model/report';
import { totalsOf } from '../review/sellers';
import { asks, cellsToTake } from './asks';
import { asksFor, type AskableKey } from './lacking';
import { messageTo } from './message';
import { missingDetails } from './missing-details';
import { hasAddress, requestFiles } from './requests';
import { sentDatesOf } from './schedule';
import { adviceFor, nextStepOf, sellersToChase, standingsOf, type Incomplete, type Standing } from './standing';

const reasons: Partial<Record<string, Wording>> = {
  small: t('Under 30 varesalg og højst 2.000 euro', 'Under 30 sales of goods, and 2,000 euro at most'),
  'no-figures': t('Ingen beløb i året', 'No amounts in the year'),
};

function requestOf(standing: Incomplete): ChasedPerson['request'] {
  const labels = (keys: readonly AskableKey[]) =>
    asksFor(standing.candidate.seller, keys).map((name) => asks[name].label);
  const step = nextStepOf(standing);
  return {
    lacking: labels(standing.lacking),
    wrong: labels(standing.wrong),
    email: hasAddress(standing) ? standing.email : undefined,
    step,
    advice: adviceFor[step],
    lastDay: standing.due.lastDay,
  };
}

function personOf(standing: Standing, faultyRows: ReadonlySet<number | undefined>): ChasedPerson {
  const { candidate, state } = standing;
  const { seller, rows, earnings } = candidate;
  const isRounded = state !== 'left-out';
  const isFaulty = state !== 'incomplete' && rows.some(({ index }) => faultyRows.has(index));
  return {
    row: rows[0].index,
    id: seller.sellerId,
    name: displayName(seller),
    amounts: earnings.every(({ sums }) => sums)
      ? totalsOf(candidate, isRounded).map(({ amount, currency }) => ({ amount: figure(amount), currency }))
      : undefined,
    state: isFaulty ? 'faulty' : state,
    reason: state === 'left-out' ? (reasons[standing.reason] ?? meaningOf(exclusions, standing.reason)) : undefined,
    sent: sentDatesOf(rows).map(({ key, row = rows[0], date }) => ({ key, row: row.index, date })),
    request: state === 'incomplete' ? requestOf(standing) : undefined,
  };
}

const recipientsAt = (rows: ReadonlySet<number>, data: Data<Dac7>, findings: readonly Finding[]) =>
  sellersToChase(data, findings)
    .filter(hasAddress)
    .filter(({ candidate }) => rows.has(candidate.rows[0].index));

export const chasing: Chasing<Data<Dac7>> = {
  table: 'sellers',
  people(data, findings) {
    const places = findings.filter(isError).map(({ place }) => place);
    const faultyRows = new Set(places.flatMap((place) => (place?.table === 'sellers' ? place.row : [])));
    return standingsOf(data, findings).map((standing) => personOf(standing, faultyRows));
  },
  messages: (data, findings, rows, options) =>
    recipientsAt(rows, data, findings).map((recipient) => ({
      row: recipient.candidate.rows[0].index,
      to: recipient.email,
      ...messageTo(recipient, data.details, options),
    })),
  files: (data, findings, rows, options) => requestFiles(recipientsAt(rows, data, findings), data, options),
  listExport: missingDetails.id,
  cellsToTake,
};

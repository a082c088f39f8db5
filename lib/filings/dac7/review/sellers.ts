import type { Data } from '@/lib/core/draft/data';
import { figure, withRows, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { dayFirst } from '@/lib/values/calendar';
import { formatNumber, roundHalfAwayFromZero, sum, zero } from '@/lib/values/number';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { activityLabels, meaningOf } from '../fields/codes';
import { exclusions } from '../fields/exclusion';
import { amountNames, figureLabels } from '../fields/figures';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported, type Candidate } from '../model/candidates';
import type { Earning } from '../model/earnings';
import { countOf } from '../model/ledger';
import { movementOf } from '../model/line';
import { labelOfParty, totalCount } from '../model/report';
import { isEmpty } from '../model/sums';
import { tiesOf } from '../model/ties';

const quartersOf = ({ earnings }: Candidate) =>
  earnings.flatMap(({ sums = [] }) => sums).filter((quarter) => !isEmpty(quarter));

/** A seller's consideration for the year, in each currency. */
export const totalsOf = (candidate: Candidate, areRounded: boolean) =>
  Array.from(
    groupBy(quartersOf(candidate), ({ currency }) => currency),
    ([currency, alike]) => ({
      currency,
      amount: sum(
        alike.map(({ consideration }) => (areRounded ? roundHalfAwayFromZero(consideration) : consideration)),
      ),
    }),
  );

/** One line for a seller: the number of activities, and the total in each currency. */
function listOf(candidates: readonly Candidate[], areRounded: boolean): Pick<Summary, 'columns' | 'rows' | 'keys'> {
  const rows = candidates.map((candidate) => {
    const totals = totalsOf(candidate, areRounded);
    const [only, another] = totals;
    const decimals = areRounded ? 0 : 2;
    const several = () =>
      inEachLanguage((language) => totals.map(({ amount }) => formatNumber(amount, language, decimals)).join(' + '));
    return [
      labelOfParty(candidate.seller),
      figure(totalCount(quartersOf(candidate))),
      another ? several() : figure(only?.amount ?? zero, decimals),
      totals.map(({ currency }) => currency).join(' + '),
    ];
  });
  return {
    columns: [t('Sælger', 'Seller'), figureLabels.count, figureLabels.consideration, t('Valuta', 'Currency')],
    rows,
    keys: candidates.map(({ seller }) => seller.sellerId ?? ''),
  };
}

function excludedList(excluded: readonly Candidate[]): Summary {
  const { columns, rows, keys } = listOf(excluded, false);
  const reasons = excluded.map(({ exclusion = '' }) => meaningOf(exclusions, exclusion));
  return {
    title: t('Undtagne sælgere, der er udeladt', 'Excluded sellers who are left out'),
    help: t('Du har markeret dem i kolonnen Undtaget.', 'You have marked them in the column Excluded.'),
    columns: [...columns, t('Grund', 'Reason')],
    rows: rows.map((cells, index) => [...cells, reasons[index] ?? '']),
    keys,
  };
}

export function sellerLists(data: Data<Dac7>): Summary[] {
  const reported = candidatesOf(data).filter(isReported);
  const small = candidatesOf(data).filter(({ status }) => status === 'small');
  return withRows([
    excludedList(candidatesOf(data).filter(({ status }) => status === 'excluded')),
    {
      title: t('Små varesælgere, der er udeladt', 'Small sellers of goods who are left out'),
      help: t('Under 30 salg og højst 2.000 euro.', 'Fewer than 30 sales and 2,000 euro at most.'),
      ...listOf(small, false),
      offer: { label: t('Tag dem med alligevel', 'Include them anyway'), details: { includeSmallSellers: 'ja' } },
    },
    {
      title: t('Hver sælgers tal', "Each seller's figures"),
      help: t(
        'Åbn en sælger for at se kvartalerne og de linjer, de kommer fra.',
        'Open a seller to see the quarters and the lines that they come from.',
      ),
      ...listOf(reported, true),
      folded: true,
    },
  ]);
}

function tablesOf({ kind, row, sums = [], streams }: Earning, data: Data<Dac7>): Summary[] {
  if (!kind) return [];
  const which = kind === 'property' ? (row.propertyId ?? row.propertyStreet ?? row.rowNumber) : '';
  const name: Wording = inEachLanguage((language) => `${activityLabels[kind][language]} ${which}`.trim());
  const columns = [...Object.values(figureLabels), t('Valuta', 'Currency')];
  const lines = streams.flatMap((stream) => stream.lines);
  const quarters: Summary = {
    title: name,
    help:
      lines.length > 0
        ? t('Før afrunding.', 'Before rounding.')
        : t(`Fra række ${row.rowNumber}, før afrunding.`, `From row ${row.rowNumber}, before rounding.`),
    columns: [t('Kvartal', 'Quarter'), ...columns],
    rows: sums.map((quarter, index) => [
      t(`K${index + 1}`, `Q${index + 1}`),
      figure(quarter.count),
      ...amountNames.map((one) => figure(quarter[one], 2)),
      quarter.currency,
    ]),
  };
  const payouts: Summary = {
    title: t(`${name.da}: udbetalinger`, `${name.en}: payouts`),
    columns: [t('Række', 'Row'), t('Dato', 'Date'), ...columns],
    rows: lines.map((line) => [
      [line.rowNumber, (data.files.payouts?.length ?? 0) > 1 && line.importedFrom?.name].filter(Boolean).join(' · '),
      dayFirst(line.date),
      figure(countOf(line, tiesOf(data))),
      ...Object.values(movementOf(line, data.details.known)).map((amount) => figure(amount, 2)),
      line.currency,
    ]),
  };
  return lines.length > 0 ? [quarters, payouts] : [quarters];
}

/** One seller's exact quarters, and the payouts behind them. */
export const sellerDetail = (data: Data<Dac7>, sellerId: string): Summary[] =>
  candidatesOf(data)
    .find(({ seller }) => seller.sellerId === sellerId)
    ?.earnings.flatMap((earning) => tablesOf(earning, data)) ?? [];

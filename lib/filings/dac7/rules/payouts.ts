import { possibleRepeats } from '@/lib/core/draft/by-column';
import type { Data } from '@/lib/core/draft/data';
import { byIndex } from '@/lib/core/draft/record';
import { keysOf } from '@/lib/core/fields/table';
import { groupBy } from '@/lib/core/rules/groups';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import { formatNumber, isMoreThanDigits } from '@/lib/values/number';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { payouts } from '../fields/payouts';
import type { Dac7 } from '../filing';
import { daysPaidFor, givenRate } from '../model/earnings';
import { ledgerOf, streamsOf, type Stream } from '../model/ledger';
import { amountKeyOf, isSale, type Payout } from '../model/line';
import { isEmpty } from '../model/sums';
import { tiesOf } from '../model/ties';
import { allEarningsOf, candidateRule } from './subjects';

const say = {
  otherYear: (year: number | undefined) =>
    t(
      `Udbetalingen ligger ikke i ${year} efter dansk tid og er ikke med.`,
      `The payout is not in ${year} in Danish time, and is left out.`,
    ),
  saleInOtherYear: (year: number | undefined) =>
    t(
      `Linjen hører til et salg, der ikke ligger i ${year}, og er ikke med.`,
      `The line belongs to a sale that is not in ${year}, and is left out.`,
    ),
  unknownProperty: t(
    'Sælgeren har ingen ejendom med dette id. Ret id’et, eller tilføj en række med ejendommen hos sælgeren.',
    'The seller has no property with this id. Correct the id, or add a row with the property to the seller.',
  ),
  whichProperty: t(
    'Klarfil kan ikke se, hvilken ejendom udbetalingen gælder. Tilføj en række med ejendommen hos sælgeren, og skriv ejendommens id her, hvis der er flere.',
    'Klarfil cannot tell which property the payout is for. Give the seller a row with the property, and write its id here if there are several.',
  ),
  notMarkedAsLetting: t(
    'Sælgerens udbetalinger er leje, men rækken har ingen aktivitet. Vælg udlejning af fast ejendom, og udfyld ejendommen.',
    "The seller's payouts are rent, but the row has no activity. Choose rental of immovable property, and fill in the property.",
  ),
  both: t(
    'Aktiviteten har tal både i sælgerens række og under udbetalinger, så de ville tælle dobbelt. Fjern tallene det ene sted.',
    "The activity has figures both in the seller's row and under payouts, so they would count twice. Remove them from one place.",
  ),
  daysTwice: t(
    'Der står også udlejningsdage på udbetalingerne. Angiv dem kun ét sted.',
    'The payouts also have days rented. Enter them in one place only.',
  ),
  daysOutOfRange: (days: number) =>
    t(
      `Udbetalingernes udlejningsdage giver tilsammen ${days}. Ret dem.`,
      `The days rented on the payouts add up to ${days}. Correct them.`,
    ),
  twoCurrencies: (currencies: string, lacking: string) =>
    t(
      `Kvartalet har udbetalinger i ${currencies}, men filen har kun plads til én valuta. Angiv kursen for ${lacking}, så omregnes kvartalet til kroner.`,
      `The quarter has payouts in ${currencies}, but the file has room for only one currency. Give the rate for ${lacking}, and the quarter is converted to kroner.`,
    ),
  converted: (rates: Wording) =>
    t(
      `Kvartalet har flere valutaer og er omregnet til kroner med ${rates.da}.`,
      `The quarter has several currencies, and was converted to kroner at ${rates.en}.`,
    ),
  countedAsOne: t(
    'En udbetaling uden antal er talt som ét salg, én booking eller én opgave. Dækker den flere, så udfyld Antal.',
    'A payout with no count was counted as one sale, booking or job. If it covers several, fill in its count.',
  ),
  countMissing: t(
    'Du har svaret, at en udbetaling kan dække flere handler. Skriv, hvor mange denne dækker.',
    'You answered that a payout may cover several transactions. Say how many this one covers.',
  ),
  negativeCount: t(
    'Antallet er negativt, men beløbet er ikke en refusion. Ret antallet eller beløbet.',
    'The count is negative, but the amount is not a refund. Correct the count or the amount.',
  ),
  repeated: (first: number) =>
    t(
      `Rækken er magen til række ${first}. Begge er talt med.`,
      `The row is the same as row ${first}. Both have been counted.`,
    ),
};

const { filingRule, screenedRule } = rulesFor<Dac7>();
const streamRule = rulesAbout('group', streamsOf);
const paidRule = rulesAbout('group', (data: Data<Dac7>) =>
  allEarningsOf(data).filter(({ streams }) => streams.length > 0),
);

const otherYearsAreLeftOut = rulesAbout('row', (data: Data<Dac7>) => ledgerOf(data).otherYears)(
  {
    code: 'dac7.payout-in-other-year',
    section: '2.3',
    description: 'A payout in another year, by Danish time, is left out with a note.',
  },
  (line, data) =>
    note(
      line.at('date'),
      (tiesOf(data).saleOf.has(line) ? say.saleInOtherYear : say.otherYear)(data.details.known.year),
    ),
);

const aRentHasAProperty = candidateRule(
  {
    code: 'dac7.payout-unknown-property',
    section: '4.3.7',
    description: "A payout of rent belongs to exactly one of the seller's properties.",
  },
  ({ rows, unmatchedStreams }) => {
    if (unmatchedStreams.length === 0) return undefined;
    // The payouts are not at fault if the seller's own rows lack their activity.
    if (rows.every(({ activity }) => !activity))
      return rows.map((row) => error(row.at('activity'), say.notMarkedAsLetting, 'property'));
    return unmatchedStreams.flatMap(({ lines, propertyId }) =>
      lines.map((line) => error(line.at('propertyId'), propertyId ? say.unknownProperty : say.whichProperty)),
    );
  },
);

const figuresComeFromOnePlace = paidRule(
  {
    code: 'dac7.figures-and-payouts',
    section: '4.3.7',
    description: "An activity's figures, and its rented days, come from its row or from payouts, not both.",
  },
  (earning) => {
    const { row, typed } = earning;
    return [
      typed?.every(isEmpty) === false ? error(row.at('activity'), say.both) : undefined,
      daysPaidFor(earning) !== undefined && row.rentedDays !== undefined
        ? error(row.at('rentedDays'), say.daysTwice)
        : undefined,
    ];
  },
);

const theDaysAddUpToANumberOfDays = paidRule(
  {
    code: 'dac7.payout-days',
    section: '4.3.7',
    description: "The rented days of a property's payouts add up to between 0 and 9,999.",
  },
  (earning) => {
    const days = daysPaidFor(earning) ?? 0;
    return days < 0 || days > 9999 ? error(earning.row.at('rentedDays'), say.daysOutOfRange(days)) : undefined;
  },
);

const aQuarterHasOneCurrency = paidRule(
  {
    code: 'dac7.two-currencies',
    section: '4.3.7',
    description: 'A quarter in several currencies has a given rate for each, and is converted to kroner with a note.',
  },
  ({ paid }, { details }) =>
    paid.map((parts) => {
      const place = parts[1] && { ...parts[1].at(), key: 'currency' };
      if (!place) return undefined;
      const currencies = parts.map(({ currency }) => currency);
      const lacking = currencies.filter((currency) => !givenRate(currency, details));
      if (lacking.length > 0) return error(place, say.twoCurrencies(currencies.join(', '), lacking.join(', ')));
      const foreign = currencies.filter((currency) => currency !== 'DKK');
      const rates = inEachLanguage((language) =>
        foreign
          .map((currency) => `${currency} ${formatNumber(givenRate(currency, details) ?? 0, language)}`)
          .join('; '),
      );
      return { ...note(place, say.converted(rates)), code: 'dac7.converted' };
    }),
);

const lacksCount = (line: Payout) => line.count === undefined && isSale(line);
const lacksAnyCount = memoize(({ lines }: Stream) => lines.some(lacksCount));

const aPayoutSaysWhatItCovers = filingRule(
  {
    code: 'dac7.payout-count',
    section: '4.3.7',
    description: 'A payout has a count where one may cover several activities, and otherwise counts as one.',
  },
  (data) => {
    const { details } = data;
    if (details.onePerPayout === false) {
      return streamsOf(data)
        .filter(lacksAnyCount)
        .flatMap(({ lines }) => lines.filter(lacksCount).map((line) => error(line.at('count'), say.countMissing)));
    }
    const isAssumed = details.onePerPayout === undefined && streamsOf(data).some(lacksAnyCount);
    return isAssumed ? note(details.at('onePerPayout'), say.countedAsOne) : undefined;
  },
);

const onlyARefundHasANegativeCount = screenedRule(
  'payouts',
  ['count'],
  isMoreThanDigits,
)(
  { code: 'dac7.payout-negative-count', section: '4.3.7', description: 'Only a refund has a negative count.' },
  (line) => ((line.count ?? 0) < 0 && isSale(line) ? error(line.at('count'), say.negativeCount) : undefined),
);

const columns = keysOf(payouts.fields);

const alikeIn = memoize(({ tables }: Data<Dac7>) => possibleRepeats(tables.payouts, columns));

const identicalLinesAreNoted = streamRule(
  {
    code: 'dac7.payout-repeated',
    section: '4.3.7',
    description:
      'A payout that equals an earlier one in every column is counted, with a note, or a warning if it has an id.',
  },
  ({ lines }, data) => {
    const alike = alikeIn(data);
    const groups = alike.size > 0 ? groupBy(lines, (line) => alike.get(line.index)) : [];
    return [...groups.values()]
      .flatMap(([first, ...rest]) => rest.map((line) => ({ first, line })))
      .sort((a, b) => byIndex(a.line, b.line))
      .map(({ first, line }) =>
        (line.lineId === undefined ? note : warning)(line.at(amountKeyOf(line)), say.repeated(first.rowNumber)),
      );
  },
);

export const payoutRules = [
  otherYearsAreLeftOut,
  aRentHasAProperty,
  figuresComeFromOnePlace,
  theDaysAddUpToANumberOfDays,
  aQuarterHasOneCurrency,
  aPayoutSaysWhatItCovers,
  onlyARefundHasANegativeCount,
  identicalLinesAreNoted,
];

import type { Data } from '@/lib/core/draft/data';
import { byIndex } from '@/lib/core/draft/record';
import { groupBy } from '@/lib/core/rules/groups';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { addDays, dateOf, dayFirst, quarterNumberOf, yearOf } from '@/lib/values/calendar';
import { isNegative, roundHalfAwayFromZero, sum } from '@/lib/values/number';
import { counted, t, type Wording } from '@/lib/values/wording';
import { amountNames } from '../fields/figures';
import type { Dac7 } from '../filing';
import { ledgerOf, readableStreamsBySeller, type QuarterTotal } from '../model/ledger';
import { amountKeyOf, kindOf, movementOf, type Payout } from '../model/line';
import { relatingLines, tiesOf } from '../model/ties';
import { money } from './adds-up';

// Rules about each payout line: its seller, its two amounts, and the sale that it is tied to.

const say = {
  unknownSeller: (lines: Wording, total: Wording) =>
    t(
      `Ingen sælger har dette id (${lines.da}, ${total.da}). Ret id’et, tilføj sælgeren, eller udelad linjerne.`,
      `No seller has this id (${lines.en}, ${total.en}). Correct the id, add the seller, or leave the lines out.`,
    ),
  noSeller: t(
    'Der står ingen sælger på linjen, og feltet "Vedrører" henviser ikke til et salg med en sælger. Skriv sælgerens id, eller udelad linjen.',
    "The line names no seller, and does not relate to a sale that does. Enter the seller's id, or leave the line out.",
  ),
  disagrees: (net: Wording, fromGross: Wording) =>
    t(
      `Klarfil har brugt det udbetalte beløb, ${net.da}, men brutto minus gebyr og skat giver ${fromGross.da}. Tjek, om kolonnerne er de rigtige.`,
      `Klarfil used the amount paid, ${net.en}, but the gross less fees and taxes is ${fromGross.en}. Check that the columns are the right ones.`,
    ),
  moved: (lines: Wording) =>
    t(
      `Refusioner og andre linjer er regnet med i det kvartal og år, hvor deres salg ligger. Flyttet: ${lines.da}.`,
      `Refunds and other lines have been counted in the quarter and year of their sales. Moved: ${lines.en}.`,
    ),
  untied: (lines: Wording) =>
    t(
      `Det salg, som refusionen vedrører, er ikke blandt de linjer, der tæller med, så refusionen er trukket fra i sit eget kvartal (${lines.da} i alt).`,
      `The sale that the refund relates to is not among the lines that count, so it was subtracted in its own quarter (${lines.en} in all).`,
    ),
  tooLate: (quarter: number, date: string) =>
    t(
      `Refusionen gør kvartalet negativt, og det kan ikke indberettes. Hører den til et salg i ${quarter}. kvartal, så flyt den dertil med datoen ${date}.`,
      `The refund makes the quarter negative, which cannot be reported. If it belongs to a sale in quarter ${quarter}, move it there with the date ${date}.`,
    ),
  grossIgnored: t(
    'Du har svaret, at beløbene er før gebyr. Svaret er ikke brugt på den fil, Klarfil har genkendt, for dér fremgår det af kolonnerne.',
    'You answered that the amounts are before fees. That was not applied to the file that Klarfil recognised, since its columns show which they are.',
  ),
};

const { filingRule, screenedRule } = rulesFor<Dac7>();
const linesInWords = ({ length }: readonly unknown[]) => counted(length, t('linje', 'line'), t('linjer', 'lines'));

function totalInWords(lines: readonly Payout[], { details }: Data<Dac7>): Wording {
  const totals = Array.from(
    groupBy(lines, ({ currency }) => currency),
    ([currency, alike]) => money(sum(alike.map((line) => movementOf(line, details.known).consideration)), currency),
  );
  return t(totals.map(({ da }) => da).join(' + '), totals.map(({ en }) => en).join(' + '));
}

const aPayoutHasASeller = filingRule(
  {
    code: 'dac7.payout-unknown-seller',
    section: '4.3.7',
    description: 'A payout names a seller who has a row. Each unknown id is one error, at its first line.',
  },
  (data) => {
    if (data.tables.payouts.length === 0) return [];
    const known = data.groupsOf('sellers');
    const unknown = [...ledgerOf(data).bySeller].filter(([id]) => !known.has(id));
    return unknown.flatMap(([id, streams]) => {
      const lines = streams.flatMap((stream) => stream.lines);
      const [first] = lines.filter((line) => line.known.sellerId === id).sort(byIndex);
      return first
        ? {
            ...error(first.at('sellerId'), say.unknownSeller(linesInWords(lines), totalInWords(lines, data))),
            isAboutImport: true,
          }
        : [];
    });
  },
);

const aLineWithNoSellerIsTied = rulesAbout('filing', (data: Data<Dac7>) => ledgerOf(data).withoutSeller)(
  {
    code: 'dac7.payout-no-seller',
    section: '4.3.7',
    description: 'A line that names no seller is tied to a sale that does.',
  },
  (line, data) => (tiesOf(data).saleOf.has(line) ? undefined : error(line.at('sellerId'), say.noSeller)),
);

const theTwoAmountsAgree = screenedRule('payouts', ['gross'])(
  {
    code: 'dac7.gross-disagrees',
    section: '4.3.7',
    description: 'A line whose consideration is not its gross less fees and taxes gets a warning.',
  },
  (line, { details }) => {
    const { gross } = line;
    if (!gross || line.consideration === undefined || line.lineType === 'fee') return undefined;
    const { consideration, fees, taxes } = movementOf(line, details.known);
    const fromGross = (line.lineType === 'refund' ? gross.abs().neg() : gross).minus(fees).minus(taxes);
    // Each of the three may have been rounded by itself.
    return fromGross.minus(consideration).abs().gt(0.011)
      ? warning(
          line.at('consideration'),
          say.disagrees(money(consideration, line.currency), money(fromGross, line.currency)),
        )
      : undefined;
  },
);

const periodOf = ({ known: { date } }: Payout) => date && `${yearOf(date)} ${quarterNumberOf(date)}`;

const aTiedLineGoesToItsSale = filingRule(
  {
    code: 'dac7.moved-to-sale',
    section: '4.3.7',
    description: "A line that is tied to its sale counts in that sale's quarter and year, with a note.",
  },
  (data) => {
    const moved = [...tiesOf(data).saleOf].filter(([line, sale]) => periodOf(line) !== periodOf(sale));
    return moved[0] && note(moved[0][0].at('relatesTo'), say.moved(linesInWords(moved)));
  },
);

const aRefundsSaleIsThere = filingRule(
  {
    code: 'dac7.refund-untied',
    section: '4.3.7',
    description: 'A refund that relates to no sale among the lines lowers its own quarter, with a note.',
  },
  (data) => {
    const { saleOf } = tiesOf(data);
    const untied = relatingLines(data.tables.payouts).filter(
      (line) =>
        line.relatesTo !== undefined && kindOf(line) === 'refund' && !saleOf.has(line) && line.sellerId !== undefined,
    );
    return untied[0] && note(untied[0].at('relatesTo'), say.untied(linesInWords(untied)));
  },
);

const streamRule = rulesAbout('group', (data: Data<Dac7>) => readableStreamsBySeller(data).flatMap(([, all]) => all));

/** Reports `dac7.negative-quarter` with a suggested fix. That rule checks the report, and cannot see the lines. */
const aLateRefundCanBeMoved = streamRule(
  {
    code: 'dac7.refund-too-late',
    section: '4.3.7',
    description:
      'An untied refund that makes its quarter negative is offered the latest earlier quarter that can bear it.',
  },
  ({ totals }, data) =>
    totals.map(({ line, quarter, currency, consideration }) => {
      if (kindOf(line) !== 'refund' || tiesOf(data).saleOf.has(line)) return undefined;
      const isAlone = !totals.some((other) => other.quarter === quarter && other.currency !== currency);
      if (!isNegative(roundHalfAwayFromZero(consideration.value)) || !isAlone) return undefined;
      const refund = movementOf(line, data.details.known);
      const canBear = (earlier: QuarterTotal) =>
        earlier.quarter < quarter &&
        earlier.currency === currency &&
        amountNames.every((name) => earlier[name].value.plus(refund[name]).gte(0));
      const latest = Math.max(...totals.filter(canBear).map((earlier) => earlier.quarter));
      if (latest < 1) return undefined;
      const lastDay = addDays(dateOf(yearOf(line.date), 3 * latest + 1, 1), -1);
      const problem = error(line.at(amountKeyOf(line)), say.tooLate(latest, dayFirst(lastDay)), lastDay);
      return { ...problem, code: 'dac7.negative-quarter', offerAt: line.at('date') };
    }),
);

const aSourceSettlesGrossOrNet = filingRule(
  {
    code: 'dac7.gross-not-applied',
    section: '4.3.7',
    description: 'That the amounts are gross does not apply to a recognised source, and a note says so.',
  },
  ({ details, tables, files }) =>
    details.amountsAreGross &&
    files.payouts?.some(({ source }) => source) &&
    tables.payouts.some((line) => line.importedFrom?.source)
      ? note(details.at('amountsAreGross'), say.grossIgnored)
      : undefined,
);

export const lineRules = [
  aPayoutHasASeller,
  aLineWithNoSellerIsTied,
  theTwoAmountsAgree,
  aTiedLineGoesToItsSale,
  aRefundsSaleIsThere,
  aLateRefundCanBeMoved,
  aSourceSettlesGrossOrNet,
];

import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import { dayFirst } from '@/lib/values/calendar';
import { danishNumber, zero } from '@/lib/values/number';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { changedFields, comparisonOf, isCorrection } from './correction';
import { endingNames, labelOf, taxOnBase } from './fields';
import type { Pal } from './filing';
import { formFields, isCorrectionYear, oldFieldName, oldFieldsIn, staysEmpty, summed, type Summed } from './form';
import { creditsOf, sharesOf, type Scheme } from './scheme';
import { taxOf, taxOn } from './tax';
import { amountIn, linesOf, totalsOf, type Line } from './totals';

const computedThere = t('TastSelv regner selv felt 103 ud.', 'TastSelv works out field 103 itself.');

function whatChanged(data: Data<Pal>): Wording {
  const numbers = changedFields(data)?.join(', ');
  return numbers === undefined
    ? t(
        'Klarfil har ikke de tidligere tal og kan derfor ikke vise før og efter.',
        'Klarfil does not have the earlier figures, so it cannot show before and after.',
      )
    : t(`Ændrede felter: ${numbers || 'ingen'}.`, `Changed fields: ${numbers || 'none'}.`);
}

function sheetOf(data: Data<Pal>, copies: (line: Line) => boolean): Summary {
  const { lines, decimals } = linesOf(data);
  const cellOf = (line: Line): SummaryCell =>
    line.amount
      ? { ...figure(line.amount, decimals), copy: copies(line) ? danishNumber(line.amount, decimals) : undefined }
      : t('Udfyldes ikke', 'Leave empty');
  return {
    title: isCorrection(data)
      ? t('Korrektionens felter', 'The fields of the correction')
      : t('Blankettens felter', 'The fields of the form'),
    help: isCorrection(data) ? sentences(whatChanged(data), computedThere) : computedThere,
    columns: [t('Felt', 'Field'), t('Tekst', 'Text'), t('Beløb, kr.', 'Amount, kr.')],
    rows: lines.map((line) => [String(line.number), formFields[line.number].name, cellOf(line)]),
  };
}

/** TastSelv is Danish, so what is copied has a decimal comma in any language. */
export const entrySheet = (data: Data<Pal>): Summary => sheetOf(data, ({ number }) => number !== 103);

function beforeAndAfter(data: Data<Pal>): Summary | undefined {
  const comparison = comparisonOf(data);
  if (!comparison) return undefined;
  const { name, changes } = comparison;
  const { decimals } = linesOf(data);
  const source = t(
    `"Før" er fra ${name}. Det er beløbene under "Efter", der skal tastes ind.`,
    `"Before" is from ${name}. The amounts under "After" are the ones to type in.`,
  );
  return {
    title: t('Korrektion: før og efter', 'Correction: before and after'),
    help: sentences(whatChanged(data), source),
    columns: [
      t('Felt', 'Field'),
      t('Før, kr.', 'Before, kr.'),
      t('Efter, kr.', 'After, kr.'),
      t('Forskel', 'Difference'),
    ],
    rows: changes.map(({ number, before, after }) => [
      labelOf(number),
      figure(before, decimals),
      figure(after, decimals),
      before.eq(after) ? '' : figure(after.minus(before), decimals),
    ]),
  };
}

/** It is a table of its own, with no field number, so that nobody takes it for a line of the form. */
function taxHelp(data: Data<Pal>): Summary {
  const tax = taxOn(amountIn(linesOf(data), 103));
  const before = comparisonOf(data)?.changes.find(({ number }) => number === 103)?.before;
  const rows: [Wording, Big][] = before
    ? [
        [t('Skat før korrektionen', 'Tax before the correction'), taxOn(before)],
        [t('Skat efter korrektionen', 'Tax after the correction'), tax],
        [t('Forskel', 'Difference'), tax.minus(taxOn(before))],
      ]
    : [[t('Skat før modregning', 'Tax before set-off'), tax]];
  return {
    title: taxOnBase.label,
    help: taxOnBase.help,
    columns: [t('Ikke på blanketten', 'Not on the form'), t('Beløb, kr.', 'Amount, kr.')],
    rows: rows.map(([name, amount]) => [name, figure(amount, 2)]),
    folded: true,
  };
}

/** A scheme has a row for each partial payment, so its name alone may not say which is meant. */
const nameOf = ({ scheme, ending, endedOn }: Scheme) =>
  ending === 'partial' ? `${scheme} (${dayFirst(endedOn)})` : scheme;

function termsOf({ details, tables: { schemes } }: Data<Pal>, number: Summed): { name: SummaryCell; amount: Big }[] {
  if (schemes.length > 0) return schemes.map((scheme) => ({ name: nameOf(scheme), amount: sharesOf(scheme)[number] }));
  if (!isCorrectionYear(details.year)) return [];
  return [number, ...oldFieldsIn(details.year, number)].map((old) => ({
    name: oldFieldName(old),
    amount: details[`field${old}`] ?? zero,
  }));
}

/** For each total that has parts, the schemes or former fields that it is the sum of. */
function breakdowns(data: Data<Pal>): Summary[] {
  return summed.flatMap((number) => {
    const parts = termsOf(data, number).filter(({ amount }) => amount.gt(0));
    if (parts.length === 0 || staysEmpty(data.details.year, number)) return [];
    return {
      title: labelOf(number),
      columns: [t('Kommer fra', 'Comes from'), t('Beløb, kr.', 'Amount, kr.')],
      rows: parts.map(({ name, amount }) => [name, figure(amount, 2)]),
      total: [
        data.details.wholeKroner ? t('I alt før afrunding', 'Total before rounding') : t('I alt', 'Total'),
        figure(totalsOf(data)[number], 2),
      ],
      folded: true,
    };
  });
}

const taxes = ({ tables: { schemes } }: Data<Pal>): Summary => ({
  title: t('Skatten for hver ordning', 'The tax on each scheme'),
  help: t(
    '15,3 % af grundlaget efter nedsættelse, afrundet til øre. "Til gode" er fremført negativ skat, fremført lempelse og årets lempelse. Det tæller ikke med for en delophævet ordning.',
    "15.3 % of the base after the reduction, rounded to øre. The credits are carried negative tax, carried relief and this year's relief. They do not count for a partly ended scheme.",
  ),
  columns: [
    t('Ordning', 'Scheme'),
    t('Ophør', 'Ending'),
    t('Grundlag', 'Base'),
    t('Nedsættelse', 'Reduction'),
    t('Skat', 'Tax'),
    t('Til gode', 'Credits'),
    t('Betalt 5 år', 'Paid 5 years'),
  ],
  rows: schemes.map((scheme) => {
    const [ending, day] = [endingNames[scheme.ending], dayFirst(scheme.endedOn)];
    const amounts = [scheme.base, scheme.reduction ?? zero, taxOf(scheme), creditsOf(scheme), scheme.taxPaid ?? zero];
    return [
      scheme.scheme,
      t(`${ending.da} ${day}`, `${ending.en} ${day}`),
      ...amounts.map((amount) => figure(amount, 2)),
    ];
  }),
  folded: true,
});

export const summarise = (data: Data<Pal>): Summary[] => [
  beforeAndAfter(data) ?? sheetOf(data, () => false),
  taxHelp(data),
  ...breakdowns(data),
  ...(data.tables.schemes.length > 0 ? [taxes(data)] : []),
];

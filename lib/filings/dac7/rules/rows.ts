import { ifReadable } from '@/lib/core/draft/record';
import { flatMap, groupBy } from '@/lib/core/rules/groups';
import { error, rulesFor } from '@/lib/core/rules/rule';
import { readAccount } from '@/lib/values/account';
import { compact } from '@/lib/values/identifier';
import { t } from '@/lib/values/wording';
import { figureKeys } from '../fields/figures';
import { identityKeys } from '../fields/identity';
import type { Dac7 } from '../filing';
import { isEmpty, type SellerRow } from '../model/sums';
import { candidateRule, earningRule } from './subjects';

// Rules about the `sellers` table as such. What the authority asks of a seller is in `sellers.ts`.

const say = {
  disagrees: (firstRow: number, first: string) =>
    t(
      `Række ${firstRow} har samme sælger-id, men ${first ? `der står "${first}"` : 'feltet er tomt'}. Skriv det samme i alle sælgerens rækker, eller brug et nyt id, hvis det er en anden sælger.`,
      `Row ${firstRow} has the same seller id, but ${first ? `says "${first}"` : 'is empty here'}. Enter the same in all the seller's rows, or use a new id if it is a different seller.`,
    ),
  activityTwice: (firstRow: number) =>
    t(
      `Sælgeren har allerede denne aktivitet i række ${firstRow}. Læg tallene sammen i én række.`,
      `The seller already has this activity in row ${firstRow}. Add the figures up in one row.`,
    ),
  propertyTwice: (firstRow: number) =>
    t(
      `Sælgeren har allerede denne ejendom i række ${firstRow}. Læg tallene sammen i én række, eller giv hver ejendom sit eget id.`,
      `The seller already has this property in row ${firstRow}. Add the figures up in one row, or give each property an id of its own.`,
    ),
  activityMissing: t(
    'Rækken har tal, men ingen aktivitet. Vælg aktiviteten.',
    'The row has figures but no activity. Choose the activity.',
  ),
  currencyMissing: t(
    'Rækken har beløb, men ingen valuta. Skriv fx DKK.',
    'The row has amounts but no currency. Enter one, such as DKK.',
  ),
  considerationMissing: t(
    'Kvartalet har et antal, men intet udbetalt beløb (vederlag). Skriv beløbet, eller 0, hvis intet er udbetalt.',
    'The quarter has a count but no amount paid (consideration). Enter the amount, or 0 if nothing was paid.',
  ),
};

const { rowRule } = rulesFor<Dac7>();

function comparable(row: SellerRow, key: (typeof identityKeys)[number]): string | undefined {
  const value = row[key];
  if (value !== undefined && key === 'tin') return compact(value).replace(/^(?:DK|0)/, '');
  return value !== undefined && key === 'account' ? readAccount(value).value?.number : value;
}

const rowsOfOneSellerAgree = candidateRule(
  { code: 'dac7.rows-disagree', section: '4.3.5', description: 'Rows with one seller id agree on who the seller is.' },
  ({ rows: [first, ...rest] }) =>
    flatMap(rest, (row) => {
      // If the type differs, so do the fields that depend on it.
      const keys = row.type === first.type ? identityKeys : (['type'] as const);
      return keys
        .filter((key) => ifReadable(() => comparable(row, key) !== comparable(first, key)))
        .map((key) =>
          error(row.at(key), say.disagrees(first.rowNumber, first.textOf(key)), first.textOf(key) || undefined),
        );
    }),
);

const propertyKey = ({ known }: SellerRow) =>
  known.propertyId ??
  [
    known.propertyStreet,
    known.propertyBuilding,
    known.propertyFloor,
    known.propertySuite,
    known.propertyCity,
    known.propertyFreeAddress,
  ].join();

const oneRowPerActivity = candidateRule(
  {
    code: 'dac7.activity-twice',
    section: '4.2',
    description: 'A seller has one row for each activity, and for property, one for each property.',
  },
  ({ rows }) => {
    if (rows.length === 1) return undefined;
    const alike = groupBy(rows, (row) => (row.activity === 'property' ? `property ${propertyKey(row)}` : row.activity));
    return [...alike.values()].flatMap(([first, ...rest]) =>
      rest.map((row) =>
        row.activity === 'property'
          ? error(row.at('propertyId'), say.propertyTwice(first.rowNumber))
          : error(row.at('activity'), say.activityTwice(first.rowNumber)),
      ),
    );
  },
);

const figuresHaveAnActivity = earningRule(
  { code: 'dac7.activity-missing', section: '4.2', description: 'A row with figures has an activity.' },
  ({ row, typed }) =>
    !row.activity && !typed?.every(isEmpty) ? error(row.at('activity'), say.activityMissing) : undefined,
);

const figuresHaveACurrency = earningRule(
  { code: 'dac7.currency-missing', section: '4.3.7', description: 'A row with figures has a currency.' },
  ({ row, typed }) =>
    !row.currency && !typed?.every(isEmpty) ? error(row.at('currency'), say.currencyMissing, 'DKK') : undefined,
);

const aCountHasAConsideration = rowRule('sellers')(
  {
    code: 'dac7.consideration-missing',
    section: '4.3.7',
    description: 'A quarter with a count has a consideration, if only 0.',
  },
  (row) =>
    figureKeys.map(({ count, consideration }) =>
      row.known[count] && !row.known[consideration]
        ? error(row.at(consideration), say.considerationMissing)
        : undefined,
    ),
);

export const rowRules = [
  rowsOfOneSellerAgree,
  oneRowPerActivity,
  figuresHaveAnActivity,
  figuresHaveACurrency,
  aCountHasAConsideration,
];

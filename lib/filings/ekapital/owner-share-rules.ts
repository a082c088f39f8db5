import { error, rulesAbout, warning, type RuleProblem } from '@/lib/core/rules/rule';
import { danishNumber, formatNumber, sum } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type Big from 'big.js';
import { readHolderNumber, type Holder } from './holder-rules';
import { firstYearOfShares, isCoOwner, percentIn } from './owner-share';

const say = {
  missing: t(
    'Skriv ejerandelen i procent, når ejeren er én af flere end to.',
    "Enter the owner's share in per cent when there are more than two owners.",
  ),
  tooEarly: t(
    `Ejerstatus F og V gælder først fra ${firstYearOfShares}. For tidligere år har flere end to ejere status 2, eller 1 for en valutaudlænding.`,
    `Owner statuses F and V apply only from ${firstYearOfShares}. For earlier years, more than two owners have status 2, or 1 for a non-resident.`,
  ),
  outdated: t(
    `Der er flere ejere, og fra ${firstYearOfShares} har flere end to ejere status F (indlænding) eller V (valutaudlænding) med hver sin ejerandel. Ret status, hvis ejeren er en af dem.`,
    `There are several owners, and from ${firstYearOfShares} more than two owners have status F (resident) or V (non-resident), each with a share. Correct the status if the owner is one of them.`,
  ),
  tooFew: t(
    'Ejeren står som én af flere end to, men der er færre end tre ejere med status F eller V. Tilføj de andre ejere, eller ret status.',
    'The owner is given as one of more than two, but fewer than three owners have status F or V. Add the other owners, or correct the status.',
  ),
  notWhole: (total: Big) =>
    t(
      `Ejernes andele giver tilsammen ${formatNumber(total, 'da')} % og ikke 100 %. Ret andelene, eller tilføj de ejere, der mangler.`,
      `The owners' shares add up to ${formatNumber(total, 'en')}%, not 100%. Correct the shares, or add the missing owners.`,
    ),
  fractions: t(
    'Ejernes andele giver tilsammen 1 % og ikke 100 %. Et regneark gemmer 25 % som 0,25, men her skal der stå 25.',
    "The owners' shares add up to 1%, not 100%. A spreadsheet stores 25% as 0.25, but here it must be 25.",
  ),
};

const section = 'Guide for 2025';

interface Dated {
  readonly details: { readonly year: number };
}

/** For every system. `toProblem` is `warning` where the statuses are only accepted. */
export function coOwnerRules<Input extends Dated>(holdersOf: (input: Input) => readonly Holder[], toProblem = error) {
  const rule = rulesAbout('row', (input: Input) => holdersOf(input).filter(({ known }) => isCoOwner(known)));

  const aCoOwnerHasAShare = rule(
    { code: 'ekapital.share-missing', section, description: 'Owner statuses F and V have a share.' },
    (holder) => (holder.ownerShare ? undefined : toProblem(holder.at('ownerShare'), say.missing)),
  );

  const sharesAreFrom2025 = rule(
    { code: 'ekapital.status-too-early', section, description: 'Owner statuses F and V are for 2025 and later.' },
    (holder, { details }) =>
      details.year < firstYearOfShares
        ? warning(holder.at('ownerStatus'), say.tooEarly, holder.ownerStatus === 'F' ? '2' : '1')
        : undefined,
  );

  return [aCoOwnerHasAShare, sharesAreFrom2025];
}

const countOwners = (rows: readonly Holder[]) =>
  new Set(rows.map((row) => readHolderNumber(row).value ?? `${row.firstName} ${row.lastName}`)).size;

export const outdatedStatusRule = {
  code: 'ekapital.status-outdated',
  section,
  description: 'From 2025, status 2 is not for several owners, nor status 1 for one of more than two.',
};

/** `rows` are the owners of one thing. */
export function outdatedStatuses(rows: readonly Holder[], { details }: Dated): RuleProblem[] {
  if (rows.length < 2 || details.year < firstYearOfShares) return [];
  const owners = countOwners(rows);
  return rows
    .filter(({ ownerStatus }) => (ownerStatus === '2' && owners > 1) || (ownerStatus === '1' && owners > 2))
    .map((row) =>
      warning(row.at('ownerStatus'), say.outdated, owners > 2 ? (row.ownerStatus === '2' ? 'F' : 'V') : undefined),
    );
}

export const wholeSharesRule = {
  code: 'ekapital.shares-not-whole',
  section,
  description: 'Owners with status F or V are at least three, and their shares add up to 100.',
};

/** `rows` are the co-owners of one thing, or with `mayBeSeveral` of things that cannot be told apart. */
export function sharesNotWhole(rows: readonly Holder[], mayBeSeveral = false): RuleProblem[] {
  if (countOwners(rows) < 3) return rows.map((row) => warning(row.at('ownerStatus'), say.tooFew));
  const shares = rows.flatMap(({ ownerShare }) => (ownerShare ? percentIn(ownerShare) : []));
  if (shares.length < rows.length) return [];
  const total = sum(shares);
  // Each share may have been rounded at its fourth decimal.
  const addsUpTo = (whole: Big | number) => total.minus(whole).abs().times(10_000).lte(rows.length);
  if (addsUpTo(100) || (mayBeSeveral && addsUpTo(total.round(-2)))) return [];
  return rows.map((row, at) =>
    addsUpTo(1)
      ? warning(row.at('ownerShare'), say.fractions, shares[at] && danishNumber(shares[at].times(100)))
      : warning(row.at('ownerShare'), say.notWhole(total)),
  );
}

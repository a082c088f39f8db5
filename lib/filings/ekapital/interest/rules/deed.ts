import type Big from 'big.js';
import { error, warning } from '@/lib/core/rules/rule';
import { formatNumber } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { isOfDepot, periodsOf, totalOf, totalOver } from '../model/account';
import { accountRule } from './rule';

const say = {
  noBorrower: t(
    'Pantebrevet mangler en låntager. Tilføj en række med samme konto-id.',
    'The deed has no borrower. Add a row with the same account id.',
  ),
  noDepot: t(
    'Pantebrevet mangler en depothaver. Tilføj en række med samme konto-id.',
    'The deed has no custody account holder. Add a row with the same account id.',
  ),
  sidesDiffer: (paid: Big, received: Big) =>
    t(
      `Låntagerne har ${formatNumber(paid, 'da', 2)} kr. i rente, men depothaverne har ${formatNumber(received, 'da', 2)} kr. Tjek beløbene.`,
      `The borrowers have ${formatNumber(paid, 'en', 2)} kr. in interest, but the custody account holders have ${formatNumber(received, 'en', 2)} kr. Check the amounts.`,
    ),
};

// The rows of a deed are typed one at a time. An error on a field would block the form, so it is placed on the row.
const aDeedHasBothSides = accountRule(
  {
    code: 'interest.deed-sides',
    section: 'LånTager, Depothaver',
    description: 'A deed has a borrower and a depot holder.',
  },
  (account) => {
    const periods = periodsOf(account);
    if (periods.every(isOfDepot)) return error(account[0].at(), say.noBorrower);
    return periods.some(isOfDepot) ? undefined : error(account[0].at(), say.noDepot);
  },
);

const aDeedsSidesBalance = accountRule(
  {
    code: 'interest.deed-interest',
    section: 'LånTager, Depothaver',
    description: 'The depot holders have the interest that the borrowers have.',
  },
  (account) => {
    const depots = periodsOf(account).filter(isOfDepot);
    const [paid, received] = [totalOf(account, 'interest'), totalOver(depots, 'interest')];
    return paid && received && !paid.eq(received)
      ? warning(depots[0]?.[0].at('interest'), say.sidesDiffer(paid, received))
      : undefined;
  },
);

export const deedRules = [aDeedHasBothSides, aDeedsSidesBalance];

import { keysOf } from '@/lib/core/fields/table';
import { groupBy, duplicatesBy } from '@/lib/core/rules/groups';
import { error, note, warning } from '@/lib/core/rules/rule';
import { yearOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { periodFields } from '../fields/period';
import { isBeneficiary, periodsOf, type Line } from '../model/account';
import { hasField, type System } from '../systems';
import { accountRule, contradictions, lineRule } from './rule';

const say = {
  periodDiffers: (row: number) =>
    t(
      `Række ${row} gælder samme konto og periode, men har en anden værdi her. Skriv det samme i begge rækker (de fulde beløb), eller giv rækkerne hver sin periode.`,
      `Row ${row} is for the same account and period, but has a different value here. Use the same value in both, with amounts in full, or give each row its own period.`,
    ),
  shared: (row: number) =>
    t(
      `Kontoen deles med række ${row}. Renten er læst som hele kontoens rente og tæller kun med én gang.`,
      `The account is shared with row ${row}. The interest was read as the total for the account, and counts only once.`,
    ),
  repeated: (row: number) =>
    t(
      `Kunden står allerede på kontoen i række ${row}. Slet den ene række, eller giv dem hver sin periode.`,
      `The customer is already on the account in row ${row}. Delete one of the rows, or give each its own period.`,
    ),
  overlap: (row: number) =>
    t(
      `Perioden overlapper perioden i række ${row}. Lad den første slutte, når den næste begynder.`,
      `The period overlaps the one in row ${row}. Let the first end when the next begins.`,
    ),
  backwards: t(
    'Slutdatoen ligger før startdatoen. Ret en af dem.',
    'The end date is before the start date. Correct one of them.',
  ),
  outside: (year: number) =>
    t(
      `Datoen passer ikke med en indberetning for ${year}. Kontrollér både datoen og året.`,
      `The date does not fit a report for ${year}. Check both the date and the year.`,
    ),
  noOwner: t(
    'Kontoen har en rentenyder, men ingen ejer. Tilføj en række for ejeren med samme konto-id og periode.',
    'The account has a beneficiary but no owner. Add a row for the owner, with the same account id and period.',
  ),
};

const aPeriodsRowsAgree = accountRule(
  {
    code: 'interest.period-differs',
    section: 'Kontoperiode',
    description: 'Rows of one period have the same amounts, type and marks.',
  },
  (account) => periodsOf(account).flatMap((period) => contradictions(period, keysOf(periodFields), say.periodDiffers)),
);

const identityOf = ({ role, holderNumber, tin, firstName, lastName, companyName, birthDate }: Line) => {
  const identity = holderNumber ?? [tin, firstName, lastName, companyName, birthDate].filter(Boolean).join();
  return identity ? `${role} ${identity}` : undefined;
};

const aHolderStandsOnce = accountRule(
  { code: 'interest.holder-repeated', section: 'KontohaverListe', description: 'A holder stands once in a period.' },
  (account) =>
    periodsOf(account)
      .flatMap((period) => (period.length > 1 ? [...duplicatesBy(period, identityOf)] : []))
      .flatMap(([first, ...rest]) => rest.map((line) => error(line.at('holderNumber'), say.repeated(first.rowNumber)))),
);

const sharedInterestCountsOnce = accountRule(
  {
    code: 'interest.shared',
    section: 'Kontoperiode',
    description: 'A note says that the interest of joint holders counts once.',
  },
  (account) =>
    periodsOf(account).map(([first, second]) =>
      second?.interest.eq(first.interest) && identityOf(first) !== identityOf(second)
        ? note(second.at('interest'), say.shared(first.rowNumber))
        : undefined,
    ),
);

const periodsDoNotOverlap = accountRule(
  {
    code: 'interest.periods-overlap',
    section: 'Kontoperiode',
    description: 'Periods follow each other. One may start on the day that another ends.',
  },
  (account) =>
    [...groupBy(periodsOf(account), ([line]) => line.depotId ?? '').values()].flatMap((run) =>
      run.map(([line], index) => {
        const before = run[index - 1]?.[0];
        const follows = !before || (before.periodEnd && line.periodStart && before.periodEnd <= line.periodStart);
        return follows ? undefined : error(line.at('periodStart'), say.overlap(before.rowNumber));
      }),
    ),
);

const anEndFollowsItsStart = lineRule(
  {
    code: 'interest.dates-backwards',
    section: 'KontoDetaljer',
    description: 'An account or a period does not end before it starts.',
  },
  (line) =>
    (
      [
        ['opened', 'closed'],
        ['periodStart', 'periodEnd'],
      ] as const
    ).map(([from, to]) => {
      const [start, end] = [line.known[from], line.known[to]];
      return start && end && end < start ? error(line.at(to), say.backwards) : undefined;
    }),
);

const theDatesFitTheYear = lineRule(
  {
    code: 'interest.outside-year',
    section: 'IndkomstÅr',
    description: 'The account exists in the income year, and its periods lie within it.',
  },
  (line, { details: { year } }) =>
    (['opened', 'closed', 'periodStart', 'periodEnd'] as const).map((key) => {
      const date = line.known[key];
      const isOutside =
        date && ((key !== 'opened' && yearOf(date) < year) || (key !== 'closed' && yearOf(date) > year));
      return isOutside ? warning(line.at(key), say.outside(year)) : undefined;
    }),
);

const aBeneficiaryStandsWithAnOwner = accountRule(
  {
    code: 'interest.beneficiary-alone',
    section: 'RentenyderListe',
    description: 'A period with a beneficiary also has an owner.',
  },
  (account) =>
    periodsOf(account).map((period) => (period.every(isBeneficiary) ? error(period[0].at(), say.noOwner) : undefined)),
);

export const periodRules = (system: System) => [
  aPeriodsRowsAgree,
  aHolderStandsOnce,
  sharedInterestCountsOnce,
  anEndFollowsItsStart,
  periodsDoNotOverlap,
  theDatesFitTheYear,
  ...(hasField(system, 'role') ? [aBeneficiaryStandsWithAnOwner] : []),
];

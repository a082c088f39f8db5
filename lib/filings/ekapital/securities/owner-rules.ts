import { warning, type Rule } from '@/lib/core/rules/rule';
import { sentences, t } from '@/lib/values/wording';
import { abroadRules } from '../abroad';
import { needsAddress } from '../holder';
import { aCompanyHasOneName, nonResidentsAmong } from '../holder-rules';
import { requireCells, entriesOf, rulesOver, type Input } from './entry';
import type { OwnerFields } from './owner';

const say = {
  nameAndCity: t(
    'En valutaudlænding eller flygtning skal have fornavn, efternavn og by.',
    'A non-resident or refugee needs a first name, a last name and a town or city.',
  ),
  onlyAdvice: t(
    'Det er kun en advarsel, fordi SKATs brev fra 2010 ikke kræver det for udbytte.',
    "It is only a warning, since SKAT's letter of 2010 does not require it for dividends.",
  ),
  statusEight: t(
    'Ejerstatus 8 (pensionsdepot) bruges ifølge SKATs brev fra 2010 kun for udbytte og udlodning. Tjek, om rækken skal med, og om status er rigtig.',
    "SKAT's letter of 2010 uses owner status 8 (pension account) only for dividends and distributions. Check the status, and whether the row should be reported.",
  ),
};

const rule = rulesOver<OwnerFields>();

const aNonResidentHasNamesAndACity = rule(
  {
    code: 'ekapital.name-and-city',
    section: '2',
    description: 'Owner statuses 1, 5, U and V have both names and a city, as has status 7 by form 2204.',
  },
  (row) => (needsAddress(row) ? requireCells(row, ['firstName', 'lastName', 'city'], say.nameAndCity) : undefined),
);

const nonResidentsOf = (data: Input) => nonResidentsAmong(entriesOf(data));

export const addressRules: readonly Rule<Input>[] = [
  aNonResidentHasNamesAndACity,
  aCompanyHasOneName(nonResidentsOf, '2'),
  ...abroadRules(nonResidentsOf, '2'),
];

/** Section 2 names every system but UDBY. */
export const addressAdvice = addressRules.map((strict): Rule<Input> => ({
  ...strict,
  check: (data) =>
    strict
      .check(data)
      .map((problem) =>
        problem.severity === 'error'
          ? { ...problem, severity: 'warning', message: sentences(problem.message, say.onlyAdvice) }
          : problem,
      ),
}));

export const statusEightIsForDividends = rule(
  { code: 'ekapital.status-8-elsewhere', section: '7.6, 10.4 a', description: 'Owner status 8 is for 2276 and 2235.' },
  (row) => (row.ownerStatus === '8' ? warning(row.at('ownerStatus'), say.statusEight) : undefined),
);

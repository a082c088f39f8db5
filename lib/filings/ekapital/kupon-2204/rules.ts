import type { Data } from '@/lib/core/draft/data';
import { error, rulesFor, warning, type Rule } from '@/lib/core/rules/rule';
import { theYearIsOpenForReports } from '../window';
import { bondRules } from './bond-rules';
import { byHandRules } from './corrections/by-hand-rules';
import { registersOf } from './corrections/history';
import { historyRules } from './corrections/history-rules';
import type { Kupon } from './filing';
import { reportedHoldings } from './holding';
import { say } from './messages';
import { ownerRules } from './owner-rules';

const { detailsRule, filingRule } = rulesFor<Kupon>();

const theFormIsFor2024 = detailsRule(
  { code: 'kupon.other-year', section: 'Blanket 2204', description: 'The year is 2024, which the form is for.' },
  (details) => (details.year === 2024 ? undefined : warning(details.at('year'), say.otherYear)),
);

const thereIsAHolding = filingRule(
  {
    code: 'kupon.no-holdings',
    section: 'Blanket 2204',
    description: 'There is at least one holding to report or take back.',
  },
  (data) => {
    const { details, tables } = data;
    if (reportedHoldings(data).length > 0) return undefined;
    if (tables.holdings.length > 0)
      return { ...error({ table: 'holdings' }, say.noCorrections, 'nej'), offerAt: details.at('correctionsOnly') };
    return details.correctionsOnly || registersOf(data).length === 0
      ? error({ table: 'holdings' }, say.none)
      : undefined;
  },
);

export const rules: Rule<Data<Kupon>>[] = [
  theFormIsFor2024,
  theYearIsOpenForReports,
  thereIsAHolding,
  ...ownerRules,
  ...bondRules,
  ...byHandRules,
  ...historyRules,
];

import type { Data } from '@/lib/core/draft/data';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { danishDate, monthOf, yearOf } from '@/lib/values/calendar';
import { markFitsCurrency } from '@/lib/values/currency';
import { numberParts } from '@/lib/values/number';
import type { Repo } from '../filing';
import { reportOfDraft, fingerprintOf } from '../model/report';
import { say } from './messages';

const { detailsRule, filingRule, rowRule } = rulesFor<Repo>();
const paperRule = rowRule('papers');
const twinRule = rulesAbout('filing', (data: Data<Repo>) => duplicatesBy(reportOfDraft(data).papers, fingerprintOf));

const section = '4. niveau';
const mostContacts = 10;

const theMonthHasEnded = detailsRule(
  { code: 'repo.month-not-ended', section: '2. niveau', description: 'A month that has not ended gets a warning.' },
  (details, { now }) => {
    const today = danishDate(now);
    if (details.year * 12 + Number(details.month) < yearOf(today) * 12 + monthOf(today)) return undefined;
    return warning(details.at('month'), say.notEnded);
  },
);

const thereAreOneToTenContacts = filingRule(
  { code: 'repo.contacts', section: '2. niveau', description: 'There are one to ten contacts.' },
  ({ tables: { contacts } }) =>
    contacts.length === 0
      ? error({ table: 'contacts' }, say.noContact)
      : contacts.slice(mostContacts).map((row) => error(row.at(), say.tooManyContacts)),
);

const onlyANilReportIsEmpty = filingRule(
  { code: 'repo.no-papers', section: '2. niveau', description: 'A report with no papers is declared a nil report.' },
  ({ details, tables }) =>
    !details.nilReport && tables.papers.length === 0 ? error({ table: 'papers' }, say.noPapers) : undefined,
);

const aPaperHasACode = paperRule(
  { code: 'repo.paper-unidentified', section: '3. niveau', description: 'A paper has an ISIN or an internal code.' },
  (row) => ((row.isin ?? row.internalCode) ? undefined : error(row.at('isin'), say.noCode)),
);

const aPaperWithNoIsinIsDescribed = paperRule(
  {
    code: 'repo.description-missing',
    section,
    description: 'A paper with no ISIN should give its instrument, issuer and place of issue.',
  },
  (row) =>
    (['instrument', 'issuerSector', 'issuerCountry', 'placeOfIssue'] as const).map((key) =>
      !row.isin && row.internalCode && !row.textOf(key) ? warning(row.at(key), say.notDescribed) : undefined,
    ),
);

const aHoldingHasASize = paperRule(
  {
    code: 'repo.size-missing',
    section: 'STINA 5.5',
    description: 'A holding, with a market value or without, should have a count or a nominal value.',
  },
  (row) => ((row.quantity ?? row.nominalValue) ? undefined : warning(row.at('nominalValue'), say.noSize)),
);

const anAmountIsInTheRowsCurrency = paperRule(
  { code: 'repo.other-currency', section, description: "A currency beside an amount is one of the row's two." },
  (row) =>
    (['nominalValue', 'marketValue'] as const).map((key) => {
      const mark = row.known[key] && numberParts(row.textOf(key)).currency;
      if (!mark || [row.quotedIn, row.tradedIn].some((one) => one && markFitsCurrency(mark, one))) return undefined;
      return error(row.at(key), say.otherCurrency(mark));
    }),
);

const sectorXxxxIsInIaOrIe = paperRule(
  { code: 'repo.sector-country', section: 'STINA 5.5', description: 'Sector XXXX should have the country IA or IE.' },
  (row) =>
    row.sector?.toUpperCase() === 'XXXX' && row.country !== 'IA' && row.country !== 'IE'
      ? warning(row.at(row.country ? 'country' : 'sector'), say.sectorCountry)
      : undefined,
);

const aForeignerIsNotDanish = paperRule(
  { code: 'repo.foreigner-in-denmark', section, description: 'A foreign counterparty should not have the country DK.' },
  (row) => (row.country === 'DK' ? warning(row.at('country'), say.foreignInDenmark) : undefined),
);

const onlyARepoHasValueDates = paperRule(
  { code: 'repo.dates-without-repo', section, description: 'A row that is said to be no repo has no value dates.' },
  (row) =>
    row.isRepo === false && (row.spotDate ?? row.forwardDate)
      ? error(row.at(row.spotDate ? 'spotDate' : 'forwardDate'), say.datesWithoutRepo)
      : undefined,
);

const spotIsNotAfterForward = paperRule(
  { code: 'repo.spot-after-forward', section, description: 'The spot leg is not after the forward leg.' },
  (row) =>
    row.spotDate && row.forwardDate && row.spotDate > row.forwardDate
      ? error(row.at('forwardDate'), say.spotAfterForward)
      : undefined,
);

const aPaperStandsOnce = twinRule(
  {
    code: 'repo.paper-twice',
    section,
    description: 'A paper that equals an earlier one in every value gets a warning.',
  },
  ([, ...twins]) => twins.map(({ place }) => warning(place, say.twice)),
);

export const rules = [
  theMonthHasEnded,
  thereAreOneToTenContacts,
  onlyANilReportIsEmpty,
  aPaperHasACode,
  aPaperWithNoIsinIsDescribed,
  aHoldingHasASize,
  anAmountIsInTheRowsCurrency,
  sectorXxxxIsInIaOrIe,
  aForeignerIsNotDanish,
  onlyARepoHasValueDates,
  spotIsNotAfterForward,
  aPaperStandsOnce,
];

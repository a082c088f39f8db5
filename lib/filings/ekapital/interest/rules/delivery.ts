import { DETAILS } from '@/lib/core/definition/filing';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { schemaLabel } from '@/lib/intake/xsd/schema';
import { memoize } from '@/lib/values/memoize';
import { t } from '@/lib/values/wording';
import { theYearIsOpenForReports } from '../../window';
import type { Interest } from '../filings';
import { whereSchemasAre, whyNoXml } from '../guide';
import { accountsOf, firstValue, type Input } from '../model/account';
import { correctedBy, historyOf, invalidatedBy, isCorrection, reportIdOf } from '../model/history';
import { editionOf } from '../years';
import { accountRule } from './rule';

const { detailsRule, filingRule, rowRule, groupRule } = rulesFor<Interest>();

const say = {
  noXml: (year: number) =>
    t(
      `For ${year} får du et kontrolleret register, men ingen fil til upload. ${whyNoXml.da} Tilføj årets XML-skemaer under Hent og indberet (eller med --schemas), så får du filen. ${whereSchemasAre.da}`,
      `For ${year} you get a checked register, but no file to upload. ${whyNoXml.en} To get the file, add the year's XML schemas under Download and file (or with --schemas). ${whereSchemasAre.en}`,
    ),
  schemaUsed: (schema: string) => t(`Hver fil valideres mod ${schema}.`, `Each file is validated against ${schema}.`),
  nothing: t(
    'Der er intet at indberette. Tilføj en kunde, eller lav en nulindberetning direkte i TastSelv Erhverv.',
    'There is nothing to report. Add a customer, or make a nil report directly in TastSelv Erhverv.',
  ),
  unrelatedCount: t(
    'Nogle af de tidligere filer gælder et andet år eller SE-nummer. Fjern dem, eller ret året og nummeret.',
    'Some of the earlier files are for a different year or SE number. Remove them, or correct the year and the number.',
  ),
  nothingToCorrect: t(
    'Klarfil kender ingen gældende indberetning af kontoen. Vælg den tidligere zip-fil, eller skriv indberetningens id. Er kontoen afvist eller trukket tilbage (invalideret), skal den indberettes som ny.',
    "Klarfil knows of no current report of the account. Choose the earlier zip file, or enter the report's id. If the account was rejected or withdrawn (invalidated), it must be reported as new.",
  ),
  filedAlready: t(
    'Kontoen står i en tidligere fil. Indlæs Skattestyrelsens svar, eller markér den som en rettelse, medmindre den blev afvist.',
    "The account is in an earlier file. Load Skattestyrelsen's answer, or mark it as a correction unless it was rejected.",
  ),
  nothingToInvalidate: t(
    'Invalideringen henviser ikke til nogen indberetning. Vælg den tidligere zip-fil, eller skriv indberetningens id, medmindre kontoen aldrig er blevet godtaget.',
    "The invalidation does not refer to a report. Choose the earlier zip file, or enter the report's id, unless the account has never been accepted.",
  ),
  bothWays: t(
    'Kontoen kan ikke både indberettes og trækkes tilbage (invalideres) i samme fil. Fjern den fra en af listerne.',
    'The account cannot be both reported and withdrawn (invalidated) in one file. Remove it from one of the lists.',
  ),
  twice: (row: number) =>
    t(
      `Kontoen trækkes allerede tilbage i række ${row}. Slet den ene.`,
      `The account is already being withdrawn in row ${row}. Delete one of the two.`,
    ),
  sameMoment: t(
    'En tidligere fil er lavet på præcis samme tidspunkt, så indberetningen ville få samme id. Lav filen igen med et senere tidspunkt.',
    'An earlier file was made at the very same moment, so the report would get the same id. Make the file again at a later time.',
  ),
};

const theYearHasASchema = detailsRule(
  {
    code: 'interest.no-schema',
    section: 'IndkomstÅr',
    description: 'A year with no known or given schema gets the register, and a warning says how to get the XML.',
  },
  (details, { schema }) =>
    editionOf(details.year) || schema ? undefined : warning(details.at('year'), say.noXml(details.year)),
);

const aGivenSchemaIsNamed = filingRule(
  {
    code: 'schema.used',
    section: 'IndkomstÅr',
    description: 'A note names the given schema that validates the files.',
  },
  ({ schema }) => schema && note(undefined, say.schemaUsed(schemaLabel(schema))),
);

const thereIsSomethingToReport = filingRule(
  { code: 'interest.empty', section: 'KontoID', description: 'A delivery has an account or an invalidation.' },
  ({ tables }) =>
    tables.accounts.length + tables.invalidations.length > 0 ? undefined : error({ table: 'accounts' }, say.nothing),
);

const earlierFilesAreOfThisReport = filingRule(
  {
    code: 'interest.other-report',
    section: 'RettelseID',
    description: 'Earlier files are for the same year and SE number.',
  },
  (data) =>
    data.details.year && data.details.seNumber && historyOf(data).unrelatedCount > 0
      ? error({ table: DETAILS }, say.unrelatedCount)
      : undefined,
);

const aCorrectionNamesItsReport = accountRule(
  {
    code: 'interest.nothing-to-correct',
    section: 'RettelseID',
    description: 'A correction has the id of the report that it replaces, typed or found in an earlier file.',
  },
  (account, data) =>
    isCorrection(account, data) && !correctedBy(account, data)
      ? error(account[0].at('corrects'), say.nothingToCorrect)
      : undefined,
);

const aFiledAccountIsCorrected = accountRule(
  {
    code: 'interest.filed-already',
    section: 'RettelseID',
    description: 'An account that stands in an earlier file is sent as a correction.',
  },
  (account, data) =>
    !isCorrection(account, data) && historyOf(data).standings.get(account[0].accountId)?.isInForce
      ? warning(account[0].at('isCorrection'), say.filedAlready, 'ja')
      : undefined,
);

const anInvalidationNamesItsReport = rowRule('invalidations')(
  {
    code: 'interest.nothing-to-invalidate',
    section: 'Invalidering',
    description: 'An invalidation has the id of its report. The schema does not demand it, so this is a warning.',
  },
  (row, data) => (invalidatedBy(row, data) ? undefined : warning(row.at('corrects'), say.nothingToInvalidate)),
);

const reportedIds = memoize((data: Input) => new Set(accountsOf(data).map(([line]) => line.accountId)));

const anAccountHasOneFile = groupRule('invalidations', ({ accountId }) => accountId)(
  {
    code: 'interest.one-file',
    section: 'KontoID',
    description: 'An account has one file in a delivery: a report or an invalidation.',
  },
  ([first, ...rest], data) => [
    reportedIds(data).has(first.accountId) ? error(first.at('accountId'), say.bothWays) : undefined,
    ...rest.map((row) => error(row.at('accountId'), say.twice(first.rowNumber))),
  ],
);

const aReportIdIsNew = rulesAbout('group', (data: Input) => [
  ...accountsOf(data).map((account) => ({ row: account[0], corrects: () => firstValue(account, 'corrects') })),
  ...data.tables.invalidations.map((row) => ({ row, corrects: () => row.corrects })),
])(
  {
    code: 'interest.id-repeated',
    section: 'IndberetningID',
    description: 'A report does not get the id of an earlier one.',
  },
  ({ row, corrects }, data) => {
    const id = reportIdOf(row.accountId, data.now);
    return id === corrects() || historyOf(data).standings.get(row.accountId)?.ids.includes(id)
      ? error(row.at(), say.sameMoment)
      : undefined;
  },
);

export const deliveryRules = [
  theYearHasASchema,
  aGivenSchemaIsNamed,
  theYearIsOpenForReports,
  thereIsSomethingToReport,
  earlierFilesAreOfThisReport,
  aCorrectionNamesItsReport,
  aFiledAccountIsCorrected,
  anInvalidationNamesItsReport,
  anAccountHasOneFile,
  aReportIdIsNew,
];

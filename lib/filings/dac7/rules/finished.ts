import { groupBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { readTin } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';
import { limits } from '../files/format';
import { danishNumberOf, type Document, type Report } from '../model/report';
import { activityRule, operatorsOf, reportRule, sellerRule, sellersOf } from './subjects';

// Rules that apply only to finished files. A report built from a draft always satisfies them.

const say = {
  noSeller: t(
    'En DPI401 skal have mindst én sælger. Uden sælgere er typen DPI403.',
    'A DPI401 needs at least one seller. With no sellers the type is DPI403.',
  ),
  sellerInNil: t(
    'En DPI403 må ikke have sælgere. Med sælgere er typen DPI401.',
    'A DPI403 may have no sellers. With sellers the type is DPI401.',
  ),
  onlyResent: t(
    'Korrektionen hverken retter eller sletter noget, men gensender kun. Tilføj de poster, der skal ændres, med OECD2 eller OECD3, eller lad være med at sende filen.',
    'The correction neither corrects nor deletes anything, and only resends. Add the records to be changed with OECD2 or OECD3, or do not send the file.',
  ),
  both: t(
    'En indberetning kan enten henvise til én anden operatør eller indberette for andre, ikke begge dele.',
    'A report can either refer to one other operator or report for others, not both.',
  ),
  referred: t(
    'En henvisende indberetning er markeret som sådan, angiver den operatør, der indberetter, og har ingen sælgere.',
    'A referred report is marked as such, names the operator who reports, and has no sellers.',
  ),
  noActivity: t('Sælgeren har ingen aktivitet. Tilføj mindst én.', 'The seller has no activity. Add at least one.'),
  activityTwice: t(
    'Sælgeren har allerede denne aktivitet. Læg tallene sammen.',
    'The seller has this activity already. Add the figures up.',
  ),
  noResidence: t(
    'Sælgeren mangler et skattemæssigt hjemland. Tilføj det.',
    'The seller has no country of tax residence. Add it.',
  ),
  negativeCount: t('Antallet kan ikke være negativt.', 'The count cannot be negative.'),
  notBare: (digits: string) =>
    t(
      `Nummeret skal skrives med cifre og intet andet: ${digits}.`,
      `The number must be written as digits only: ${digits}.`,
    ),
  idForm: (start: string) =>
    t(
      `Id’et skal begynde med ${start} og derefter have 1 til 100 tegn.`,
      `The id must start with ${start}, followed by 1 to 100 characters.`,
    ),
  cprInId: t(
    'Id’et indeholder sælgerens CPR-nummer. Brug noget, der ikke er en personoplysning.',
    "The id holds the seller's CPR number. Use something that is not personal data.",
  ),
  tooMany: t('Filen har over 20.000 sælgere. Del den op.', 'The file has over 20,000 sellers. Split it.'),
};

const theTypeFitsTheSellers = reportRule(
  { code: 'dac7.message-type', section: '4.3.3', description: 'A DPI401 has a seller, and a DPI403 has none.' },
  ({ type, sellers, at }) => {
    if (type === 'DPI401' && sellers.length === 0) return error(at('type'), say.noSeller);
    return type === 'DPI403' && sellers.length > 0 ? error(at('type'), say.sellerInNil) : undefined;
  },
);

const aCorrectionChangesSomething = reportRule(
  { code: 'dac7.only-resent', section: '7', description: 'A DPI402 has more than resent data.' },
  ({ type, operator, assuming, assumed, sellers, at }) =>
    type === 'DPI402' && [operator, ...assuming, ...assumed, ...sellers].every((record) => record.type === 'OECD0')
      ? error(at('type'), say.onlyResent)
      : undefined,
);

const aReferralIsWhole = reportRule(
  {
    code: 'dac7.referral',
    section: '5',
    description: 'A report refers to one operator and has no sellers, or reports for others, but never both.',
  },
  ({ type, operator, assuming, assumed, sellers }) => {
    if (assuming.length > 1 || (assuming.length > 0 && assumed.length > 0))
      return error(assuming[0]?.content.at(), say.both);
    const { assumedReporting = false, at } = operator.content;
    const isWhole = assumedReporting ? assuming.length === 1 && sellers.length === 0 : assuming.length === 0;
    return isWhole || type === 'DPI402' ? undefined : error(at('assumedReporting'), say.referred);
  },
);

const aFileHasRoomForItsSellers = reportRule(
  { code: 'dac7.too-large', section: '8', description: 'A file has 20,000 sellers at most.' },
  ({ sellers, at }) => (sellers.length > limits.sellers ? error(at(), say.tooMany) : undefined),
);

const aSellerHasAnActivity = sellerRule(
  { code: 'dac7.activity-missing', section: '4.2', description: 'A seller has an activity.' },
  ({ activities, at }) => (activities.length === 0 ? error(at('activities'), say.noActivity) : undefined),
);

const anActivityStandsOnce = sellerRule(
  { code: 'dac7.activity-twice', section: '4.2', description: 'A seller has each activity once, but for property.' },
  ({ activities }) =>
    activities.length < 2
      ? undefined
      : [...groupBy(activities, ({ kind }) => (kind === 'property' ? undefined : kind)).values()].flatMap(
          ([, ...rest]) => rest.map(({ at }) => error(at(), say.activityTwice)),
        ),
);

const noCountIsNegative = activityRule(
  { code: 'dac7.negative-count', section: '4.3.7', description: 'No count of activities or rented days is negative.' },
  ({ quarters, property }) => [
    ...quarters.filter(({ count }) => count < 0).map(({ at }) => error(at('count'), say.negativeCount)),
    property && (property.rentedDays ?? 0) < 0 ? error(property.at('rentedDays'), say.negativeCount) : undefined,
  ],
);

const aCompanyHasAResidence = sellerRule(
  { code: 'dac7.residence-missing', section: '4.3.6', description: 'A company that sells has a country of residence.' },
  ({ type, residences, at }) =>
    type === 'entity' && residences.length === 0 ? error(at('residences'), say.noResidence) : undefined,
);

const tinRule = rulesAbout('group', (report: Report) => [
  ...operatorsOf(report).flatMap(({ tins }) => tins.map((tin) => ({ tin, taxpayer: 'entity' as const }))),
  ...sellersOf(report).flatMap(({ tins, type }) => (type ? tins.map((tin) => ({ tin, taxpayer: type })) : [])),
]);

/** A draft repairs a hyphen or a lost zero. The receiver does not. */
const aTinIsValidAsWritten = tinRule(
  {
    code: 'dac7.tin-not-bare',
    section: '4.3.5',
    description: 'A Danish TIN is its digits alone, and any TIN fits its country.',
  },
  ({ tin: { number, issuer, at }, taxpayer }) => {
    const { value = number, problem } = number && issuer ? readTin(number, issuer, taxpayer) : {};
    if (value !== undefined && value !== number)
      return (problem?.severity === 'note' ? error : warning)(at('number'), say.notBare(value));
    return problem && { ...problem, place: at('number') };
  },
);

export const finishedRules = [
  theTypeFitsTheSellers,
  aCorrectionChangesSomething,
  aReferralIsWhole,
  aFileHasRoomForItsSellers,
  aSellerHasAnActivity,
  anActivityStandsOnce,
  noCountIsNegative,
  aCompanyHasAResidence,
  aTinIsValidAsWritten,
];

const idsHaveTheirForm = reportRule(
  {
    code: 'dac7.id-form',
    section: '4.3.3',
    description: 'An id starts with DK, the year and the SE number, and has 1 to 100 characters after that.',
  },
  (report) => {
    const { year, seNumber = '<SE>', operator, assuming, assumed, sellers } = report;
    const against =
      (start: string) =>
      ({ id, at }: Pick<Document<unknown>, 'id' | 'at'>) =>
        !id || !year || (id.startsWith(start) && id.length > start.length && id.length <= start.length + 100)
          ? undefined
          : error(at?.('id'), say.idForm(start));
    return [
      against(`DK${year}DK${seNumber}`)(report),
      ...[operator, ...assuming, ...assumed, ...sellers].map(against(`DK${year}${seNumber}`)),
    ];
  },
);

const noIdHoldsACprNumber = rulesAbout('group', ({ sellers }: Report) => sellers)(
  { code: 'dac7.cpr-in-id', section: '4.3.5', description: "A seller's id should not hold the CPR number." },
  ({ id, content, at }) => {
    const cpr = content.person && danishNumberOf(content);
    return cpr?.length === 10 && id.includes(cpr) ? warning(at?.('id'), say.cprInId) : undefined;
  },
);

export const danishIdRules = [idsHaveTheirForm, noIdHoldsACprNumber];

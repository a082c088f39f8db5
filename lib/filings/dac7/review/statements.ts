import type { Data } from '@/lib/core/draft/data';
import type { Export } from '@/lib/core/results/export';
import { pdfFile, type PdfBlock, type PdfDocument, type PdfTable } from '@/lib/output/pdf';
import { dayFirst } from '@/lib/values/calendar';
import { countries } from '@/lib/values/country';
import { formatNumber } from '@/lib/values/number';
import type { Option } from '@/lib/values/option';
import { printable } from '@/lib/values/printable';
import { t, type Language, type Wording } from '@/lib/values/wording';
import { idWithoutCpr } from '../chasing/without-cpr';
import { changesOf } from '../corrections/changes';
import { activityLabels, meaningOf, propertyTypes, vehicleCategories } from '../fields/codes';
import { amountNames, figureLabels } from '../fields/figures';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { addressIn } from '../model/party-details';
import {
  recordsIn,
  labelOfParty,
  totalCount,
  type Activity,
  type Address,
  type Money,
  type Seller,
} from '../model/report';
import { sellerInXml } from '../xml/as-written';

type Fact = readonly [name: Wording, values: readonly (string | number | undefined)[]];

const joined = (separator: string, ...parts: (string | undefined)[]) => parts.filter(Boolean).join(separator);

const nameOf = (options: readonly Option[], code: string | undefined, language: Language) =>
  code && meaningOf(options, code)[language];

const addressText = (a: Address, language: Language) =>
  joined(
    ', ',
    a.freeAddress,
    joined(' ', a.street, a.building, a.floor, a.suite),
    a.postBox,
    a.district,
    joined(' ', a.postCode, a.city),
    a.subEntity,
    nameOf(countries, a.country, language),
  );

function factsTable(heading: string, facts: readonly Fact[], language: Language): PdfTable {
  const rows = facts.flatMap(([name, values]) =>
    values.filter((value) => value !== undefined && value !== '').map((value) => [name[language], String(value)]),
  );
  return { heading, columns: [{ share: 1 }, { share: 2 }], rows };
}

function identityFacts(seller: Seller, language: Language): Fact[] {
  const { person, names, tins, residences, addresses, registrations, vat, establishments, accounts } = seller;
  const country = (code: string | undefined) => nameOf(countries, code, language);
  const given = person && [...person.firstNames, ...person.middleNames].map(({ text }) => text);
  return [
    [
      t('Navn', 'Name'),
      given ? [joined(' ', ...given, person.lastName, person.suffix)] : names.map(({ text }) => text),
    ],
    [t('Adresse', 'Address'), addresses.map((address) => addressText(address, language))],
    [
      person ? t('CPR- eller skattenummer', 'CPR or tax number') : t('CVR- eller skattenummer', 'CVR or tax number'),
      tins.map(({ number = t('Ukendt', 'Unknown')[language], issuer }) => `${number} (${country(issuer)})`),
    ],
    [t('Skattemæssigt hjemland', 'Tax residence'), residences.map((one) => country(one.country))],
    [t('Fødselsdato', 'Birth date'), [person?.birthDate && dayFirst(person.birthDate)]],
    [
      t('Fødested', 'Place of birth'),
      [
        joined(
          ', ',
          person?.birthCity,
          person?.birthDistrict,
          country(person?.birthCountry),
          person?.birthFormerCountry,
        ),
      ],
    ],
    [
      t('Registreringsnummer', 'Registration number'),
      registrations.map(({ number, issuer }) => `${number} (${country(issuer)})`),
    ],
    [t('Momsnummer', 'VAT number'), [vat]],
    [t('Fast driftssted', 'Permanent establishment'), establishments.map((one) => country(one.country))],
    [t('Konto', 'Account'), accounts.map(({ number, holder, info }) => joined(', ', number, holder, info))],
  ];
}

function activityBlocks({ kind, quarters, property, vehicles }: Activity, language: Language): PdfBlock[] {
  const money = (one: Money | undefined) => one && `${formatNumber(one.amount, language)} ${one.currency}`;
  const facts: Fact[] = [
    [t('Ejendom', 'Property'), [property && addressText(property.address, language)]],
    [
      t('Ejendomstype', 'Property type'),
      [property?.otherPropertyType ?? nameOf(propertyTypes, property?.propertyType, language)],
    ],
    [t('Matrikelnummer', 'Land registration number'), [property?.landRegistration]],
    [t('Udlejningsdage', 'Days rented'), [property?.rentedDays]],
    [t('Ejendomsnummer (BFE)', 'Property number (BFE)'), [property?.bfe]],
    [t('Bruttolejeindtægt', 'Gross rental income'), [money(property?.grossIncome)]],
    [
      t('Køretøj', 'Vehicle'),
      vehicles.map((one) =>
        joined(
          ', ',
          nameOf(vehicleCategories, one.vehicleCategory, language),
          one.vehicleRegistration,
          money(one.grossIncome),
        ),
      ),
    ],
  ];
  const heading = activityLabels[kind][language];
  const about = factsTable(heading, facts, language);

  const [currency = '', another] = new Set(
    quarters.flatMap((quarter) => amountNames.map((name) => quarter[name].currency)),
  );
  const totalOf = (name: (typeof amountNames)[number]) =>
    money({ amount: quarters.reduce((total, quarter) => total + quarter[name].amount, 0), currency }) ?? '';
  const figures: PdfTable = {
    heading: about.rows.length > 0 ? undefined : heading,
    columns: [t('Kvartal', 'Quarter'), ...Object.values(figureLabels)].map((title, index) => ({
      title: title[language],
      share: index < 2 ? 1 : 2,
      isFigure: index > 0,
    })),
    rows: quarters.map((quarter, index) => [
      String(index + 1),
      formatNumber(quarter.count, language),
      ...amountNames.map((name) => money(quarter[name]) ?? ''),
    ]),
    total: another
      ? undefined
      : [t('I alt', 'Total')[language], formatNumber(totalCount(quarters), language), ...amountNames.map(totalOf)],
  };
  return about.rows.length > 0 ? [about, figures] : [figures];
}

const terms = {
  figures: t(
    'Antal er dine salg, bookinger eller opgaver. Vederlag er det, du har fået udbetalt, efter at platformens gebyr og eventuel skat er trukket fra. Beløbene er afrundet til hele tal.',
    "The count is your sales, bookings or jobs. The consideration is what you received after the platform's fees and any taxes. Amounts are rounded to whole numbers.",
  ),
  grossIncome: t(
    'Bruttolejeindtægt er årets leje plus lejernes betaling for tillægsydelser, minus platformens provision. For en bolig er det hele boligens beløb, også hvis den har flere ejere.',
    "The gross rental income is the year's rent plus what guests paid for add-on services, less the platform's commission. For a home it is the whole home's amount, even if it has several owners.",
  ),
};

const hasGrossIncome = ({ activities }: Seller) =>
  activities.some(({ property, vehicles }) => [property, ...vehicles].some((one) => one?.grossIncome));

type Source = Pick<Data<Dac7>, 'details' | 'now'>;

function contactFacts({ details }: Source, language: Language): Fact[] {
  const { operatorName, seNumber, supportEmail, supportPhone } = details;
  return [
    [t('Virksomhed', 'Company'), [`${operatorName}, ${t('SE-nr.', 'SE no.')[language]} ${seNumber}`]],
    [t('Adresse', 'Address'), [addressText(addressIn(details), language)]],
    [t('E-mail', 'Email'), [supportEmail]],
    [t('Telefon', 'Phone'), [supportPhone && details.textOf('supportPhone')]],
  ];
}

/** The sellers whose report is being corrected, or has been. One who is new in a correction has had no statement. */
const correctedIn = (data: Data<Dac7>) =>
  new Set(
    (data.previous.length > 0 ? changesOf(data).sellers.current : [])
      .filter(({ filed, differences }) => filed && (differences.length > 0 || filed.document.type === 'OECD2'))
      .map(({ content }) => content),
  );

/** It gets one seller and the operator's details, and no findings, so it cannot hold anything of another seller's. */
function statementOf(seller: Seller, isCorrected: boolean, source: Source, language: Language): PdfDocument {
  const { year, operatorName, platformName = operatorName } = source.details;
  const title = (
    isCorrected
      ? t(
          `Rettet indberetning om dig til Skattestyrelsen for ${year}`,
          `Corrected report about you to Skattestyrelsen for ${year}`,
        )
      : t(`Indberetning om dig til Skattestyrelsen for ${year}`, `Report about you to Skattestyrelsen for ${year}`)
  )[language];
  const under = isCorrected
    ? t(
        `Fra ${platformName}. Oplysningerne er rettet, og denne besked erstatter den tidligere for ${year}.`,
        `From ${platformName}. The details have been corrected, and this statement replaces the earlier one for ${year}.`,
      )
    : t(`Fra ${platformName}`, `From ${platformName}`);
  const explanation = t(
    `${operatorName} har pligt til at indberette disse oplysninger efter EU’s regler for digitale platforme (DAC7). Kontakt ${operatorName}, hvis noget er forkert.`,
    `${operatorName} must report this to Skattestyrelsen, the Danish Tax Agency, under the EU's rules for digital platforms (DAC7). Contact ${operatorName} if anything is wrong.`,
  );
  const blocks: PdfBlock[] = [
    { title, under: under[language] },
    { paragraph: explanation[language] },
    factsTable(t('Kontakt', 'Contact')[language], contactFacts(source, language), language),
    factsTable(t('Om dig', 'About you')[language], identityFacts(seller, language), language),
    ...seller.activities.flatMap((activity) => activityBlocks(activity, language)),
    { paragraph: terms.figures[language] },
    ...(hasGrossIncome(seller) ? [{ paragraph: terms.grossIncome[language] }] : []),
  ];
  const lacking = t(
    'Et spørgsmålstegn står for et bogstav, som denne PDF ikke kan vise. Det er indberettet rigtigt.',
    'A question mark stands for a letter that this PDF cannot show. It was reported correctly.',
  );
  const text = JSON.stringify(blocks);
  return {
    title,
    sender: platformName,
    subject: `DAC7 · ${year}`,
    language,
    now: source.now,
    parts: [printable(text) === text ? blocks : [...blocks, { paragraph: lacking[language] }]],
  };
}

export const statements: Export<Data<Dac7>> = {
  id: 'statements',
  title: t('Besked til sælgerne', 'Statements for the sellers'),
  help: t(
    'Hver sælger skal have at vide, hvad du har indberettet. Hver PDF har kun én sælgers oplysninger, men den indeholder CPR-nummeret, så send den sikkert.',
    "Each seller must be told what you reported. Each PDF has only one seller's data, but it holds the CPR number, so send it securely.",
  ),
  needsValidData: true,
  files(data, _, language) {
    const { year, format } = data.details;
    const corrected = correctedIn(data);
    return recordsIn(reportOf(data).sellers).map((seller, index) => {
      // The number keeps two ids apart that differ only in what a file name cannot hold.
      const id = idWithoutCpr(seller)
        .replace(/[^\p{L}\d-]/gu, '-')
        .slice(0, 60);
      const file = pdfFile(`${joined('_', `DAC7_${year}_${index + 1}`, id)}.pdf`, () =>
        statementOf(format === 'xml' ? sellerInXml(seller) : seller, corrected.has(seller), data, language),
      );
      return { label: labelOfParty(seller), file };
    });
  },
};

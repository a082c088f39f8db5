import type { Data } from '@/lib/core/draft/data';
import type { PdfBlock, PdfTable } from '@/lib/output/pdf';
import { dayFirst } from '@/lib/values/calendar';
import { countries } from '@/lib/values/country';
import { formatNumber } from '@/lib/values/number';
import type { Option } from '@/lib/values/option';
import { t, type Language, type Wording } from '@/lib/values/wording';
import { activityLabels, meaningOf, propertyTypes, vehicleCategories } from '../fields/codes';
import { amountNames, figureLabels } from '../fields/figures';
import type { Dac7 } from '../filing';
import { addressIn } from '../model/party-details';
import { totalCount, type Activity, type Address, type Money, type Seller } from '../model/report';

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

export function contactTable(details: Data<Dac7>['details'], language: Language): PdfTable {
  const { operatorName, seNumber, supportEmail, supportPhone } = details;
  const facts: Fact[] = [
    [t('Virksomhed', 'Company'), [`${operatorName}, ${t('SE-nr.', 'SE no.')[language]} ${seNumber}`]],
    [t('Adresse', 'Address'), [addressText(addressIn(details), language)]],
    [t('E-mail', 'Email'), [supportEmail]],
    [t('Telefon', 'Phone'), [supportPhone && details.textOf('supportPhone')]],
  ];
  return factsTable(t('Kontakt', 'Contact')[language], facts, language);
}

export function identityTable(seller: Seller, language: Language): PdfTable {
  const { person, names, tins, residences, addresses, registrations, vat, establishments, accounts } = seller;
  const country = (code: string | undefined) => nameOf(countries, code, language);
  const given = person && [...person.firstNames, ...person.middleNames].map(({ text }) => text);
  const facts: Fact[] = [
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
  return factsTable(t('Om dig', 'About you')[language], facts, language);
}

export function activityBlocks({ kind, quarters, property, vehicles }: Activity, language: Language): PdfBlock[] {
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

import { xmlFile } from '@/lib/output/xml';
import { recordsHere, recordText, type Element } from '@/lib/output/xml-text';
import { danishTime } from '@/lib/values/calendar';
import type { Format } from '../files/format';
import type { Account, Activity, Address, Document, Operator, Party, Person, Report, Seller } from '../model/report';
import { operatorInXml } from './as-written';
import { documentNamespace, dpiNamespace, entriesOf, figureElements, fixedParts, otherActivities } from './names';

type Children = (Element | undefined)[];

const optional = (name: string, text: string | number | boolean | undefined): Element | undefined =>
  text === undefined ? undefined : [name, String(text)];
const groupIfAny = (name: string, children: Children): Element | undefined =>
  children.length > 0 ? [name, children] : undefined;

const figures = entriesOf(figureElements);

const address = (part: Address): Element => [
  'Address',
  [
    optional('CountryCode', part.country),
    part.city === undefined ? undefined : ['AddressFix', fixedParts.map(([key, name]) => optional(name, part[key]))],
    optional('AddressFree', part.freeAddress),
  ],
  { legalAddressType: part.addressType },
];

const taxFacts = ({ residences, tins }: Party): Children => [
  ...residences.map(({ country }): Element => ['ResCountryCode', country]),
  ...tins.map(({ number, issuer }): Element => [
    'TIN',
    number ?? 'NOTIN',
    { issuedBy: issuer, unknown: number ? undefined : 'true' },
  ]),
];

const organisation = (party: Party & Partial<Operator>): Children => [
  ...taxFacts(party),
  ...party.registrations.map(({ number = '', issuer, type }): Element => [
    'IN',
    number,
    { issuedBy: issuer, INType: type },
  ]),
  optional('VAT', party.vat),
  ...party.names.map(({ text }): Element => ['Name', text]),
  ...(party.platformNames ?? []).map(({ text }): Element => ['PlatformBusinessName', text]),
  ...party.addresses.map(address),
  optional('Nexus', party.nexus),
  optional('AssumedReporting', party.assumedReporting),
];

function birth({ birthDate, birthCity, birthDistrict, birthCountry, birthFormerCountry }: Person): Element {
  const country: Element = [
    'CountryInfo',
    [optional('CountryCode', birthCountry) ?? optional('FormerCountryName', birthFormerCountry)],
  ];
  const place: Element = [
    'BirthPlace',
    [optional('City', birthCity), optional('CitySubentity', birthDistrict), country],
  ];
  return ['BirthInfo', [optional('BirthDate', birthDate), birthCity === undefined ? undefined : place]];
}

/** Each extra first name gets its own `Name`, with the same last name. */
const names = ({ firstNames, middleNames, lastName, suffix }: Person): Children =>
  firstNames.map(({ text }, index) => [
    'Name',
    [
      ['FirstName', text],
      ...(index === 0 ? middleNames : []).map((middle): Element => ['MiddleName', middle.text]),
      optional('LastName', lastName),
      optional('GeneralSuffix', index === 0 ? suffix : undefined),
    ],
  ]);

const account = ({ number = '', type, holder, info }: Account): Element => [
  'FinancialIdentifier',
  [
    ['Identifier', number, { AccountNumberType: type }],
    optional('AccountHolderName', holder),
    optional('OtherInfo', info),
  ],
];

function identity(seller: Seller): Element {
  const { person, vat, addresses, accounts, establishments } = seller;
  if (person) {
    const id: Element = [
      'IndSellerID',
      [...taxFacts(seller), optional('VAT', vat), ...names(person), ...addresses.map(address), birth(person)],
    ];
    return ['IndividualSeller', [['Standard', [id, ...accounts.map(account)]]]];
  }
  const places = groupIfAny(
    'PermanentEstablishments',
    establishments.map(({ country }) => ['PermanentEstablishment', country]),
  );
  return ['EntitySeller', [['Standard', [['EntSellerID', organisation(seller)], ...accounts.map(account), places]]]];
}

const quarterly = ({ quarters }: Activity): Children =>
  figures.map(([figure, [name, start]]) => [
    name,
    quarters.map((quarter, index): Element => {
      const value = quarter[figure];
      return typeof value === 'number'
        ? [start + (index + 1), value]
        : [start + (index + 1), value.amount, { currCode: value.currency }];
    }),
  ]);

function activities(all: readonly Activity[]): Children {
  const listings = all.flatMap((activity): Children => {
    const { property } = activity;
    if (!property) return [];
    const { landRegistration, propertyType, otherPropertyType, rentedDays } = property;
    const facts = [
      optional('PropertyType', propertyType),
      optional('OtherPropertyType', otherPropertyType),
      optional('RentedDays', rentedDays || undefined),
    ];
    return [
      [
        'PropertyListing',
        [
          address(property.address),
          optional('LandRegistrationNumber', landRegistration),
          ...quarterly(activity),
          ...facts,
        ],
      ],
    ];
  });
  const others = otherActivities.flatMap(([kind, name]) =>
    all.filter((activity) => activity.kind === kind).map((activity): Element => [name, quarterly(activity)]),
  );
  return [groupIfAny('ImmovableProperty', listings), ...others];
}

const documentSpec = ({ type, id, corrects }: Document<unknown>): Element => [
  'DocSpec',
  [['stf:DocTypeIndic', type], ['stf:DocRefId', id], optional('stf:CorrDocRefId', corrects)],
];

const otherOperator =
  (name: string) =>
  (document: Document<Party>): Element => [name, [...organisation(document.content), documentSpec(document)]];

function envelope(report: Report, now: Date): Element {
  const message: Children = [
    optional('SendingEntityIN', report.seNumber),
    ['TransmittingCountry', 'DK'],
    ['ReceivingCountry', 'DK'],
    ['MessageType', 'DPI'],
    optional('Warning', report.restrictions),
    optional('Contact', report.contact),
    ['MessageRefId', report.id],
    ['MessageTypeIndic', report.type],
    ['ReportingPeriod', `${report.year}-12-31`],
    ['Timestamp', danishTime(now)],
  ];
  const body: Children = [
    ['PlatformOperator', [...organisation(operatorInXml(report.operator.content)), documentSpec(report.operator)]],
    groupIfAny('OtherPlatformOperators', [
      ...report.assuming.map(otherOperator('AssumingPlatformOperator')),
      ...report.assumed.map(otherOperator('AssumedPlatformOperator')),
    ]),
    recordsHere,
  ];
  return [
    'DPI_OECD',
    [
      ['MessageSpec', message],
      ['DPIBody', body],
    ],
    { xmlns: dpiNamespace, 'xmlns:stf': documentNamespace, version: '1.0' },
  ];
}

/** OECD DPI 1.0. */
export const xml: Format = {
  sellerText: (seller) =>
    recordText([
      'ReportableSeller',
      [
        ['Identity', [identity(seller.content)]],
        ['RelevantActivities', activities(seller.content.activities)],
        documentSpec(seller),
      ],
    ]),
  file: (name, report, sellers, now) => xmlFile(`${name}.xml`, envelope(report, now), 'UTF-8', sellers),
};

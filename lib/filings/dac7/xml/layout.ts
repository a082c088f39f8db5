import { any, choice, inNamespace, one, optional, some, type Content } from '@/lib/core/authority-files/xml/layout';
import { textThat, xmlDate, xmlDateTime, type TextCheck } from '@/lib/core/authority-files/xml/text-checks';
import { euMemberStates } from '@/lib/values/country';
import { t } from '@/lib/values/wording';
import { quarters } from '../fields/figures';
import { checks, documentTypes, oneOf, textUpTo } from '../files/value-checks';
import { activityElements, addressElements, documentNamespace, figureElements } from './names';

// OECD DPI 1.0, for validation only. A test checks that it is nowhere looser than the official schema.

const boolean = oneOf('true', 'false', '1', '0');
const line = textUpTo(200);
const { country, integer } = checks;

const withAttributes = (text: TextCheck, attributes: Content['attributes']): Content => ({ text, attributes });

const address = {
  children: [
    one('CountryCode', country),
    optional(
      'AddressFix',
      Object.values(addressElements).map((name) => (name === 'City' ? one : optional)(name, line)),
    ),
    optional('AddressFree', textUpTo(4000)),
  ],
  someOf: ['AddressFix', 'AddressFree'],
  attributes: { legalAddressType: { text: checks.addressType } },
};

const tin = withAttributes(textUpTo(200, 0), { issuedBy: { text: country }, unknown: { text: boolean } });

const documentSpec = one(
  'DocSpec',
  [
    one('DocTypeIndic', oneOf(...documentTypes, 'OECD10', 'OECD11', 'OECD12', 'OECD13')),
    one('DocRefId', line),
    optional('CorrMessageRefId', textUpTo(170)),
    optional('CorrDocRefId', line),
  ].map((child) => inNamespace({ uri: documentNamespace, prefix: 'stf' }, child)),
);

const organisation = [
  any('ResCountryCode', country),
  some('TIN', tin),
  any(
    'IN',
    withAttributes(line, { issuedBy: { text: country }, INType: { text: checks.registrationType, isRequired: true } }),
  ),
  optional('VAT', line),
  some('Name', line),
  any('PlatformBusinessName', line),
  some('Address', address),
  optional('Nexus', checks.nexus),
  optional('AssumedReporting', boolean),
];

const namePart = withAttributes(line, { xnlNameType: { text: line } });

const personName = {
  children: [
    optional('PrecedingTitle', line),
    any('Title', line),
    one('FirstName', namePart),
    any('MiddleName', namePart),
    optional('NamePrefix', namePart),
    one('LastName', namePart),
    any('GenerationIdentifier', line),
    any('Suffix', line),
    optional('GeneralSuffix', line),
  ],
  attributes: { nameType: { text: textThat(/^OECD20[1-8]$/, t('OECD201 til OECD208', 'OECD201 to OECD208')) } },
};

const birthplace = [
  one('City', line),
  optional('CitySubentity', line),
  one('CountryInfo', choice(one('CountryCode', country), one('FormerCountryName', line))),
];

const person = [
  some('ResCountryCode', country),
  some('TIN', tin),
  optional('VAT', line),
  some('Name', personName),
  some('Address', address),
  any('Nationality', country),
  one('BirthInfo', [one('BirthDate', xmlDate), optional('BirthPlace', birthplace)]),
];

const account = [
  one('Identifier', withAttributes(line, { AccountNumberType: { text: line } })),
  optional('AccountHolderName', line),
  optional('OtherInfo', textUpTo(400)),
];

const verifiedByGovernment = one('GVS', [
  one('NameGVS', line),
  one('JurisdictionGVS', country),
  one('ReferenceGVS', line),
  optional('OtherTINGVS', line),
  optional('FinancialIdentifier', account),
]);

const establishments = [
  some(
    'PermanentEstablishment',
    textThat((text) => euMemberStates.has(text), t('koden for et EU-land', 'the code of an EU country')),
  ),
];

const identity = choice(
  one(
    'EntitySeller',
    choice(
      one('Standard', [
        one('EntSellerID', organisation),
        any('FinancialIdentifier', account),
        optional('PermanentEstablishments', establishments),
      ]),
      verifiedByGovernment,
    ),
  ),
  one(
    'IndividualSeller',
    choice(one('Standard', [one('IndSellerID', person), any('FinancialIdentifier', account)]), verifiedByGovernment),
  ),
);

const money = withAttributes(integer, { currCode: { text: checks.currencyInSchema, isRequired: true } });

const figures = Object.values(figureElements).map(([name, start]) =>
  one(
    name,
    quarters.map((quarter) => one(start + quarter, start === 'NumbQ' ? integer : money)),
  ),
);

const listing = [
  one('Address', address),
  optional('LandRegistrationNumber', line),
  ...figures,
  optional('PropertyType', checks.propertyType),
  optional('OtherPropertyType', line),
  optional(
    'RentedDays',
    textThat(
      (text) => !integer(text) && Number(text) >= 1 && Number(text) <= 9999,
      t('et helt tal fra 1 til 9999', 'a whole number from 1 to 9999'),
    ),
  ),
];

const activities = [
  optional('ImmovableProperty', [some('PropertyListing', listing)]),
  ...Object.values(activityElements).map((name) => optional(name, figures)),
];

const otherOperator = [
  any('ResCountryCode', country),
  some('TIN', tin),
  one('Name', line),
  one('Address', address),
  documentSpec,
];

const body = [
  one('PlatformOperator', [...organisation, documentSpec]),
  optional(
    'OtherPlatformOperators',
    choice(one('AssumingPlatformOperator', otherOperator), some('AssumedPlatformOperator', otherOperator)),
  ),
  any('ReportableSeller', [one('Identity', identity), one('RelevantActivities', activities), documentSpec]),
];

const message = [
  optional('SendingEntityIN', line),
  one('TransmittingCountry', country),
  one('ReceivingCountry', country),
  one('MessageType', oneOf('DPI', 'DAC7')),
  optional('Warning', textUpTo(4000)),
  optional('Contact', textUpTo(4000)),
  one('MessageRefId', textUpTo(170)),
  one('MessageTypeIndic', checks.messageType),
  one('ReportingPeriod', xmlDate),
  one('Timestamp', xmlDateTime),
];

/** The schema allows a message with no body, but no report can do without its operator. */
export const layout = one('DPI_OECD', {
  children: [one('MessageSpec', message), some('DPIBody', body)],
  attributes: { version: { text: textUpTo(10) } },
});

import {
  any,
  one,
  optional,
  some,
  textThat,
  xmlDate,
  xmlDateTime,
  type Child,
  type Shape,
  type TextCheck,
} from '@/lib/core/authority-files/xml-shape';
import { euMemberStates } from '@/lib/values/country';
import { t } from '@/lib/values/wording';
import { quarters } from '../fields/figures';
import { checks, documentTypes, oneOf, textUpTo } from '../files/value-checks';
import { activityElements, addressElements, documentNamespace, figureElements } from './names';

// OECD DPI 1.0 as a shape. It is nowhere looser than the official schema, which a test holds it to.

const truth = oneOf('true', 'false', '1', '0');
const line = textUpTo(200);
const { country, integer } = checks;

const withAttributes = (text: TextCheck, attributes: Shape['attributes']): Shape => ({ text, attributes });
const either = (...children: Child[]): Shape => ({
  children: children.map((child) => ({ ...child, least: 0 })),
  oneOf: children.map(({ name }) => name),
});

const address: Shape = {
  children: [
    one('CountryCode', country),
    optional('AddressFix', {
      children: Object.values(addressElements).map((name) => (name === 'City' ? one : optional)(name, line)),
    }),
    optional('AddressFree', textUpTo(4000)),
  ],
  someOf: ['AddressFix', 'AddressFree'],
  attributes: { legalAddressType: { text: checks.addressType } },
};

const tin = withAttributes(textUpTo(200, 0), { issuedBy: { text: country }, unknown: { text: truth } });

const documentSpec = one('DocSpec', {
  namespace: documentNamespace,
  children: [
    one('DocTypeIndic', oneOf(...documentTypes, 'OECD10', 'OECD11', 'OECD12', 'OECD13')),
    one('DocRefId', line),
    optional('CorrMessageRefId', textUpTo(170)),
    optional('CorrDocRefId', line),
  ],
});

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
  optional('AssumedReporting', truth),
];

const namePart = withAttributes(line, { xnlNameType: { text: line } });

const personName: Shape = {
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

const birthplace: Shape = {
  children: [
    one('City', line),
    optional('CitySubentity', line),
    one('CountryInfo', either(one('CountryCode', country), one('FormerCountryName', line))),
  ],
};

const person = [
  some('ResCountryCode', country),
  some('TIN', tin),
  optional('VAT', line),
  some('Name', personName),
  some('Address', address),
  any('Nationality', country),
  one('BirthInfo', { children: [one('BirthDate', xmlDate), optional('BirthPlace', birthplace)] }),
];

const account: Shape = {
  children: [
    one('Identifier', withAttributes(line, { AccountNumberType: { text: line } })),
    optional('AccountHolderName', line),
    optional('OtherInfo', textUpTo(400)),
  ],
};

const verifiedByGovernment = one('GVS', {
  children: [
    one('NameGVS', line),
    one('JurisdictionGVS', country),
    one('ReferenceGVS', line),
    optional('OtherTINGVS', line),
    optional('FinancialIdentifier', account),
  ],
});

const establishments: Shape = {
  children: [
    some(
      'PermanentEstablishment',
      textThat((text) => euMemberStates.has(text), t('koden for et EU-land', 'the code of an EU country')),
    ),
  ],
};

const identity = either(
  one(
    'EntitySeller',
    either(
      one('Standard', {
        children: [
          one('EntSellerID', { children: organisation }),
          any('FinancialIdentifier', account),
          optional('PermanentEstablishments', establishments),
        ],
      }),
      verifiedByGovernment,
    ),
  ),
  one(
    'IndividualSeller',
    either(
      one('Standard', { children: [one('IndSellerID', { children: person }), any('FinancialIdentifier', account)] }),
      verifiedByGovernment,
    ),
  ),
);

const money = withAttributes(integer, { currCode: { text: checks.currency, isRequired: true } });

const figures = Object.values(figureElements).map(([name, start]) =>
  one(name, { children: quarters.map((quarter) => one(start + quarter, start === 'NumbQ' ? integer : money)) }),
);

const listing: Shape = {
  children: [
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
  ],
};

const activities: Shape = {
  children: [
    optional('ImmovableProperty', { children: [some('PropertyListing', listing)] }),
    ...Object.values(activityElements).map((name) => optional(name, { children: figures })),
  ],
};

const otherOperator: Shape = {
  children: [
    any('ResCountryCode', country),
    some('TIN', tin),
    one('Name', line),
    one('Address', address),
    documentSpec,
  ],
};

const body: Shape = {
  children: [
    one('PlatformOperator', { children: [...organisation, documentSpec] }),
    optional(
      'OtherPlatformOperators',
      either(one('AssumingPlatformOperator', otherOperator), some('AssumedPlatformOperator', otherOperator)),
    ),
    any('ReportableSeller', {
      children: [one('Identity', identity), one('RelevantActivities', activities), documentSpec],
    }),
  ],
};

const message: Shape = {
  children: [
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
  ],
};

/** The schema allows a message with no body, but no report can do without its operator. */
export const dpi: Shape = {
  children: [one('MessageSpec', message), some('DPIBody', body)],
  attributes: { version: { text: textUpTo(10) } },
};

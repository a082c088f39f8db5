import {
  any,
  anyText,
  codeAmong,
  digits,
  filledIn,
  one,
  optional,
  some,
  textThat,
  xmlDate,
  xmlDateTime,
  type Shape,
  type TextCheck,
} from '@/lib/core/authority-files/xml-shape';
import { t } from '@/lib/values/wording';
import type { Column, SimpleType } from '../fields/columns';
import { emailPattern, personPattern } from '../fields/kinds';
import { namespaces, type Delivery } from '../model/delivery';

// The schemas as a shape, with the fixed values of table 2.2.1.

const atMost = (length: number) =>
  textThat(
    (text) => text.length <= length || Array.from(text).length <= length,
    t(`på højst ${length} tegn`, `of ${length} characters at most`),
  );

export const decimalPattern = /^\s*\+?(?:\d+\.?\d*|\.\d+)\s*$/;

const types: Record<Exclude<SimpleType, 'enumeration'>, TextCheck> = {
  cpr: textThat(
    personPattern,
    t('10 til 16 cifre eller bogstaver, uden bindestreg', '10 to 16 digits or letters, with no hyphen'),
  ),
  cvr: digits(8),
  date: xmlDate,
  dateTime: xmlDateTime,
  decimal: textThat(
    decimalPattern,
    t('et tal på mindst 0, med punktum som decimaltegn', 'a number of at least 0, with a decimal point'),
  ),
  integer: textThat(/^\s*\+?\d+\s*$/, t('et helt tal på mindst 0', 'a whole number of at least 0')),
  bit: textThat(/^\s*[01]\s*$/, t('0 eller 1', '0 or 1')),
  text: atMost(100),
};

function elementOf({ element, type, kind }: Column) {
  if (type === 'enumeration') return one(element, codeAmong((kind.options ?? []).map(({ value }) => value)));
  return (type === 'bit' ? optional : one)(element, types[type]);
}

const unused: Shape = { text: anyText, attributes: { [`{${namespaces.xsi}}nil`]: { text: anyText } } };

const entity: Shape = {
  children: [
    one('EntityIDType', codeAmong(['Kommune'])),
    one('EntityID', digits(3)),
    optional('EntityPath', unused),
    optional('Authorisation', { children: ['AutID', 'AutSubID', 'Privilige'].map((name) => optional(name, unused)) }),
  ],
};

const envelope = ({
  number,
  frequency: {
    code: [pattern, example],
  },
}: Delivery): Shape => ({
  children: [
    one('Source', codeAmong(['CEMOS'])),
    optional('RefID', unused),
    one('SurveyID', filledIn),
    one('FormID', codeAmong([`L${number}`, `T${number}`])),
    one('Period', textThat(pattern, t(`en periode som ${example}`, `a period like ${example}`))),
    one('Entity', entity),
    optional('ReportingDataType', unused),
  ],
});

const communicator: Shape = {
  children: [
    one('CommunicationDescription', atMost(50)),
    one('CommunicationDateTime', xmlDateTime),
    one('SystemStructure', { children: [one('SystemName', atMost(50)), one('SystemVersion', atMost(20))] }),
  ],
};

const contact: Shape = {
  children: [
    one('ContactTypeName', atMost(50)),
    one('ContactIdentifier', atMost(100)),
    one(
      'ContactEmailAddress',
      textThat(emailPattern, t('én mailadresse uden mellemrum', 'one email address with no spaces')),
    ),
  ],
};

const metadata = (delivery: Delivery): Shape => ({
  children: [
    { ...one('Envelope', envelope(delivery)), namespace: namespaces.envelope },
    some('CommunicatorStructureCollection', { children: [some('CommunicatorStructure', communicator)] }),
    // A rule names each contact that is missing.
    any('ContactStructureCollection', { children: [some('ContactStructure', contact)] }),
    one('DBoksContactStructure', {
      namespace: namespaces.cvr,
      children: [one('CVRnumberIdentifier', digits(8)), one('ProductionUnitIdentifier', digits(10))],
    }),
    one('FormVersion', atMost(30)),
  ],
});

export function shapeOf(delivery: Delivery): Shape {
  const { collection, record } = delivery.elements;
  const records = some(record, { children: Object.values(delivery.columns).map(elementOf) });
  return {
    children: [
      one('DeliveryMetadataStructure', metadata(delivery)),
      collection ? one(collection, { children: [records] }) : records,
    ],
  };
}

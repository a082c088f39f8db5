import { any, fixed, inNamespace, listOf, one, optional, some } from '@/lib/core/authority-files/xml/layout';
import {
  anyText,
  codeAmong,
  digits,
  filledIn,
  textThat,
  xmlDate,
  xmlDateTime,
  type TextCheck,
} from '@/lib/core/authority-files/xml/text-checks';
import { memoize } from '@/lib/values/memoize';
import { t } from '@/lib/values/wording';
import type { Column, SimpleType } from '../fields/columns';
import { emailPattern, personPattern } from '../fields/kinds';
import { namespaces, type Delivery } from '../model/delivery';

// A delivery's file, from the schemas and the fixed values of table 2.2.1. Each delivery's columns declare its records.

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

const unused = { text: anyText, attributes: { [`{${namespaces.xsi}}nil`]: { text: anyText } } };

const entity = one('Entity', [
  fixed('EntityIDType', 'Kommune'),
  one('EntityID', digits(3), 'municipality'),
  optional('EntityPath', unused),
  optional(
    'Authorisation',
    ['AutID', 'AutSubID', 'Privilige'].map((name) => optional(name, unused)),
  ),
]);

function envelope({ number, frequency }: Delivery) {
  const [pattern, example] = frequency.code;
  return one('Envelope', [
    fixed('Source', 'CEMOS'),
    optional('RefID', unused),
    one('SurveyID', filledIn, 'surveyId'),
    one('FormID', codeAmong([`L${number}`, `T${number}`]), 'formId'),
    one('Period', textThat(pattern, t(`en periode som ${example}`, `a period like ${example}`)), 'period'),
    entity,
    optional('ReportingDataType', unused),
  ]);
}

const communicator = some('CommunicatorStructure', [
  fixed('CommunicationDescription', 'Oprettelse på lokal server', atMost(50)),
  one('CommunicationDateTime', xmlDateTime, 'time'),
  one('SystemStructure', [
    one('SystemName', atMost(50), 'systemName'),
    one('SystemVersion', atMost(20), 'systemVersion'),
  ]),
]);

const email = textThat(emailPattern, t('én e-mailadresse uden mellemrum', 'one email address with no spaces'));

export const contactLayout = some('ContactStructure', [
  one('ContactTypeName', atMost(50), 'type'),
  one('ContactIdentifier', atMost(100), 'name'),
  one('ContactEmailAddress', email, 'email'),
]);

const cvrNamespace = { uri: namespaces.cvr, prefix: 'cvr' };

export const metadataLayoutOf = (delivery: Delivery) =>
  one('DeliveryMetadataStructure', [
    // The receiver finds the envelope by its literal prefix, even in a file that is not well-formed.
    inNamespace({ uri: namespaces.envelope, prefix: 'dst' }, envelope(delivery)),
    some('CommunicatorStructureCollection', [communicator]),
    // A rule names each contact that is missing.
    listOf('contactLists', any('ContactStructureCollection', [listOf('contacts', contactLayout)])),
    one('DBoksContactStructure', [
      inNamespace(cvrNamespace, one('CVRnumberIdentifier', digits(8), 'cvr')),
      inNamespace(cvrNamespace, one('ProductionUnitIdentifier', digits(10), 'pNumber')),
    ]),
    one('FormVersion', (text) => filledIn(text) ?? atMost(30)(text), 'version'),
  ]);

export const layoutOf = memoize((delivery: Delivery) => {
  const { root, collection, record } = delivery.elements;
  const records = listOf('records', some(record, Object.values(delivery.columns).map(elementOf)));
  return one(root, [metadataLayoutOf(delivery), collection ? one(collection, [records]) : records]);
});

import { quarters } from '../fields/figures';

// The element that holds each property of a part of the report, in the schema's order.

export const dpiNamespace = 'urn:oecd:ties:dpi:v1';
export const documentNamespace = 'urn:oecd:ties:dpistf:v1';

export const addressElements = {
  street: 'Street',
  building: 'BuildingIdentifier',
  suite: 'SuiteIdentifier',
  floor: 'FloorIdentifier',
  district: 'DistrictName',
  postBox: 'POB',
  postCode: 'PostCode',
  city: 'City',
  subEntity: 'CountrySubentity',
} as const;

export const activityElements = {
  services: 'PersonalServices',
  goods: 'SaleOfGoods',
  transport: 'TransportationRental',
} as const;

/** Each figure's element, and the prefix of its quarters' elements. */
export const figureElements = {
  consideration: ['Consideration', 'ConsQ'],
  count: ['NumberOfActivities', 'NumbQ'],
  fees: ['Fees', 'FeesQ'],
  taxes: ['Taxes', 'TaxQ'],
} as const;

export const entriesOf = <Layout extends object>(layout: Layout) =>
  Object.entries(layout) as [keyof Layout, Layout[keyof Layout]][];

export const fixedParts = entriesOf(addressElements);
export const otherActivities = entriesOf(activityElements);

// The path from a part's element to each of its properties, for placing problems.

export const messagePaths = {
  id: 'MessageRefId',
  type: 'MessageTypeIndic',
  year: 'ReportingPeriod',
  seNumber: 'SendingEntityIN',
  contact: 'Contact',
  restrictions: 'Warning',
};

export const addressPaths = {
  country: 'CountryCode',
  freeAddress: 'AddressFree',
  ...Object.fromEntries(fixedParts.map(([key, name]) => [key, `AddressFix/${name}`])),
};

export const personPaths = {
  firstNames: 'Name/FirstName',
  lastName: 'Name/LastName',
  suffix: 'Name/GeneralSuffix',
  birthDate: 'BirthInfo/BirthDate',
  birthCity: 'BirthInfo/BirthPlace/City',
  birthDistrict: 'BirthInfo/BirthPlace/CitySubentity',
  birthCountry: 'BirthInfo/BirthPlace/CountryInfo',
  birthFormerCountry: 'BirthInfo/BirthPlace/CountryInfo',
};

export const quarterPaths = quarters.map((quarter) => {
  const entries = entriesOf(figureElements).map(
    ([figure, [name, start]]) => [figure, [name, start + quarter]] as const,
  );
  return {
    steps: Object.fromEntries(entries) as Record<keyof typeof figureElements, readonly [string, string]>,
    paths: Object.fromEntries(entries.map(([figure, steps]) => [figure, steps.join('/')])),
  };
});

import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { fixedParts } from '../xml/names';
import { activityRule, addressRule, sellerRule } from './subjects';

// Rules about values that the XML format cannot hold.

const say = {
  voluntary: t(
    'XML-formatet har ikke plads til de danske frivillige felter (BFE-nummer, bruttolejeindtægt og køretøj), så de kommer ikke med. Brug CSV, hvis de skal med.',
    'The XML format has no place for the Danish voluntary fields (BFE number, gross rental income and vehicle), so they are left out. Use CSV to include them.',
  ),
  formerCountry: t(
    'XML-formatet har ikke plads til både fødelandet og dets tidligere navn, så kun fødelandet kommer med.',
    'The XML format has no room for both the country of birth and its former name, so only the country is included.',
  ),
  city: t(
    'I XML skal en adresse med vej eller postnummer også have en by. Skriv byen, eller brug kun fritekstfeltet.',
    'In XML an address with a street or a post code needs a city too. Give the city, or use only the free text.',
  ),
};

const voluntaryFieldsAreLeftOut = activityRule(
  {
    code: 'dac7.no-place-in-xml',
    section: '6',
    description: 'In XML, the Danish voluntary fields are left out with a warning.',
  },
  ({ property, vehicles }) => [
    property?.bfe ? warning(property.at('bfe'), say.voluntary) : undefined,
    ...vehicles.map(({ vehicleCategory, at }) =>
      warning(at(vehicleCategory ? 'vehicleCategory' : 'grossIncome'), say.voluntary),
    ),
  ],
);

const aBirthplaceHasOneCountry = sellerRule(
  {
    code: 'dac7.former-country-in-xml',
    section: '4.3.5',
    description: 'In XML, the former name of a country of birth gives way to its code, with a warning.',
  },
  ({ person }) =>
    person?.birthCountry && person.birthFormerCountry
      ? warning(person.at('birthFormerCountry'), say.formerCountry)
      : undefined,
);

const aFixedAddressHasACity = addressRule(
  {
    code: 'dac7.city-for-xml',
    section: '4.3.4',
    description: 'In XML, an address with more than a country and free text has a city.',
  },
  ({ address }) =>
    !address.city && fixedParts.some(([key]) => address[key]) ? error(address.at('city'), say.city) : undefined,
);

export const xmlRules = [voluntaryFieldsAreLeftOut, aBirthplaceHasOneCountry, aFixedAddressHasACity];

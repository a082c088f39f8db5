import { flatMap, type Group } from '@/lib/core/rules/groups';
import { birthDateInCpr } from '@/lib/values/cpr';
import { personKeys } from '../fields/identity';
import { addressFields } from '../fields/party';
import { daysPaidFor, type Earning } from './earnings';
import { namesIn, withExtras, type Extras } from './extras';
import { origin, picked, unprefixed } from './field-source';
import {
  accountIn,
  addressIn,
  countryIn,
  moneyOf,
  registrationIn,
  textIn,
  vehicleIn,
  writtenTinIn,
} from './party-details';
import {
  danishNumberOf,
  type Activity,
  type Party,
  type Person,
  type Property,
  type Registration,
  type Seller,
} from './report';
import { rounded, type SellerRow } from './sums';

function propertyIn(earning: Earning): Property {
  const { row } = earning;
  const { landRegistration, propertyType, otherPropertyType, rentedDays, bfe, grossIncome } = row.known;
  return {
    at: origin(row),
    address: addressIn(unprefixed(row, 'property', addressFields)),
    landRegistration,
    propertyType,
    otherPropertyType,
    rentedDays: daysPaidFor(earning) ?? rentedDays,
    bfe,
    grossIncome: grossIncome && moneyOf(grossIncome, 'DKK'),
  };
}

/** The rows that hold an activity's vehicles, each with the currency that its gross income is written in. */
export function vehicleRowsOf({ row, kind, sums }: Earning, more: Extras) {
  if (kind !== 'transport') return [];
  return [...(row.known.activity === kind ? [row] : []), ...more.vehicles].map((source) => ({
    source,
    currency: source.known.vehicleCurrency ?? sums?.[0]?.currency,
  }));
}

function activityOf(earning: Earning, more: Extras): Activity[] {
  const { row, kind, sums = [] } = earning;
  if (!kind) return [];
  return [
    {
      at: origin(row),
      kind,
      quarters: sums.map(rounded),
      property: kind === 'property' ? propertyIn(earning) : undefined,
      vehicles: flatMap(vehicleRowsOf(earning, more), ({ source, currency = 'DKK' }) => vehicleIn(source, currency)),
    },
  ];
}

const nameKeys = { firstNames: 'firstName' };
const sellerKeys = {
  names: 'companyName',
  residences: 'country',
  registrations: 'registration',
  activities: 'activity',
};

function personIn(row: SellerRow, party: Party, more: Extras): Person {
  const { known } = row;
  return Object.assign(picked(known, personKeys), {
    at: origin(row, nameKeys),
    firstNames: known.firstName ? [...textIn(row, 'firstName', known.firstName), ...namesIn(more, 'first')] : [],
    middleNames: [...textIn(row, 'middleName', known.middleName), ...namesIn(more, 'middle')],
    birthDate: known.birthDate ?? birthDateInCpr(danishNumberOf(party) ?? ''),
  });
}

/** A Danish company's registration number is its CVR number (section 2.5.3). */
function cvrAsRegistration(row: SellerRow, party: Party): Registration[] {
  const number = danishNumberOf(party);
  const isGiven = party.registrations.some(
    (one) => one.issuer === 'DK' && (one.type === 'BRN' || one.number === number),
  );
  return number && !isGiven ? [{ number, issuer: 'DK', type: 'BRN', at: () => row.at('tin') }] : [];
}

/** Builds a seller, with the identity from its first row. A rule checks that the other rows agree. */
export function sellerOf([row]: Group<SellerRow>, earnings: readonly Earning[], more: Extras): Seller {
  const { sellerId, filedAs, type, country, residence, vat, companyName, establishment } = row.known;
  const own: Party = {
    at: origin(row, sellerKeys),
    residences: countryIn(row, 'residence', residence ?? country),
    tins: [writtenTinIn(row, country)],
    registrations: registrationIn(row),
    vat,
    names: textIn(row, 'companyName', companyName),
    addresses: [addressIn(row)],
  };
  const party = withExtras(own, more, type);
  // With a spread, V8 would give each seller its own hidden class, which slows down every rule.
  return {
    at: party.at,
    residences: party.residences,
    tins: party.tins,
    vat,
    names: party.names,
    addresses: party.addresses,
    sellerId,
    filedAs,
    type,
    registrations: type === 'entity' ? [...cvrAsRegistration(row, party), ...party.registrations] : [],
    person: type === 'person' ? personIn(row, party, more) : undefined,
    accounts: accountIn(row).concat(flatMap(more.accounts, accountIn)),
    establishments: countryIn(row, 'establishment', establishment).concat(
      flatMap(more.establishments, (extra) => countryIn(extra, 'establishment', extra.known.establishment)),
    ),
    activities: flatMap(earnings, (earning) => activityOf(earning, more)),
  };
}

import { readTin } from '@/lib/values/tin';
import type { Candidate } from '../model/candidates';
import type { Address, Seller } from '../model/report';
import { askNames, type AskName } from './asks';

/** The fields that only the seller can supply, in the order that they are asked for, each with what it is asked as. */
const askedAs = {
  firstName: 'name',
  lastName: 'name',
  companyName: 'companyName',
  tin: 'personTin',
  birthDate: 'birthDate',
  birthCity: 'birthplace',
  birthCountry: 'birthplace',
  street: 'address',
  building: 'address',
  postCode: 'address',
  city: 'address',
  country: 'address',
  registration: 'registration',
  account: 'account',
  propertyCity: 'propertyAddress',
  propertyCountry: 'propertyAddress',
} as const satisfies Record<string, AskName>;

export type AskableKey = keyof typeof askedAs;

export const askableKeys = Object.keys(askedAs) as AskableKey[];

/** Section 9's dummy values get a report through, but the real ones must still be obtained. */
const isGiven = (text: string | undefined) => text !== undefined && !/^(?:ukendt|1900-01-01)$/i.test(text);

const hasTown = (address: Address) => isGiven(address.city) || isGiven(address.freeAddress);

/** The country whose tax number is to be asked for: that of a missing number, or else of the first. */
const issuerOf = ({ tins }: Seller): string | undefined => (tins.find(({ number }) => !number) ?? tins[0])?.issuer;

function taxNumberAsk(seller: Seller): AskName {
  if (!seller.type) return 'identity';
  const [danish, foreign] =
    seller.type === 'person' ? (['cpr', 'personTin'] as const) : (['cvr', 'companyTin'] as const);
  return issuerOf(seller) === 'DK' ? danish : foreign;
}

/** What a seller is asked for, to get those fields. */
export function asksFor(seller: Seller, keys: readonly AskableKey[]): AskName[] {
  const wanted = keys.map((key) => (key === 'tin' ? taxNumberAsk(seller) : askedAs[key]));
  return askNames.filter((name) => wanted.includes(name));
}

/**
 * The least that would complete a seller. A CPR number holds the birth date, and a place of birth is only a stand-in
 * for a tax number, so a Dane is asked for neither.
 */
export function lackingIn({ seller, rows }: Candidate): AskableKey[] {
  const { type, person, names, tins, addresses, registrations, activities } = seller;
  const isForeign = tins.every(({ issuer = 'DK' }) => issuer !== 'DK');
  // A text that cannot be read has no value either, but that is a wrong detail and not a missing one.
  const isBlank = (key: AskableKey) => rows.some((row) => !row.textOf(key) || row.known[key] !== undefined);
  const lacks: Partial<Record<AskableKey, boolean>> = {
    firstName: person && !isGiven(person.firstNames[0]?.text),
    lastName: person && !isGiven(person.lastName),
    companyName: type === 'entity' && !isGiven(names[0]?.text),
    tin: tins.some(({ number }) => !number),
    birthDate: person && isForeign && !isGiven(person.birthDate),
    city: !addresses.every(hasTown),
    country: addresses.some(({ country }) => !country),
    registration: type === 'entity' && isForeign && registrations.length === 0,
    propertyCity: activities.some(({ property }) => property && !hasTown(property.address)),
    propertyCountry: activities.some(({ property }) => property && !property.address.country),
  };
  return askableKeys.filter((key) => lacks[key] && isBlank(key));
}

const hasImpossibleTin = ({ tins, type }: Seller) =>
  tins.some(({ number, issuer }) => number && issuer && type && !readTin(number, issuer, type).value);

/** Whether something is certain to be missing, as opposed to only looking wrong. */
export const owesDetails = (candidate: Candidate): boolean =>
  lackingIn(candidate).length > 0 || hasImpossibleTin(candidate.seller);

import type Big from 'big.js';
import type { Fields } from '@/lib/core/fields/table';
import { readAccount } from '@/lib/values/account';
import { roundedNumber } from '@/lib/values/number';
import { readTin, type Taxpayer } from '@/lib/values/tin';
import type { vehicleFields } from '../fields/activity';
import {
  addressKeys,
  type accountFields,
  type addressFields,
  type registrationFields,
  type tinFields,
} from '../fields/party';
import { origin, picked, type FieldSource } from './field-source';
import type { Account, Address, Country, Money, Registration, Text, Tin, Vehicle } from './report';

// Builds each part of a party from a draft's fields. A part that is wholly empty gives an empty list.

type Anywhere = Pick<FieldSource<Fields>, 'at'>;

export const textIn = (source: Anywhere, key: string, text: string | undefined): Text[] =>
  text === undefined ? [] : [{ text, at: () => source.at(key) }];

export const countryIn = (source: Anywhere, key: string, country: string | undefined): Country[] =>
  country === undefined ? [] : [{ country, at: () => source.at(key) }];

export const addressIn = (source: FieldSource<typeof addressFields>): Address =>
  Object.assign(picked(source.known, addressKeys), { at: origin(source) });

/** What people, and the OECD, write in place of a number that they do not have. */
const noNumber = /^(?:notin|ukendt|unknown|ingen|n\/a|-+)$/i;

const tinKeys = { number: 'tin', issuer: 'tinCountry' };
const tinKeysWithoutCountry = { number: 'tin', issuer: 'country' };

/** A TIN as it was typed. Its issuer is the country of the address unless another is given. */
export function writtenTinIn(source: FieldSource<typeof tinFields>, country: string | undefined): Tin {
  const { tin, tinCountry } = source.known;
  return {
    number: tin === undefined || noNumber.test(tin) ? undefined : tin,
    issuer: tinCountry ?? country,
    at: origin(source, tinCountry || country ? tinKeys : tinKeysWithoutCountry),
  };
}

/** A Danish number is reduced to its digits. */
export function normalised(tin: Tin, taxpayer: Taxpayer | undefined): Tin {
  if (tin.issuer !== 'DK' || !tin.number || !taxpayer) return tin;
  return { ...tin, number: readTin(tin.number, tin.issuer, taxpayer).value ?? tin.number };
}

const registrationKeys = { number: 'registration', issuer: 'registrationCountry', type: 'registrationType' };

export function registrationIn(source: FieldSource<typeof registrationFields>): Registration[] {
  const { registration: number, registrationCountry: issuer, registrationType: type } = source.known;
  return number || issuer || type ? [{ number, issuer, type, at: origin(source, registrationKeys) }] : [];
}

const accountKeys = { number: 'account', type: 'accountType', holder: 'accountHolder', info: 'accountInfo' };

/** The guide's own words for the two kinds of account number (section 4.3.5). */
const accountTypes = { iban: 'IBAN-nummer', danish: 'kontonummer', other: undefined };

export function accountIn(source: FieldSource<typeof accountFields>): Account[] {
  const { account: written, accountType, accountHolder: holder, accountInfo: info } = source.known;
  if (!(written || accountType || holder || info)) return [];
  const account = written === undefined ? undefined : readAccount(written).value;
  const type = accountType ?? (account && accountTypes[account.format]);
  return [{ number: account?.number ?? written, type, holder, info, at: origin(source, accountKeys) }];
}

/** The one place where an amount is rounded. */
export const moneyOf = (exact: Big, currency: string): Money => ({ amount: roundedNumber(exact), currency });

export function vehicleIn(source: FieldSource<typeof vehicleFields>, currency: string): Vehicle[] {
  const { vehicleCategory, vehicleRegistration, grossIncome } = source.known;
  if (!(vehicleCategory || vehicleRegistration || grossIncome)) return [];
  const income = grossIncome && moneyOf(grossIncome, currency);
  return [{ vehicleCategory, vehicleRegistration, grossIncome: income, at: origin(source) }];
}

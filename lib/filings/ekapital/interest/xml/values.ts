import type Big from 'big.js';
import { danishNumber } from '@/lib/values/number';
import { danishBuilding, isCvr } from '../fields/kinds';
import {
  isBeneficiary,
  isOfDepot,
  periodsOf,
  firstValue,
  totalOf,
  type Account,
  type Line,
  type Period,
} from '../model/account';
import type { Key } from '../systems';

// An account's rows as the values of its layout. A field that a system lacks is undefined.

const money = (amount: Big | undefined) => amount && danishNumber(amount, 2);

const pick = <K extends Key>(lines: Account, ...keys: K[]) =>
  Object.fromEntries(keys.map((key) => [key, firstValue(lines, key)])) as { [One in K]: Line[One] };

function personOrCompany(line: Line) {
  const [, houseNumber, houseLetter] = danishBuilding.exec(line.building ?? '') ?? [];
  return {
    ...pick([line], 'holderNumber', 'firstName', 'lastName', 'companyName', 'isChair', 'tin'),
    ...pick([line], 'birthDate', 'birthCountry', 'birthplace'),
    ...pick(
      [line],
      'street',
      'building',
      'floor',
      'side',
      'postBox',
      'postCode',
      'city',
      'village',
      'region',
      'country',
    ),
    houseNumber,
    houseLetter,
    // The letter demands the postal district, and the schema makes this element the OECD's city.
    town: line.village ?? line.city,
    tinCountry: line.tin === undefined ? undefined : (line.tinCountry ?? line.country),
    isComplete: !line.isIncomplete,
  };
}

/** Exactly one of the ways to identify a party has a value. */
function partyValues(line: Line) {
  const { holderKind, holderNumber, forgiveness, foreignPropertyNumber } = line;
  const isResidentCompany = holderKind === 'indlænding' && isCvr(holderNumber ?? '');
  const ifKind = (kind: Line['holderKind']) => (holderKind === kind ? [personOrCompany(line)] : []);
  return {
    forgiveness,
    foreignPropertyNumber,
    resident: isResidentCompany ? [] : ifKind('indlænding'),
    residentCvr: isResidentCompany ? holderNumber : undefined,
    withoutCpr: ifKind('uden CPR'),
    foreignPerson: ifKind('udenlandsk person'),
    foreignCompany: ifKind('udenlandsk virksomhed'),
    unknown: holderKind === 'ukendt' ? '' : undefined,
    irrelevant: holderKind === 'irrelevant' ? '' : undefined,
  };
}

const periodValues = (period: Period) => ({
  ...pick(period, 'periodStart', 'periodEnd', 'accountType', 'depotId', 'depotNumber'),
  ...pick(period, 'redemption', 'isInArrears', 'hasUnnamedHolders'),
  interest: money(firstValue(period, 'interest')),
  redemptionLoss: money(firstValue(period, 'redemptionLoss')),
  reservePayment: money(firstValue(period, 'reservePayment')),
  loyaltyPayment: money(firstValue(period, 'loyaltyPayment')),
  holders: period.filter((line) => !isBeneficiary(line)).map(partyValues),
  beneficiaries: period.filter(isBeneficiary).map(partyValues),
});

export const accountValues = (account: Account) => ({
  ...pick(account, 'accountNumber', 'regNumber', 'iban', 'propertyCountry'),
  ...pick(account, 'propertyNumber', 'municipality', 'bbrNumber'),
  ...pick(account, 'opened', 'closed', 'blocked', 'currency', 'note'),
  interest: money(totalOf(account, 'interest')),
  balance: money(firstValue(account, 'balance')),
  premium: money(firstValue(account, 'premium')),
  marketValue: money(firstValue(account, 'marketValue')),
  redemptionLoss: money(totalOf(account, 'redemptionLoss')),
  reservePayment: money(totalOf(account, 'reservePayment')),
  loyaltyPayment: money(totalOf(account, 'loyaltyPayment')),
  periods: periodsOf(account)
    .filter((period) => !isOfDepot(period))
    .map(periodValues),
  depotPeriods: periodsOf(account).filter(isOfDepot).map(periodValues),
});

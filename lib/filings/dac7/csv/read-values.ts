import { t } from '@/lib/values/wording';
import type { ActivityKind } from '../fields/codes';
import type {
  Account,
  Activity,
  Address,
  Country,
  Money,
  Person,
  Property,
  Quarter,
  Registration,
  Text,
  Tin,
  Vehicle,
} from '../model/report';
import {
  accountColumns,
  addressColumns,
  personColumns,
  propertyColumns,
  quarterColumns,
  registrationColumns,
  tinColumns,
  vehicleColumns,
  type Column,
} from './columns';
import type { LineReader } from './line-reader';

// Reads each part of a report from its CSV line. A part that is wholly empty gives an empty list.
// `LineReader` has already reported any invalid code.

const ifAny = <Part extends object>(values: object, part: Part): Part[] =>
  Object.values(values).some(Boolean) ? [part] : [];

export function textIn(line: LineReader, column: Column): Text[] {
  const text = line.text(column);
  return text ? [{ text, at: () => line.place(column) }] : [];
}

export const countryIn = (line: LineReader, column: Column): Country[] =>
  textIn(line, column).map(({ text, at }) => ({ country: text, at }));

export const addressIn = (line: LineReader) =>
  ({ ...line.texts(addressColumns), at: line.at(addressColumns) }) as Address;

const markedUnknown = t(
  'Skattenummeret er markeret som ukendt, men der står et. Skriv FALSK, eller fjern nummeret.',
  'The tax number is marked as unknown, but one is given. Write FALSK, or remove the number.',
);

/** A known number with no issuer is left to the rule that both formats share. */
export function tinIn(line: LineReader): Tin {
  const at = line.at(tinColumns);
  if (!line.boolean('TIN_UNKNOWN', true))
    return { number: line.required('TIN'), issuer: line.text('TIN_ISSUED_BY'), at };
  const number = line.text('TIN')?.replace(/^(?:NOTIN|UKENDT)$/i, '') || undefined;
  if (number)
    line.report({ code: 'dac7.tin-marked-unknown', severity: 'warning', message: markedUnknown }, 'TIN_UNKNOWN');
  return { number, issuer: line.required('TIN_ISSUED_BY'), at };
}

export function registrationIn(line: LineReader): Registration[] {
  const texts = line.texts(registrationColumns);
  return ifAny(texts, { ...texts, at: line.at(registrationColumns) } as Registration);
}

export function accountIn(line: LineReader): Account[] {
  const texts = line.texts(accountColumns);
  return ifAny(texts, { ...texts, at: line.at(accountColumns) });
}

export const personIn = (line: LineReader): Omit<Person, 'firstNames' | 'middleNames'> => ({
  ...line.texts(personColumns),
  birthDate: line.date('RS_BIRTH_DATE', true),
  at: line.at({ ...personColumns, birthDate: 'RS_BIRTH_DATE', firstNames: 'RS_NM_FIRST_NAME' }),
});

function grossIncomeIn(line: LineReader): Money | undefined {
  const amount = line.number('RS_ACT_DK_GRI');
  const currency = amount === undefined ? line.text('RS_ACT_DK_GRI_CCY') : line.required('RS_ACT_DK_GRI_CCY');
  return amount === undefined ? undefined : { amount, currency: currency ?? '' };
}

export function vehicleIn(line: LineReader): Vehicle[] {
  const values = { ...line.texts(vehicleColumns), grossIncome: grossIncomeIn(line) };
  return ifAny(values, { ...values, at: line.at({ ...vehicleColumns, grossIncome: 'RS_ACT_DK_GRI' }) } as Vehicle);
}

const propertyIn = (line: LineReader) =>
  ({
    ...line.texts(propertyColumns),
    address: addressIn(line),
    rentedDays: line.number('RS_ACT_RENTED_DAYS'),
    grossIncome: grossIncomeIn(line),
    at: line.at({ ...propertyColumns, rentedDays: 'RS_ACT_RENTED_DAYS', grossIncome: 'RS_ACT_DK_GRI' }),
  }) as Property;

function quartersIn(line: LineReader): Quarter[] {
  const money = (amount: Column, currency: Column): Money => ({
    amount: line.number(amount, true) ?? 0,
    currency: line.required(currency) ?? '',
  });
  return quarterColumns.map(([count, consideration, considerationIn, fees, feesIn, taxes, taxesIn]) => ({
    count: line.number(count, true) ?? 0,
    consideration: money(consideration, considerationIn),
    fees: money(fees, feesIn),
    taxes: money(taxes, taxesIn),
    at: line.at({ count, consideration, fees, taxes }),
  }));
}

export const activityIn = (line: LineReader, kind: ActivityKind): Activity & { vehicles: Vehicle[] } => ({
  kind,
  quarters: quartersIn(line),
  property: kind === 'property' ? propertyIn(line) : undefined,
  vehicles: kind === 'transport' ? vehicleIn(line) : [],
  at: () => line.place('ROW_TYPE'),
});

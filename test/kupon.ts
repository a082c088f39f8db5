import { recordsOf, textOf } from './built';
import { buildFrom } from './run';

export const reporter = { year: '2024', reporterName: 'Prøve Sparekasse', seNumber: '12345674', regNumber: '9999' };
export const holding = {
  holderNumber: '0103859891',
  ownerStatus: '0',
  depotNumber: '1',
  depotType: '00',
  isin: 'DK0009990012',
  issuerCountry: 'DK',
  securityName: 'Prøve',
  quantity: '100',
  asIdent: '88888',
  interestCode: '1',
  currencyStatus: '0',
  traded: '1',
  coupon: '4',
  marketValue: '99',
};
export const abroad = {
  holderNumber: '',
  ownerStatus: '1',
  firstName: 'Jörg',
  lastName: 'Beispiel',
  street: 'Weg',
  city: 'Kiel',
  country: 'DE',
};
export const refugee = {
  holderNumber: '0409450000',
  ownerStatus: '7',
  firstName: 'Sam',
  lastName: 'Fiktiv',
  street: 'Vej',
  building: '9',
  postCode: '9000',
  city: 'Aalborg',
};
export const joint = { ownerStatus: '4' };
export const partner = { ...abroad, ownerStatus: '5' };
export const takenBack = { quantity: '-100', coupon: '-4', marketValue: '-99', correction: '1' };
export const corrected = { coupon: '5', correction: '1' };
export const other = { holderNumber: '1507729890' };

export const run = ({ rows = [{}], now, previous, ...details }, options = {}) =>
  buildFrom(
    'kupon-2204',
    {
      details: { ...reporter, ...details },
      tables: { holdings: rows.map((row) => ({ ...holding, ...row })) },
      previous,
    },
    { now, ...options },
  );
export const rows = (...list) => ({ rows: list });

export const registerOf = ({ files }) => recordsOf(files[1]);

/** The register of a build, as an earlier file. */
export const filed = async (input) => (await run(input)).files[1];

/** A file with its text changed. */
export const rewritten = (file, change) => ({ name: file.name, bytes: Buffer.from(change(textOf(file))) });

/** As Danish Excel saves a register: no leading or trailing zeros, long numbers shortened, and in Windows-1252. */
export function throughExcel({ name, bytes }) {
  const saved = (cell) => {
    if (!/^-?\d+(,\d+)?$/.test(cell)) return cell.replace(/[^\0-\xff]/g, '?');
    const number = Number(cell.replace(',', '.'));
    return (number < 1e11 ? String(number) : number.toExponential(5).toUpperCase()).replace('.', ',');
  };
  const text = Buffer.from(bytes).toString().slice(1);
  return { name, bytes: Buffer.from(text.replace(/[^;\r\n]+/g, saved), 'latin1') };
}

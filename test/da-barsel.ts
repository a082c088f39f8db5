import { buildFrom } from './run';
import { leavesOf, textsOf } from './xml';

const employer = {
  year: '2024',
  quarter: '2',
  seNumber: '12345674',
  supplierCvr: '87654338',
  activeEmployees: '1',
};
export const employee = { cpr: '0103859891', name: 'Åse', contribution: '300', atp: '891' };
export const adjustment = { ...employee, contribution: '-10', atp: '-30', year: '2024', quarter: '1' };
export const payslip = { cpr: '0103859891', name: 'Åse', period: 'Måned', hours: '160' };

export const run = ({ employees = [employee], payslips = [], previous = [], ...details }) =>
  buildFrom('da-barsel', { details: { ...employer, ...details }, tables: { employees, payslips }, previous });

export const hours = (payslips, details = {}) => ({ employees: [], payslips, monthFull: '100', ...details });

/** Each record's parental leave and ATP, in kroner. */
export function amountsIn({ files: [{ bytes }] }) {
  const leaves = leavesOf(bytes, 'latin1');
  const atp = textsOf(leaves, 'atpBlb');
  return textsOf(leaves, 'barBlb').map((oere, index) => [oere / 100, atp[index] / 100]);
}

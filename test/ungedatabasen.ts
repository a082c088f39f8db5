import { summaryText } from '@/lib/core/results/summary';
import { example } from '@/lib/filings/ungedatabasen/example';
import { buildFrom } from './run';

/** A CPR number with that birth date and a check digit that fits. */
export function born(date) {
  const [day, month, year] = date.split('-');
  for (let serial = year < '2000' ? 1000 : 4000; ; serial++) {
    const cpr = `${day}${month}${year.slice(2)}${serial}`;
    if ([4, 3, 2, 7, 6, 5, 4, 3, 2, 1].reduce((sum, weight, at) => sum + weight * cpr[at], 0) % 11 === 0) return cpr;
  }
}

export const cpr = born('14-03-2008');
export const number = 'UDB-20260105091500123000001';
export const details = { ...example.details, minorRate: '100', adultRate: '150' };
export const run = ({ given, ...tables }) => buildFrom('ungedatabasen', { details: { ...details, ...given }, tables });
export const linesOf = async (input) =>
  (await run(input)).summaries()[0].rows.map((cells) => cells.map((cell) => summaryText(cell, 'en')));

const course = { cpr, codeSet: 'cøsa', code: '3017' };
export const admitted = (cells) => ({ ...course, status: '1', date: '11-08-2025', plannedEnd: '25-06-2027', ...cells });
export const dropped = (cells) => ({ ...course, status: '2', date: '01-12-2025', reason: '9', ...cells });
export const completed = (cells) => ({ ...course, status: '3', date: '01-12-2025', ...cells });
export const again = (cells) => admitted({ date: '05-01-2026', ...cells });
export const annulling = { isAnnulment: 'ja', eventNumber: number };
export const reported = { isReported: 'ja' };
export const fgu = { courseKind: 'FGU' };

export const list = (...events) => ({ events });
export const municipal = (tables) => ({ given: { role: 'municipality' }, ...tables });
export const contact = (cells) =>
  municipal({
    contacts: [{ cpr, contactName: 'Ida Vejleder', email: 'ida@example.com', phone: '12345678', ...cells }],
  });
export const wish = (cells) => municipal({ wishes: [{ cpr, job: 'Tømrer', ...cells }] });
export const followUp = (cells) =>
  municipal({
    followUps: [{ cpr, action: 'kontakt', date: '12-01-2026', droppedOutOn: '09-01-2026', dropOut: number, ...cells }],
  });
export const income = (cells) => ({ cpr, month: '11-2025', income: '1000', ...cells });
export const leaver = (cells) => ({ leavers: [{ cpr, start: '06-01-2025', end: '27-06-2025', ...cells }] });
export const incomeAlone = (cells) => ({ incomes: [income(cells)] });

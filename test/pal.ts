import { buildFrom } from './run';

export const reporter = { year: '2025', reporterName: 'Prøve Sparekasse', seNumber: '12345674' };
const scheme = { scheme: 'A', ending: 'Helophævet', endedOn: '01-06-2025', base: '1000' };

export const run = ({ schemes = [], ...details }) =>
  buildFrom('pal-07073', { details: { ...reporter, ...details }, tables: { schemes } });

/** Typed totals. A key that is a number names that field. */
export const totals = (fields) => ({
  field101: '1000',
  ...Object.fromEntries(Object.entries(fields).map(([key, text]) => [/^\d/.test(key) ? `field${key}` : key, text])),
});
export const schemes = (...rows) => ({ schemes: rows.map((row) => ({ ...scheme, ...row })) });

/** A scheme in a year of the former form. */
export const corrected = (row) => ({ year: '2023', ...schemes({ endedOn: '01-06-2023', ...row }) });

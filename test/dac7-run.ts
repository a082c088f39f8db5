import { expect } from 'vitest';
import { readFinished } from '@/lib/core/authority-files/finished';
import { linesOf, operator, person } from './dac7';
import { brief, buildFrom } from './run';

/** The least that makes a sound report, with those details changed and those tables. */
const contents = ({ details = {}, ...tables }) => ({
  details: { ...operator, ...details },
  tables: { sellers: [person], ...tables },
});

export const run = (input, previous = []) => buildFrom('dac7', { ...contents(input), previous });

export const simple = (sellers, details = {}) => contents({ details, sellers });
export const inFormat = (format, { details, tables }) => ({ details: { ...details, format }, tables });

/** The text of each file that is built. */
export const textOf = async (given, previous = []) =>
  (await buildFrom('dac7', { ...given, previous })).files.map(({ bytes }) => Buffer.from(bytes).toString());

export const finished = (text, name = 'file') => readFinished(name, Buffer.from(text));

/** The lines of the first file, which must be built with no error. */
export async function written(details, tables, options = undefined) {
  const { files, findings } = await buildFrom('dac7', { details: { ...operator, ...details }, tables }, options);
  expect(brief(findings).filter((finding) => finding.startsWith('error'))).toEqual([]);
  return linesOf(files[0].bytes);
}

// Inputs for `run`.
export const sellers = (...rows) => ({ sellers: rows });
export const details = (changes) => ({ details: changes });

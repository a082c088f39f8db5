import { readFileSync } from 'node:fs';
import { linesOf } from './dac7';

// The worked exports, for the unit tests and the browser tests alike.

export const recognised = ['stripe-connected', 'stripe-platform', 'sharetribe-go', 'dokan', 'paypal', 'mangopay'];
export const allExports = [...recognised, 'own-database', 'ledger'];

export const exportPath = (name, file) => `test/cases/exports/${name}/${file}`;
export const exportFile = (name, file = 'payouts.csv') =>
  readFileSync(exportPath(name, file), 'utf8').replaceAll('\r\n', '\n');

export const flagsOf = (name) =>
  exportFile(name, 'flags.txt')
    .trim()
    .split('\n')
    .flatMap((line) => line.split(/ (.*)/).slice(0, 2));

export const expectedOf = (name) => exportFile(name, 'expected.csv').trim().split('\n').slice(1);

/** A finished file's figures as `expected.csv` has them: TIN, quarter, count, consideration and fees. */
export function figuresIn(bytes) {
  let tin;
  return linesOf(bytes).flatMap((line) => {
    tin = line.TIN || tin;
    if (!line.RS_ACT_NUM_Q1) return [];
    return [1, 2, 3, 4].map((q) =>
      [tin, q, ...['NUM', 'CONS', 'FEES'].map((name) => line[`RS_ACT_${name}_Q${q}`])].join(';'),
    );
  });
}

/** Without the quarters in which nothing happened. */
export const busy = (figures) => figures.filter((line) => !line.endsWith(';0;0;0'));

/** An export and its sellers, under names that say nothing. */
export const exportFiles = (name) => ({ 'a.csv': exportFile(name, 'sellers.csv'), 'b.csv': exportFile(name) });

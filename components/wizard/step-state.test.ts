import { expect, test } from 'vitest';
import { filing } from '@/lib/filings/da-barsel/filing';
import { stepStates } from './step-state';
import { lastSteps } from './steps';

const [{ step: id, fields }] = filing.details.sections;
const steps = [
  { id, title: lastSteps.review.title },
  { id: 'rows', table: 'employees' },
  lastSteps.findings,
  lastSteps.review,
];
const inDetails = { place: { table: 'details', row: 0, key: fields[0] } };
const inRows = { place: { table: 'employees', row: 0, key: 'cpr' } };
const statesAt = (index, errors, count = 0) =>
  stepStates(
    { filing, details: {}, steps, step: steps[index], overview: { details: {}, tables: { employees: { count } } } },
    errors,
  );

test('a step that has not been reached is neither done nor in error', () => {
  expect(statesAt(0, [inDetails, inRows])).toEqual([undefined, undefined, undefined, undefined]);
});

test('a step that has been passed, or has rows, shows whether it has errors', () => {
  expect(statesAt(0, [inRows], 1)).toEqual([undefined, 'error', undefined, undefined]);
  expect(statesAt(3, [inDetails])).toEqual(['error', 'done', 'error', undefined]);
  expect(statesAt(3, [])).toEqual(['done', 'done', 'done', undefined]);
});

import { expect, test } from 'vitest';
import { danish } from '@/lib/values/convention';
import { t } from '@/lib/values/wording';
import { formSchema } from './form-schema';
import { count, date, text } from './kinds';
import { defineForm } from './table';

const label = t('Felt', 'Field');
const form = defineForm(
  {
    days: { label, kind: count(), need: 'in-form' },
    start: { label, kind: date, need: 'always', optionalWith: 'comment' },
    comment: { label, kind: text(20) },
    reason: { label, kind: text(20), need: 'if-shown' },
  },
  [{ fields: ['days', 'start', 'comment'] }, { fields: ['reason'], when: ({ days }) => days === 0 }],
);

function parse(answers, ruleProblems = []) {
  const cells = { days: '', start: '', comment: '', reason: '', ...answers };
  const conventions = { columns: {}, otherwise: danish };
  const schema = formSchema(cells, { form, sections: form.sections, conventions, language: 'en', ruleProblems });
  const { data, error } = schema.safeParse(cells);
  return data ?? error.issues.map(({ path, message }) => `${path}: ${message}`);
}

test('gives the typed values of a valid form', () => {
  expect(parse({ days: ' 1.200 ', start: '3/4-2025' })).toEqual({ days: 1200, start: '2025-04-03' });
});

test('requires only the fields that the answers call for', () => {
  expect(parse({})).toEqual(['days: Fill in this field.', 'start: Fill in this field.']);
  expect(parse({ days: '0', comment: 'Unknown' })).toEqual(['reason: Fill in this field.']);
});

test("reports a rule's error, but a field's own error in its place", () => {
  const tooMany = [{ key: 'days', code: 'x', severity: 'error', message: t('For mange.', 'Too many.') }];
  expect(parse({ days: '9', comment: 'x' }, tooMany)).toEqual(['days: Too many.']);
  expect(parse({ days: '9,5', comment: 'x' }, tooMany)).toEqual(['days: Enter a whole number, with no decimals.']);
});

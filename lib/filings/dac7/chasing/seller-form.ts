import { knownValues, readCell } from '@/lib/core/fields/cell';
import { isShown, type Cells, type Form, type Known } from '@/lib/core/fields/table';
import { readAccount } from '@/lib/values/account';
import type { CalendarDate } from '@/lib/values/calendar';
import { danish } from '@/lib/values/convention';
import type { Problem } from '@/lib/values/problem';
import { tidy } from '@/lib/values/reading';
import { readTin } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';
import { asksNamed } from './asks';

/** Danish and English are both typed with the day first, and the form has no amounts. */
export const conventions = { columns: {}, otherwise: danish };

const unlikelyBirthDate: Problem = {
  code: 'dac7.birth-date-range',
  severity: 'error',
  message: t('Fødselsdatoen skal ligge mellem år 1900 og i dag.', 'The birth date must be between 1900 and today.'),
};

/** The form for what a link asks. Undefined if it names something that this version does not know. */
export function formFor(names: readonly string[]): Form | undefined {
  const wanted = asksNamed(names);
  if (wanted.length < new Set(names).size) return undefined;
  const sections = wanted.flatMap((ask, index) =>
    (ask.sections ?? [{ fields: Object.keys(ask.fields) }]).map((section) => ({
      ...section,
      // A field that two things share is asked for once, with the later of them.
      fields: section.fields.filter((key) => !wanted.slice(index + 1).some(({ fields }) => key in fields)),
    })),
  );
  return {
    fields: Object.fromEntries(wanted.flatMap(({ fields }) => Object.entries(fields))),
    sections: sections.filter(({ fields }) => fields.length > 0),
  };
}

const shownKeys = (form: Form, values: Known) =>
  form.sections.flatMap((section) => (isShown(section, values) ? section.fields : []));

/** What is wrong or doubtful in the answers, by the checks that the operator's report will get. */
export function problemsIn(form: Form, names: readonly string[], cells: Cells, today: CalendarDate) {
  const values = knownValues(form.fields, cells, conventions);
  const { tin, tinCountry, type, birthDate, account } = values as Record<string, string | undefined>;
  const taxpayer = type === 'entity' || names.includes('companyTin') ? 'entity' : 'person';
  const ofRules: Record<string, Problem | undefined> = {
    tin: tin && tinCountry ? readTin(tin, tinCountry, taxpayer).problem : undefined,
    birthDate: birthDate && (birthDate < '1900' || birthDate > today) ? unlikelyBirthDate : undefined,
    account: account ? readAccount(account).problem : undefined,
  };
  return shownKeys(form, values).flatMap((key) => {
    const field = form.fields[key];
    const problem = (field && readCell(field, cells[key] ?? '', danish).problem) ?? ofRules[key];
    return problem ? { ...problem, key } : [];
  });
}

/** The answers to send: those that are shown, each as it was understood. */
export function cellsToSend(form: Form, cells: Cells): Record<string, string> {
  const values = knownValues(form.fields, cells, conventions);
  return Object.fromEntries(
    shownKeys(form, values).flatMap((key) => (typeof values[key] === 'string' ? [[key, tidy(values[key])]] : [])),
  );
}

import { inEachLanguage, type Wording } from '@/lib/values/wording';
import { isShown, type Cells, type Field, type Form, type Known, type Pair, type Section } from './table';

/** A form's key for one of the second row's own fields. */
export const secondKey = (key: string): string => `second_${key}`;

export const isOneOfPair = ({ by, question }: Pair, values: Known): boolean =>
  question.kind.options?.some(({ value }) => value === values[by]) ?? false;

/** The second row's own cells under the form's keys. */
export const asSecond = ({ own }: Pair, cells: Cells): Cells =>
  Object.fromEntries(own.map((key) => [secondKey(key), cells[key] ?? '']));

/** The form's answers as each row's cells. A shared answer is in both. */
export function cellsOfPair<T>(
  { fields }: Form,
  { own }: Pair,
  answers: Readonly<Record<string, T>>,
): [Record<string, T>, Record<string, T>] {
  const cellsBy = (formKey: (key: string) => string) =>
    Object.fromEntries(
      Object.keys(fields).flatMap((key) => (formKey(key) in answers ? [[key, answers[formKey(key)] as T]] : [])),
    );
  return [cellsBy((key) => key), cellsBy((key) => (own.includes(key) ? secondKey(key) : key))];
}

/** A row's form, with the second row's own fields after the first's. Only a question that `isRequired` needs an answer. */
export function pairedForm(form: Form, pair: Pair, isRequired: boolean): Form {
  const { own, by, question, of } = pair;
  const named = (text: Wording) => inEachLanguage((language) => `${text[language]}, ${of[language]}`);
  const fields = Object.entries(form.fields)
    .filter(([key]) => own.includes(key))
    .map(([key, field]): [string, Field] => [
      secondKey(key),
      key === by ? { ...question, need: isRequired ? 'if-shown' : 'by-rule' } : { ...field, label: named(field.label) },
    ]);

  const isOwn = (section: Section) => section.fields.some((key) => own.includes(key));
  const sections = form.sections.filter(isOwn).map((section, index): Section => ({
    ...section,
    title: index === 0 ? pair.title : section.title && named(section.title),
    startsPage: index === 0,
    fields: section.fields.map(secondKey),
    lines: section.lines?.map((line) => line.map(secondKey)),
    when: (values) => isOneOfPair(pair, values) && isShown(section, cellsOfPair(form, pair, values)[1]),
  }));
  return {
    fields: { ...form.fields, ...Object.fromEntries(fields) },
    sections: form.sections.toSpliced(form.sections.findLastIndex(isOwn) + 1, 0, ...sections),
  };
}

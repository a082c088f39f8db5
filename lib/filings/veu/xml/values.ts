import {
  codeAmong,
  dayInXml,
  filledIn,
  textThat,
  xmlDate,
  xmlDateTime,
  type TextCheck,
} from '@/lib/core/authority-files/xml/text-checks';
import { readCell } from '@/lib/core/fields/cell';
import { clockTime } from '@/lib/core/fields/kinds';
import type { Field } from '@/lib/core/fields/table';
import type { ClockTime } from '@/lib/values/calendar';
import { verbatim } from '@/lib/values/convention';
import type { Reading } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { listText } from '../model/entry';

// How a field's value is read and checked in a list.

const inXml = { ...verbatim, decimal: '.' } as const;

export const readListValue = (field: Field, text: string): Reading<unknown> =>
  readCell(field, field.kind.conventionAspect === 'dateOrder' ? (dayInXml(text) ?? text) : text, inXml);

export const momentIn = (text = ''): ClockTime | undefined =>
  xmlDateTime(text) ? undefined : clockTime.read(text.trim(), inXml).value;

const number = textThat(/^\d+(?:\.\d+)?$/, t('et tal på mindst 0, fx 7.4', 'a number of at least 0, like 7.4'));

/** A draft accepts other spellings, names for codes and a hyphen in a CPR number. A list does not. */
export function strictCheck(field: Field, isRequired: boolean): TextCheck {
  const { conventionAspect, options } = field.kind;
  const codes = options && codeAmong(options.flatMap(({ value }) => listText(readListValue(field, value).value) ?? []));
  const form = codes ?? (conventionAspect && (conventionAspect === 'decimal' ? number : xmlDate));
  return (written) => {
    const text = written.trim();
    if (!text) return isRequired ? filledIn(text) : undefined;
    const { value, problem } = readListValue(field, text);
    if (form) return form(text) ?? problem;
    const canonical = listText(value) ?? text;
    return canonical === text ? problem : codeAmong([canonical])(text);
  };
}

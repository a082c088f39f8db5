import Big from 'big.js';
import { dayFirst, dayFirstTime, type CalendarDate, type ClockTime } from '@/lib/values/calendar';
import { conventionOf, danish, type Convention } from '@/lib/values/convention';
import { dateOrderIn, readsAsDate } from '@/lib/values/date';
import { decimalMarkIn, formatNumber } from '@/lib/values/number';
import type { Option } from '@/lib/values/option';
import type { Language } from '@/lib/values/wording';
import { readCell } from './cell';
import type { Field } from './table';

/** The option that a text stands for, however it is spelt. */
export function optionOf(field: Field, text: string, convention: Convention): Option | undefined {
  const { options } = field.kind;
  const value = options && readCell(field, text, convention).value;
  if (!options || value === undefined) return undefined;
  return options.find((option) => readCell(field, option.value, convention).value === value);
}

/** An answer as Klarfil understood it, in the reader's language. One that cannot be read is shown as typed. */
export function displayText(field: Field, text: string, convention: Convention, language: Language): string {
  if (field.kind.options) return optionOf(field, text, convention)?.label[language] ?? text;
  const { value } = readCell(field, text, convention);
  if (value === undefined || !field.kind.conventionAspect) return text;
  if (field.kind.conventionAspect === 'dateOrder')
    return (value as string).includes('T') ? dayFirstTime(value as ClockTime) : dayFirst(value as CalendarDate);
  return value instanceof Big ? formatNumber(value, language, 2) : formatNumber(Number(value), language);
}

/** Longer lists, such as countries and currencies, are known by their codes. */
const maxLabelledOptions = 20;

function isTranslated({ kind: { options, conventionAspect } }: Field, text: string): boolean {
  if (options) return options.length < maxLabelledOptions;
  // A field for a date may also take a month, or a word for an unknown date.
  return conventionAspect === 'dateOrder' ? readsAsDate(text) : conventionAspect === 'decimal' && /\d/.test(text);
}

/** A cell of the grid: a number, a date or a short list's option as it was understood, and anything else as written. */
export const shownText = (field: Field, text: string, convention: Convention, language: Language): string =>
  text && isTranslated(field, text) ? displayText(field, text, convention, language) : text;

/** Rewrites a number or date in another convention. */
export function convertText(field: Field, text: string, to: Convention, from = danish): string {
  const { conventionAspect } = field.kind;
  if (!conventionAspect || to[conventionAspect] === from[conventionAspect]) return text;
  if (conventionAspect === 'decimal') return text.replace(/(?<!kr)[.,]/gi, (mark) => (mark === ',' ? '.' : ','));
  return text.replace(/^(\d\d?)[-./ ]+(\d\d?)[-./ ]+/, to.dateOrder === 'month-first' ? '$2/$1/' : '$2-$1-');
}

/**
 * Rewrites what was typed or pasted in the grid in its column's convention. It is read as the grid shows it, unless the
 * texts prove otherwise: numbers in the reader's format, and dates day first. A date with slashes keeps the column's order.
 */
export function typedTexts(field: Field, texts: readonly string[], to: Convention, language: Language): string[] {
  const { conventionAspect } = field.kind;
  if (conventionAspect === 'dateOrder' && !texts.some((text) => dateOrderIn(text) === 'month-first'))
    return texts.map((text) => (/^\d\d?[-.]/.test(text) ? convertText(field, text, to) : text));
  if (conventionAspect !== 'decimal') return [...texts];
  const marks = new Set(texts.map(decimalMarkIn));
  const decimal = marks.has(',') === marks.has('.') ? conventionOf(language).decimal : marks.has(',') ? ',' : '.';
  return texts.map((text) => convertText(field, text, to, { ...to, decimal }));
}

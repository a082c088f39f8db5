import type Big from 'big.js';
import type { CalendarDate, ClockTime } from '@/lib/values/calendar';
import type { Convention, ConventionAspect } from '@/lib/values/convention';
import { readCpr } from '@/lib/values/cpr';
import { markFitsCurrency } from '@/lib/values/currency';
import { readCvr } from '@/lib/values/cvr';
import { readClockTime, readDate } from '@/lib/values/date';
import { hoursInDuration } from '@/lib/values/duration';
import { lookupByName } from '@/lib/values/fold';
import { decimalMarkIn, decimalsOf, formatNumber, isNegative, numberParts, readNumber } from '@/lib/values/number';
import type { Option } from '@/lib/values/option';
import { readPNumber } from '@/lib/values/p-number';
import { readPrintable } from '@/lib/values/printable';
import { withNote, withWarning, rejected, type Reading } from '@/lib/values/reading';
import { readLine, readText } from '@/lib/values/text';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';

export interface DecisionTree {
  readonly text: Wording;
  /** Each leads to an option's value, or to the next question. */
  readonly answers: readonly {
    readonly label: Wording;
    readonly hint?: Wording;
    readonly leadsTo: string | DecisionTree;
  }[];
}

/**
 * What a text is, which decides what counts as empty or damaged in it. A text with no role is an id or a code.
 * - `name`: of a person or a town.
 * - `title`: the name of a company or a thing, which may hold a question mark.
 * - `words`: a street or free text.
 * - `address-number`: a house number, floor, door or post code.
 */
export type TextRole = 'name' | 'title' | 'words' | 'address-number';

/** A field's type: its parser, and how forms and imports treat it. */
export interface Kind<T = unknown> {
  /** The parser behind both `readCell` and the field's zod schema. The text has been through `cellText`. */
  readonly read: (text: string, convention: Convention) => Reading<T>;
  /** The part of a column's convention that parsing depends on. The column's texts are evidence for it. */
  readonly conventionAspect?: ConventionAspect;
  /** Lets an import recognise a column by its values. A birth date is not a `date`, since it has no time zone. */
  readonly content?: 'money' | 'date' | 'moment' | 'cpr' | 'cvr' | 'tin' | 'email';
  readonly role?: TextRole;
  /** For a field that no filed file needs: a text that cannot be read gets a warning and no value, never an error. */
  readonly onlyWarns?: boolean;
  /** Whether it reads `160:30` as hours. */
  readonly takesDurations?: boolean;
  readonly options?: readonly Option[];
  /** Plain questions that lead to one of the options, asked in place of the list. */
  readonly question?: DecisionTree;
  /** The width of the input. */
  readonly size?: 'short' | 'medium' | 'long';
}

export const kind = <T>(read: Kind<T>['read'], traits: Omit<Kind, 'read'> = {}): Kind<T> => ({ ...traits, read });

export const withRole = <T>(role: TextRole | undefined, base: Kind<T>): Kind<T> => ({ ...base, role });

export const onlyWarning = <T>(base: Kind<T>): Kind<T> => ({ ...base, onlyWarns: true });

export const text = (maxLength: number, size: Kind['size'] = 'long'): Kind<string> =>
  kind((written) => readText(written, maxLength), { size });

export const line = (maxLength: number, size: Kind['size'] = 'long'): Kind<string> =>
  kind((written) => readLine(written, maxLength), { size });

/** Text that goes into a PDF. */
export const printedText = (maxLength: number, size: Kind['size'] = 'long'): Kind<string> =>
  kind(
    (written) => {
      const reading = readText(written, maxLength);
      return reading.problem ? reading : readPrintable(written);
    },
    { size },
  );

export const cpr: Kind<string> = kind(readCpr, { content: 'cpr', size: 'medium' });
export const cvr: Kind<string> = kind(readCvr, { content: 'cvr', size: 'medium' });
export const pNumber: Kind<string> = kind(readPNumber, { size: 'medium' });

export const date: Kind<CalendarDate> = kind((written, { dateOrder }) => readDate(written, dateOrder), {
  conventionAspect: 'dateOrder',
  content: 'date',
  size: 'medium',
});

export const birthDate: Kind<CalendarDate> = kind((written, { dateOrder }) => readDate(written, dateOrder, 'noted'), {
  conventionAspect: 'dateOrder',
  size: 'medium',
});

export const clockTime: Kind<ClockTime> = kind((written, { dateOrder }) => readClockTime(written, dateOrder), {
  conventionAspect: 'dateOrder',
  content: 'moment',
  size: 'long',
});

export const year: Kind<number> = kind(
  (written) =>
    /^[12]\d{3}$/.test(written)
      ? { value: Number(written) }
      : rejected(
          'year.format',
          t('Skriv året med fire cifre, fx 2025.', 'Enter the year with four digits, like 2025.'),
        ),
  { size: 'short' },
);

export interface Bounds {
  /** The maximum number of decimals. Unlimited by default. */
  readonly decimals?: number;
  readonly least?: number;
  readonly most?: number;
  /** The currency that may be written beside the number. With `any`, a rule compares it with the row's currency. */
  readonly currency?: string;
  /** A typical value, for advice. */
  readonly example?: number;
}

/** Anything larger is an account number or a date in the wrong column. */
const maxNumber = 999_999_999_999;

/** Big's comparisons are slow, and a number with fewer digits than its bound needs none. */
const powersOfTen = Array.from({ length: 16 }, (_, power) => 10 ** power);
const ceilingOf = ({ e }: Big) => powersOfTen[Math.max(e + 1, 0)] ?? Infinity;
const isBelow = (value: Big, bound: number) =>
  (bound > 0 || (isNegative(value) && ceilingOf(value) > -bound)) && value.lt(bound);
const isAbove = (value: Big, bound: number) => ceilingOf(value) > bound && value.gt(bound);

function outOfBounds(value: Big, mark: string | undefined, bounds: Bounds): Reading<never> | undefined {
  const { decimals, least = -maxNumber, most = maxNumber, currency } = bounds;
  if (mark && currency !== 'any' && !(currency && markFitsCurrency(mark, currency))) {
    return rejected(
      'number.unit',
      currency
        ? t(`Beløbet skal være i ${currency}, ikke ${mark}.`, `The amount must be in ${currency}, not ${mark}.`)
        : t('Skriv kun tallet, uden enhed.', 'Enter only the number, with no unit.'),
    );
  }
  if (decimals !== undefined && decimalsOf(value) > decimals) {
    return rejected(
      'number.decimals',
      decimals === 0
        ? t('Skriv et helt tal, uden decimaler.', 'Enter a whole number, with no decimals.')
        : t(
            `Skriv tallet med højst ${decimals} decimaler.`,
            `Enter the number with no more than ${decimals} decimal places.`,
          ),
    );
  }
  if (isBelow(value, least)) {
    const bound = inEachLanguage((language) => formatNumber(least, language));
    return rejected(
      'number.range',
      t(`Tallet skal være mindst ${bound.da}.`, `The number must be at least ${bound.en}.`),
    );
  }
  if (isAbove(value, most)) {
    const bound = inEachLanguage((language) => formatNumber(most, language));
    return rejected('number.range', t(`Tallet må højst være ${bound.da}.`, `The number must be at most ${bound.en}.`));
  }
  return undefined;
}

/** Money seldom has three decimals, so "15.000" in a column with decimal points is more likely fifteen thousand. */
const threeDecimalsWarning = (value: Big) =>
  withWarning(
    value,
    'number.three-decimals',
    t(
      `Tallet er læst som ${formatNumber(value, 'da')}, fordi tegnet her skiller decimaler. Mente du tusinder, så skriv tallet uden punktum og komma.`,
      `The number was read as ${formatNumber(value, 'en')}, because that separator marks decimals here. If you meant thousands, enter it with no separator.`,
    ),
  );

/** A number that the field would accept, so that following the advice gives no new error. */
function exampleWithin({ example, decimals = 2, least = -Infinity, most = Infinity }: Bounds): string {
  const usual = decimals === 0 ? ['12', '2'] : [decimals > 1 ? '1234.50' : '1234.5', '12.5', '0.5'];
  return String(
    example ?? usual.find((one) => Number(one) >= least && Number(one) <= most) ?? Math.min(most, Math.max(least, 0)),
  );
}

function readBounded(written: string, { decimal }: Convention, bounds: Bounds): Reading<Big> {
  const reading = readNumber(written, decimal);
  if (!reading.value) return readNumber(written, decimal, exampleWithin(bounds));
  const { currency, digits } = numberParts(written);
  const mayBeThousands = bounds.currency && digits.at(-4) === decimal && decimalMarkIn(digits) === 'ambiguous';
  return (
    outOfBounds(reading.value, currency, bounds) ?? (mayBeThousands ? threeDecimalsWarning(reading.value) : reading)
  );
}

/** An exact number: money or a quantity. */
export const decimal = (bounds: Bounds = {}): Kind<Big> =>
  kind((written, convention) => readBounded(written, convention, bounds), {
    conventionAspect: 'decimal',
    content: bounds.currency ? 'money' : undefined,
    size: 'medium',
  });

function readHours(written: string, convention: Convention, bounds: Bounds): Reading<Big> {
  const exact = hoursInDuration(written);
  if (!exact) return readBounded(written, convention, { example: 7.5, ...bounds });
  const value = exact.round(bounds.decimals ?? decimalsOf(exact));
  const rounded = t(
    `Tiden er afrundet til ${formatNumber(value, 'da')} timer.`,
    `The time was rounded to ${formatNumber(value, 'en')} hours.`,
  );
  return (
    outOfBounds(value, undefined, bounds) ??
    (value.eq(exact) ? { value } : withNote(value, 'number.hours-rounded', rounded))
  );
}

/** A number of hours, which may be written with minutes: `160:30`. */
export const hours = (bounds: Bounds = {}): Kind<Big> =>
  kind((written, convention) => readHours(written, convention, bounds), { ...decimal(), takesDurations: true });

export const count = (most?: number, least = 0): Kind<number> =>
  kind(
    (written, convention) => {
      const { value, problem } = readBounded(written, convention, { decimals: 0, least, most });
      return { value: value?.toNumber(), problem };
    },
    { conventionAspect: 'decimal', size: 'short' },
  );

const unknownOptionMessage = (options: readonly Option[]): Wording => {
  const labels = inEachLanguage((language) => options.map(({ label }) => label[language]).join(' / '));
  return t(
    `Klarfil kender ikke værdien. Brug en af disse: ${labels.da}.`,
    `Klarfil does not recognise the value. Use one of these: ${labels.en}.`,
  );
};

function optionReader<Value extends string>(options: readonly Option<Value>[]) {
  let find: ((text: string) => Value | undefined) | undefined;
  return (written: string) => {
    find ??= lookupByName(
      options.map(({ value, label, aliases = [] }) => [value, [value, label.da, label.en, ...aliases]]),
    );
    return find(written);
  };
}

/** One of a list, by name or by code. A long list passes its own error, since the default names every option. */
export function choice<const Value extends string>(
  options: readonly Option<Value>[],
  unknown = { code: 'choice.unknown', message: unknownOptionMessage(options) },
): Kind<Value> {
  const find = optionReader(options);
  return kind(
    (written) => {
      const value = find(written);
      return value === undefined ? rejected(unknown.code, unknown.message) : { value };
    },
    { options },
  );
}

const yesNoOptions: readonly Option[] = [
  { value: 'ja', label: t('Ja', 'Yes'), aliases: ['sandt', 'sand', 'true', '1', 'j', 'y', 'x'] },
  { value: 'nej', label: t('Nej', 'No'), aliases: ['falsk', 'false', '0', 'n'] },
];
const findYesNo = optionReader(yesNoOptions);

export const yesNo: Kind<boolean> = kind(
  (written) => {
    const answer = findYesNo(written);
    return answer ? { value: answer === 'ja' } : rejected('choice.unknown', unknownOptionMessage(yesNoOptions));
  },
  { options: yesNoOptions },
);

import { damagedName, damagedWords, dateInPlaceOfNumber } from '@/lib/values/damaged-text';
import { shortenedBySpreadsheet, withoutZeroDecimals } from '@/lib/values/identifier';
import {
  isNotAvailable,
  isNullWord,
  isNullWordInName,
  isSpreadsheetError,
  notAvailable,
  spreadsheetError,
} from '@/lib/values/placeholder';
import type { Problem } from '@/lib/values/problem';
import { tidy, type Reading } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import type { Kind, TextRole } from './kinds';

// What a cell's text means before its field reads it: what spreadsheets and exports do to any kind of value.

const isName = ({ role }: Kind) => role === 'name' || role === 'title';
const isCode = ({ role, conventionAspect }: Kind) => !conventionAspect && (!role || role === 'address-number');

/** Whether an option is spelt so, whatever the case. */
const isOption = ({ options = [] }: Kind, text: string) =>
  options.some(({ value, label, aliases = [] }) =>
    [value, label.da, label.en, ...aliases].some((name) => name.toLowerCase() === text.toLowerCase()),
  );

/** Most texts need no cleaning, and one test is faster than all the others. */
const isPlain = (text: string) => /^(?![ (<[\\]|n[aou]|un)[ -~À-ž]*(?<! |[.,]00?)$/i.test(text);

/** The text that a field reads: nothing invisible, empty for `NULL` and its like, and `7` for a code saved as `7.0`. */
export function cellText(kind: Kind, written: string): string {
  if (isPlain(written)) return written;
  const text = tidy(written);
  if ((isName(kind) ? isNullWordInName(text) : isNullWord(text)) && !isOption(kind, text)) return '';
  return isCode(kind) ? withoutZeroDecimals(text) : text;
}

/** Options are matched without punctuation, so S/O would be Somalia. */
const isTwoInitials = (text: string) => /^\p{L} ?[-/\\] ?\p{L}\.?$/u.test(text);

/** The error for a text that stands in place of a value. */
export function placeholderError(kind: Kind, text: string): Problem | undefined {
  if (isSpreadsheetError(text)) return spreadsheetError;
  // An e-mail field has its own message for N/A.
  if (text.length > 6 || kind.content === 'email') return undefined;
  const isMissing = isNotAvailable(text, !isName(kind)) || (kind.options && isTwoInitials(text));
  return isMissing && !isOption(kind, text) ? notAvailable : undefined;
}

/** Numbers have their own check, since an amount in E-notation may be whole. */
export const lostDigitsError = (kind: Kind, text: string): Reading<never> | undefined =>
  kind.conventionAspect ? undefined : shortenedBySpreadsheet(text);

const mayBeMissing: Problem = {
  code: 'value.not-available',
  severity: 'warning',
  message: t(
    'NA betyder ofte, at værdien mangler. Lad feltet stå tomt, hvis der ingen er.',
    'NA often means that the value is missing. Leave the field empty if there is none.',
  ),
};

const damageChecks: Record<TextRole, (text: string) => Problem | undefined> = {
  name: damagedName,
  title: damagedWords,
  words: damagedWords,
  'address-number': dateInPlaceOfNumber,
};

/** A warning for a text that its field accepts, but that looks damaged. */
export function damageWarning(kind: Kind, text: string): Problem | undefined {
  if (text === 'NA' && isCode(kind) && !kind.options) return mayBeMissing;
  return kind.role && damageChecks[kind.role](text);
}

import Big from 'big.js';
import { yesNo } from '@/lib/core/fields/kinds';
import type { Field } from '@/lib/core/fields/table';
import type { Place } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { days } from '../fields/days';
import { details } from '../fields/details';
import { enrolments } from '../fields/enrolments';
import { subjects } from '../fields/subjects';

const { schoolName, schoolNumber } = details.fields;
const sfi = { label: t('SFI', 'SFI'), kind: yesNo, need: 'always' } as const;
const declared = { schoolName, schoolNumber, sfi, ...days.fields, ...subjects.fields, ...enrolments.fields };

export type Key = keyof typeof declared;
export const fields: Readonly<Record<Key, Field>> = declared;

/** An enrolment, a subject or a day, from a draft or from a list. One set of rules and one comparison serve both. */
export interface Entry {
  /** The text as written in a list. In a draft, an unreadable value aborts the calling rule. */
  text(key: Key): string | undefined;
  at(key: Key): Place;
  /** An enrolment's subjects, or a subject's days. */
  readonly parts: readonly Entry[];
}

export interface Entries {
  readonly enrolments: readonly Entry[];
  readonly subjects: readonly Entry[];
  readonly days: readonly Entry[];
}

export function listText(value: unknown): string | undefined {
  if (value instanceof Big) return value.toFixed();
  if (typeof value === 'boolean') return value ? 'J' : 'N';
  return typeof value === 'string' ? value : undefined;
}

/** A GUID is the same in either case. */
export const idOf = (entry: Entry): string => (entry.text('id') ?? '').toUpperCase();

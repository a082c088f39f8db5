import { summaryText } from '@/lib/core/results/summary';
import type { CalendarDate } from '@/lib/values/calendar';
import { inEachLanguage, type Wording } from '@/lib/values/wording';

export type Phrase = Wording | string;

/** Joins the phrases that are present. */
export const joinPhrases = (phrases: readonly (Phrase | false | undefined)[], between = ' · '): Wording =>
  inEachLanguage((language) =>
    phrases.flatMap((phrase) => (phrase ? summaryText(phrase, language) : [])).join(between),
  );

export const labelled = (label: Phrase, value: Phrase | undefined): Wording | undefined =>
  value ? joinPhrases([label, value], ': ') : undefined;

export const monthText = (date: CalendarDate): string => `${date.slice(5, 7)}/${date.slice(0, 4)}`;

export const cprText = (cpr: string): string => cpr.replace(/^(\d{6})(\w{4})$/, '$1-$2');

export const personText = ({ cpr, name }: { cpr: string; name?: string }): string =>
  `${cprText(cpr)} ${name ?? ''}`.trim();

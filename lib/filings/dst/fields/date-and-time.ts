import type { DateAndTime } from '@/lib/core/fields/import-options';

// Care systems often export a visit's date and its times of day as separate columns.

const dateWords = ['dato', 'date', 'dag', 'day'];
const timeWords = ['tid', 'tidspunkt', 'klokkeslæt', 'klokken', 'kl', 'time'];

/** "Startdato" and "Dato start". */
const headers = (sides: readonly string[], words: readonly string[]) => [
  ...new Set(sides.flatMap((side) => words.flatMap((word) => [side + word, word + side]))),
];

const headersOf = (...sides: string[]): DateAndTime => ({
  dates: headers(sides, dateWords),
  times: headers(sides, timeWords),
});

export const startColumns = headersOf('start', 'fra', 'from', 'ankomst', 'besøgs', 'besøg', 'visit', '');
export const endColumns = { ...headersOf('slut', 'end', 'til', 'to', 'afgangs', 'afgang'), follows: 'start' };

import { monthNumber } from './date';
import type { Problem } from './problem';
import { t } from './wording';

// Signs that a text was changed on its way here. None is certain, so each is a warning.

const lettersLost: Problem = {
  code: 'text.letters-lost',
  severity: 'warning',
  message: t(
    'Spørgsmålstegnet står nok for et bogstav, der gik tabt, da filen blev gemt. Ret teksten, eller gem originalen som xlsx eller CSV UTF-8.',
    'The question mark probably stands for a letter that was lost when the file was saved. Correct the text, or save the original as xlsx or CSV UTF-8.',
  ),
};

const symbolAmongLetters: Problem = {
  code: 'text.symbol-among-letters',
  severity: 'warning',
  message: t(
    'Der står et fremmed tegn blandt bogstaverne. Filen kan være læst med et forkert tegnsæt. Tjek teksten.',
    'There is a stray symbol among the letters. The file may have been read with the wrong character set. Check the text.',
  ),
};

/** Leaves out what real names have: emoji with ® and ™, € and the acute accent that is typed for an apostrophe. */
const symbol = String.raw`(?![\0-\x7f´€№℠\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}])[\p{S}\p{No}¶§†‡‰ˆˇ]`;
const otherAlphabet = String.raw`[\p{Script=Greek}\p{Script=Cyrillic}]`;
const straySymbol = new RegExp(
  [
    String.raw`\p{L}${symbol}|${symbol}\p{L}`,
    String.raw`\p{Script=Latin}${otherAlphabet}|${otherAlphabet}\p{Script=Latin}`,
    // These are ordinary at the start or the end of a word.
    String.raw`\p{L}[¿¡]|\p{L}[‚„‹›ºª©®™#$%*<=>^{|}~\\]\p{Ll}`,
  ].join('|'),
  'u',
);
const abbreviationsWithSymbols = /\b[Nn]°|(?<!\p{L})[ck]?m[²³]|°[CF]\b|\bCO[₂²]|\S+:\/\/\S+/gu;

/** In a title or a sentence, a question mark may end a word. */
export function damagedWords(text: string): Problem | undefined {
  if (/^[\w .,'&/À-ÖØ-öø-ž-]*$/.test(text)) return undefined;
  const words = text.replace(abbreviationsWithSymbols, ' ');
  if (/\?\p{L}|(?:^|\s)\?\?/u.test(words)) return lettersLost;
  return straySymbol.test(words) ? symbolAmongLetters : undefined;
}

/** A field for a person's name may hold a company's, such as "Hvem? ApS". */
const endsInLegalForm = /\s(?:ApS|[AIKP]\/S|IVS|AB|AS|B\.?V\.?|GmbH|Ltd\.?|LLC|Inc\.?|Oy)$/i;

/** No person or town has a question mark in its name. */
export const damagedName = (text: string): Problem | undefined =>
  text.includes('?') && !endsInLegalForm.test(text) ? lettersLost : damagedWords(text);

const madeIntoDate: Problem = {
  code: 'text.made-into-date',
  severity: 'warning',
  message: t(
    'Regnearket ser ud til at have lavet nummeret om til en dato, som det gør med fx 2-4. Skriv det rigtige nummer.',
    'The spreadsheet seems to have turned the number into a date, as it does with 2-4. Enter the real number.',
  ),
};

/** A short year needs its zeros, since 2/4/25 is a house, a stair and a door in Austria. */
const numericDate =
  /^(?:(?:19|20)\d\d([-./])\d\d?\1\d\d?|\d\d?([-./]) ?\d\d?\2 ?(?:19|20)\d\d|(?=0|...0)\d\d([-./])\d\d\3\d\d)(?:[ T]\d\d?[:.]\d\d.*)?$/;
const dateWithMonthName = /^(?:\d\d?[-./ ]+(\p{L}{3,})\.?(?:[-./ ]+\d{2,4})?|(\p{L}{3,})[-./ ]+\d{1,4})$/u;
const isMonth = (name: string) => monthNumber(name) > 0 || /^(?:mär|mrz|mrt|mai|mei|dez|des)$/i.test(name);

/** For a house number, a floor or a door. */
export function dateInPlaceOfNumber(text: string): Problem | undefined {
  const [, after, before] = dateWithMonthName.exec(text) ?? [];
  const month = after ?? before;
  return numericDate.test(text) || (month && isMonth(month)) ? madeIntoDate : undefined;
}

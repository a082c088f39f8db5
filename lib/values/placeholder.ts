import type { Problem } from './problem';
import { t } from './wording';

// Texts that stand where a value is missing.

const spreadsheetErrors = [
  // Most errors have this shape in every language: #REF!, #VÆRDI!, #DIV/0!, #¿NOMBRE?, #SPILL!, #ERROR!.
  /^#[¡¿]?\p{Lu}[\p{Lu}\p{M}_. ]+(?:\/0)? ?[!?]$/u,
  // "Not available" is mostly two initials: #N/A, #I/T, #N/B, #N/D. Bloomberg adds a reason.
  /^#\p{L}\/\p{L}[!?]?$|^#N\/A /iu,
  // The rest cannot be told from a tag or an order number by shape.
  /^#(?:NV|NA|ND|SAKNAS|PUUTTUU|YOK|HIÁNYZIK|NEDOSTUPNÝ|NENÍ_K_DISPOZICI|GETTING_DATA|HENTER_DATA|FMT)$/iu,
  /^#(?:(?:error|fejl|fehler|deleted|slettet)!?|(?:ref|reference|value|værdi|num|null|type|(?:div|division)\/0)!|(?:name|navn)\?)$/iu,
  // A column that was too narrow for its number.
  /^#{3,}$/,
];
const libreOfficeError = /^(?:Err|Error|Errore|Erro|Fejl|Fehler|Feil|Fel|Fout|Virhe|Błąd|Chyba|Hiba) ?: ?[57]\d\d$/iu;

export const isSpreadsheetError = (text: string): boolean =>
  text[0] === '#' ? spreadsheetErrors.some((pattern) => pattern.test(text)) : libreOfficeError.test(text);

export const spreadsheetError: Problem = {
  code: 'text.spreadsheet-error',
  severity: 'error',
  message: t(
    'Det er en fejlmeddelelse fra regnearket. Skriv den rigtige værdi.',
    'This is an error message from the spreadsheet. Enter the real value.',
  ),
};

/** N/A, I/T, i/a and the like. With `dotted`, also N.A. and k.A., which in a name may be initials. */
export const isNotAvailable = (text: string, dotted: boolean): boolean =>
  /^(?:n ?[/\\] ?[abdv]|i ?\/ ?[at]|k\/a)\.?$/i.test(text) ||
  (dotted && /^(?:[nik]\. ?a|i\. ?t|n\. ?d|n\.v\.t)\.?$/i.test(text));

export const notAvailable: Problem = {
  code: 'value.not-available',
  severity: 'error',
  message: t(
    'Teksten betyder, at værdien mangler. Skriv den rigtige værdi, eller lad feltet stå tomt, hvis der ingen er.',
    'This text says that the value is missing. Enter the real value, or leave the field empty if there is none.',
  ),
};

// Several in a row come from joining empty columns, as in a whole name of "NULL NULL".
const nullWords = /^(?:(?:null|\\N|none|nan|NaT|undefined|<NA>|[(<[]null[)>\]])(?:,? |$))+$/i;
const nullWordsInNames = /^(?:(?:NULL|null|\\N|nan|undefined)(?:,? |$))+$/;

/** What databases and programs write for an empty cell. */
export const isNullWord = (text: string): boolean => nullWords.test(text);

/** Stricter, since Null and Nan are people's names, and None is a town. */
export const isNullWordInName = (text: string): boolean => nullWordsInNames.test(text);

import type { EncodingId } from '@/lib/values/encodings';
import { decodeCodePage } from './code-page';

// A list of names is too short and too mixed for statistics alone. But the wrong code page seldom gives words that
// any one language could spell.

/** The letters beyond ASCII of Europe's Latin alphabets. Words in the first two are not foreign. */
const alphabets = [
  'æøåé', // Danish and Norwegian
  'äöåüéß', // German, Swedish and Finnish
  'àâçéèêëîïôûùœ', // French and Dutch
  'áéíóúñü', // Spanish
  'áâãàçéêíóôõú', // Portuguese
  'àèéìòù', // Italian
  'áéíóúýðþæöø', // Icelandic and Faroese
  'ąćęłńóśźż', // Polish
  'áčďéěíňóřšťúůýžäľôĺŕ', // Czech and Slovak
  'čćđšž', // Croatian and Slovene
  'áéíóöőúüű', // Hungarian
  'ăâîşţ', // Romanian
  'ąčęėįšųūž', // Lithuanian
  'āčēģīķļņšūž', // Latvian
  'äöõüšž', // Estonian
  'çğıİöşüâ', // Turkish
].map((letters) => new RegExp(`^[a-z${letters}${letters.toUpperCase()}]+$`, 'iu'));

const otherScripts = [/^\p{Script=Cyrillic}{3,}$/u, /^\p{Script=Greek}{3,}$/u];

/** Letters in places where no language has them, each with a name that was misread so. */
const misplaced = [
  /[iou][æø]|ø[íá]|æ[aiou]|^æ$/iu, // Petroviæ, Jiøí
  /^ð|[^aeiouyáéíóúýæöørgf]ð|oð(?:an|lu)/iu, // Ðiauliai, Doðan
  /þ(?![aeiouyáéíóúýæörvj])|[yiý]þ[aei]|^ý[^rm]/iu, // Ayþe, Ýzmir
  /[^aeiou]ë|[^aeou]ï|[aeiou]ė/iu, // Klaipëda, Noėl
  /ñ(?![aeiouáéíóú])|ń[aeiou]/iu, // Gdañsk, Muńoz
  /[òìù].|^[èòì].|è[aeiou]/iu, // Zdenìk, Kuèera
];

/** Signs that stand beside words and numbers, and those that may also stand inside a word. */
const [signs, joiners] = [/[€£§½°²³®©™«»“”„‘…•·]/u, /[\u00a0–—’´]/u];

/** What a word adds to the cost of a reading. */
const [ODD, FOREIGN, MISSPELT] = [0.25, 1, 6];

function costOfWord(word: string): number {
  const hasMixedCase = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word.replace(/[a-z](?=[A-Z])|ß/g, ''));
  if (hasMixedCase) return MISSPELT;
  if (word.length === 1 && !/[øåáàé]/i.test(word)) return MISSPELT / 2;
  const alphabet = alphabets.findIndex((letters) => letters.test(word));
  if (alphabet < 0) return otherScripts.some((script) => script.test(word)) ? FOREIGN : MISSPELT;
  const place = misplaced.some((pattern) => pattern.test(word)) ? 2 * FOREIGN : 0;
  return place + (alphabet < 2 ? 0 : FOREIGN) + (/^\p{Ll}/u.test(word) ? ODD : 0);
}

function costOfSign(sign: string, word: string): number {
  if (!signs.test(sign)) return MISSPELT;
  // A single letter goes well with a sign, as in "m²" and "Nº".
  if (word.length > 1) return 2 * FOREIGN;
  return /[€§]/.test(sign) ? 0 : ODD;
}

function costOf(token: string): number {
  const parts = token.replace(/[ºªµ]/g, '°').split(joiners);
  let cost = parts.length > 1 && parts.some(Boolean) ? FOREIGN + ODD : 0;
  for (const part of parts) {
    const [, before = '', word = '', after = ''] = /^(\P{L}*)(.*?)(\P{L}*)$/su.exec(part) ?? [];
    for (const sign of before + after) cost += costOfSign(sign, word);
    if (/[\u0080-\uffff]/.test(word)) cost += costOfWord(word);
  }
  return cost;
}

const wordsJudged = 500;
const isInWord = (byte = 0) => byte >= 0x80 || ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a);

/** The first distinct words that have a byte beyond ASCII, with a space between them. */
export function accentedWords(bytes: Uint8Array): Uint8Array {
  const words = new Map<string, number[]>();
  for (let at = 0, seen = 0; at < bytes.length && words.size < wordsJudged && seen < 100 * wordsJudged; at++) {
    if ((bytes[at] ?? 0) < 0x80) continue;
    let start = at;
    while (isInWord(bytes[start - 1]) && at - start < 40) start--;
    while (isInWord(bytes[at]) && at - start < 80) at++;
    const word = [...bytes.subarray(start, at), 0x20];
    words.set(word.join(), word);
    seen++;
  }
  return Uint8Array.from([...words.values()].flat());
}

/** The encodings that spell those words best, one for each different text, in the order given. */
export function bestSpelt(words: Uint8Array, ids: readonly EncodingId[]): { ids: EncodingId[]; isForeign: boolean } {
  const readings = ids
    .map((id) => ({ id, text: decodeCodePage(words, id) }))
    .filter(({ text }, at, all) => all.findIndex((one) => one.text === text) === at)
    .map(({ id, text }) => ({ id, cost: text.split(' ').reduce((cost, word) => cost + costOf(word), 0) }));
  const least = Math.min(...readings.map(({ cost }) => cost));
  return { ids: readings.flatMap(({ id, cost }) => (cost === least ? id : [])), isForeign: least >= FOREIGN };
}

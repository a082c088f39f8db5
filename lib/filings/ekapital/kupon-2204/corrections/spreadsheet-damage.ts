import { describingKeys, entryFrom, isAmountKey, ownerIn, securityIn, type Entry } from '../entry';

// A spreadsheet drops leading zeros, shortens long numbers, and saves some letters as question marks. Such a text would
// look like a change, and be taken back in a form that was never filed.

const shortened = /^\d(?:[.,]\d+)?E\+\d+$/i;
const notInWindows1252 = /[^\0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/gu;

const withPoint = (text: string) => Number(text.replace(',', '.'));

/** The worst that a spreadsheet makes of a text. */
function damaged(text: string): string {
  const isLong = /^0*[1-9]\d{11,}$/.test(text) || shortened.test(text);
  if (isLong) return withPoint(text).toExponential(5);
  return /^\d+$/.test(text) ? text.replace(/^0+(?=\d)/, '') : text.replace(notInWindows1252, '?');
}

const mayBeDamaged = (text: string) => /^(?:0|[1-9]\d{0,10})$/.test(text) || shortened.test(text) || text.includes('?');

/** The entries that may tell what one has lost, the closest first. */
function scopesOf(entry: Entry): string[] {
  const [owner, depot, security] = [ownerIn(entry), entry.depotNumber, securityIn(entry)].map(damaged);
  return [
    [owner, depot, security],
    [owner, depot, ''],
    ['', depot, security],
    [owner, '', ''],
  ].map((parts) => parts.join('\n'));
}

/** Gives a resaved entry its texts back, where intact entries of the same owner or depot show what they were. */
export function repairerFrom(intact: readonly Entry[]): (entry: Entry) => Entry {
  const originals = new Map<string, Set<string>>();
  for (const entry of intact) {
    const scopes = scopesOf(entry);
    for (const key of describingKeys) {
      const saved = entry[key] && damaged(entry[key]);
      if (!mayBeDamaged(saved)) continue;
      for (const place of scopes.map((scope) => [scope, key, saved].join('\n')))
        originals.set(place, (originals.get(place) ?? new Set<string>()).add(entry[key]));
    }
  }

  return (entry) => {
    const scopes = scopesOf(entry);
    return entryFrom((key) => {
      if (isAmountKey(key) || !mayBeDamaged(entry[key])) return entry[key];
      const found = scopes.map((scope) => originals.get([scope, key, damaged(entry[key])].join('\n'))).find(Boolean);
      const [only, another] = found ?? [];
      return only !== undefined && another === undefined ? only : entry[key];
    });
  };
}

/** The first field with a number that has lost digits, such as 1,23457E+11. */
export const shortenedKeyIn = (entry: Entry) => describingKeys.find((key) => shortened.test(entry[key]));

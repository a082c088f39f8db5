import { encodingIds, westernEncodings, type EncodingId } from '@/lib/values/encodings';
import { accentedWords, bestSpelt } from './spelling';

const usual = 'windows-1252';
/** A Danish list of French or Spanish names is likelier than a Czech or Baltic file that looks like one. */
const usualWeight = 2;

const libraryName = (id: EncodingId) => (id === 'macintosh' ? 'macroman' : id);

/** For text that a Danish program wrote, such as a finished file or the names in a zip. */
export const westernCodePage = (bytes: Uint8Array): EncodingId =>
  bestSpelt(accentedWords(bytes), westernEncodings).ids[0] ?? usual;

/** The code page that spells a file's words best. Where several do, as for "Aydın" and "Aydýn", language models decide. */
export async function detectCodePage(bytes: Uint8Array): Promise<EncodingId> {
  const words = accentedWords(bytes);
  const { ids, isForeign } = bestSpelt(words, encodingIds);
  if (ids.length < 2 || !isForeign) return ids[0] ?? usual;

  const { detectAll } = await import('jschardet');
  // The library prints a warning if it may not fall back on Windows-1252.
  const guesses = detectAll(words, { minimumThreshold: 0, detectEncodings: [usual, ...ids.map(libraryName)] });
  const confidenceIn = (id: EncodingId) =>
    (guesses.find(({ encoding }) => encoding?.toLowerCase().replace('ibm', 'cp') === libraryName(id))?.confidence ??
      0) * (id === usual ? usualWeight : 1);
  return ids.toSorted((a, b) => confidenceIn(b) - confidenceIn(a))[0] ?? usual;
}

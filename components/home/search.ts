import type { Filing } from '@/lib/core/definition/filing';
import { fold } from '@/lib/values/fold';
import type { Wording } from '@/lib/values/wording';

export type CatalogueEntry = Pick<Filing, 'id' | 'title' | 'purpose' | 'authority' | 'gives'>;

const wordsOf = (...texts: (string | Wording)[]) =>
  texts
    .flatMap((text) => (typeof text === 'string' ? text : [text.da, text.en]))
    .flatMap((text) => [text, ...text.split(/[\s-]+/)])
    .map(fold);

/** How well one folded word matches, from 0 for a whole name or number. It is -1 for no match. */
function rankOf({ id, title, purpose, authority }: CatalogueEntry, typed: string): number {
  const [names, texts] = [wordsOf(id, title), wordsOf(purpose, authority)];
  return [
    names.includes(typed),
    names.some((word) => word.startsWith(typed)),
    texts.includes(typed),
    names.some((word) => word.includes(typed)),
    texts.some((word) => word.startsWith(typed)),
    texts.some((word) => word.includes(typed)),
  ].indexOf(true);
}

/** The filings that have every word of the search, in either language, the best match first. */
export function searchFilings(filings: readonly CatalogueEntry[], search: string): CatalogueEntry[] {
  const words = search.split(/\s+/).map(fold).filter(Boolean);
  return filings
    .map((filing) => ({ filing, ranks: words.map((word) => rankOf(filing, word)) }))
    .filter(({ ranks }) => !ranks.includes(-1))
    .map(({ filing, ranks }) => ({ filing, rank: ranks.reduce((sum, rank) => sum + rank, 0) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ filing }) => filing);
}

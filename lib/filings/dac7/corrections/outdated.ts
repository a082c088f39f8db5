import type { Data } from '@/lib/core/draft/data';
import { fold } from '@/lib/values/fold';
import type { Dac7 } from '../filing';
import { displayName, type Seller } from '../model/report';
import { archivedSellerId, changesOf, historyOf } from './changes';
import { nameKey, tinKeys } from './match';

/** Two records that share one of these are about the same seller. */
const identitiesOf = (seller: Seller) => [
  ...tinKeys(seller),
  nameKey(seller),
  ...(seller.sellerId ? [`${seller.sellerId}\n${fold(displayName(seller))}`] : []),
];

/**
 * The sellers whose first statement no longer holds. The answer is the same before and after a correction is filed.
 * One who is deleted and added again is corrected, and one who is new in a correction has had no statement.
 */
export function outdatedSellers(data: Data<Dac7>): { corrected: ReadonlySet<Seller>; withdrawn: readonly Seller[] } {
  if (data.previous.length === 0) return { corrected: new Set(), withdrawn: [] };
  const { current, gone } = changesOf(data).sellers;
  const deleted = [...historyOf(data).deletedSellers, ...gone].map(({ document: { id, content } }) => ({
    ...content,
    sellerId: archivedSellerId(data, id),
  }));

  const onceDeleted = new Set(deleted.flatMap(identitiesOf));
  const corrected = current.filter(
    ({ content, filed, differences }) =>
      differences.length > 0 ||
      filed?.document.type === 'OECD2' ||
      identitiesOf(content).some((identity) => onceDeleted.has(identity)),
  );

  // A seller may have been deleted more than once, and only the latest record counts.
  const later = new Set(current.flatMap(({ content }) => identitiesOf(content)));
  const withdrawn = deleted.toReversed().filter((seller) => {
    const identities = identitiesOf(seller);
    const isLatest = !identities.some((identity) => later.has(identity));
    for (const identity of identities) later.add(identity);
    return isLatest;
  });
  return { corrected: new Set(corrected.map(({ content }) => content)), withdrawn: withdrawn.reverse() };
}

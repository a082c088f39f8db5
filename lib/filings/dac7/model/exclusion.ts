import { euMemberStates } from '@/lib/values/country';
import type { Exclusion } from '../fields/exclusion';
import { totalCount, type Seller } from './report';
import type { SellerRow } from './sums';

// Whether a mark in `Undtaget` leaves a seller out.

export const lettingsLimit = 2000;

export const lettingsOf = ({ activities }: Seller): number =>
  totalCount(activities.flatMap(({ kind, quarters }) => (kind === 'property' ? quarters : [])));

/** Parts of Finland and France that are in the EU, but have country codes of their own. */
const euRegions = new Set(['AX', 'GF', 'GP', 'MF', 'MQ', 'RE', 'YT']);

const isInEu = (country = '') => euMemberStates.has(country) || euRegions.has(country);

/** An address, a tax number or a permanent establishment in the EU may each make a seller resident there. */
export const hasTieToEu = ({ residences, addresses, establishments, tins, activities }: Seller): boolean =>
  [residences, addresses, establishments].some((places) => places.some(({ country }) => isInEu(country))) ||
  tins.some(({ number, issuer }) => number && isInEu(issuer)) ||
  activities.some(({ property }) => isInEu(property?.address.country));

export const hasAllCountries = ({ residences, activities }: Seller): boolean =>
  residences.length > 0 && activities.every(({ property }) => !property || property.address.country);

export const canApply = (mark: Exclusion, seller: Seller): boolean =>
  mark === 'outside-eu' ? !hasTieToEu(seller) : seller.type !== 'person';

/** The mark is about the seller, so it counts from any of the seller's rows. */
export const excludingRowOf = (rows: readonly SellerRow[], seller: Seller): SellerRow | undefined =>
  rows.find(({ known: { exclusion } }) => exclusion && canApply(exclusion, seller));

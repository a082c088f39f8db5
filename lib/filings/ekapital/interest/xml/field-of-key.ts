import type { Key } from '../systems';

/** The layout's keys that are worked out from a field of another name. */
export const fieldOfKey: Readonly<Record<string, Key>> = {
  residentCvr: 'holderNumber',
  town: 'city',
  houseNumber: 'building',
  houseLetter: 'building',
  isComplete: 'isIncomplete',
  unknown: 'holderKind',
  irrelevant: 'holderKind',
};

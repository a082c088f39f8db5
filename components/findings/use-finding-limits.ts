import { useState } from 'react';

/** How many findings of each kind are shown before the user asks for more. */
export const initialLimit = 5;
const pageSize = 100;

export function useFindingLimits() {
  const [limits, setLimits] = useState<Record<string, number>>({});
  return {
    limits,
    showMore: (kind: string) => setLimits({ ...limits, [kind]: (limits[kind] ?? initialLimit) + pageSize }),
  };
}

import { useState } from 'react';

/** How many findings of each kind are shown before the user asks for more. */
export const atFirst = 5;
const atATime = 100;

export function useShown() {
  const [shown, setShown] = useState<Record<string, number>>({});
  return { shown, showMore: (kind: string) => setShown({ ...shown, [kind]: (shown[kind] ?? atFirst) + atATime }) };
}

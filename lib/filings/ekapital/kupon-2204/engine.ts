import { defineEngine } from '@/lib/core/engine/engine';
import { example } from './example';
import { filing, type Kupon } from './filing';
import { headline, reconcile } from './headline';
import { next } from './next';
import { recoverFile } from './register';
import { rules } from './rules';
import { summarise } from './summary';
import { write } from './write';

export const engine = defineEngine<Kupon>({
  filing,
  consequences: [
    // Co-owners have the same amounts, and an error in one's row leaves the other alone.
    {
      table: 'holdings',
      codes: ['kupon.not-two-owners'],
      cause: { keys: ['isin', 'securityName', 'depotNumber', 'ownerStatus'] },
      sharing: ['coupon', 'marketValue'],
    },
  ],
  rules,
  groupOf: ({ known }) => known.isin ?? known.securityName,
  example,
  headline,
  reconcile,
  summarise,
  write,
  recoverFile,
  next,
});

import { engineOf } from '../engine';
import { headcount, recordsBy } from '../review/summary';
import { isUniqueBy } from '../rules/records';
import { delivery, filing, services } from './filing';

export const engine = engineOf(filing, delivery, {
  rules: [isUniqueBy(delivery, ['cpr', 'service'], 'A citizen should stand once for each kind of training.')],
  example: [
    { cpr: '040945-9900', service: 'Genoptræning' },
    { cpr: '040945-9900', service: 'Rehabilitering' },
    { cpr: '120138-9891', service: 'Vedligeholdelsestræning' },
  ],
  measures: (records) => [...headcount(records), ...recordsBy(records, 'service', services)],
});

import { engineOf } from '../engine';
import { headcount } from '../review/summary';
import { isInThePeriod, isUniqueBy } from '../rules/records';
import { delivery, filing } from './filing';

export const engine = engineOf(filing, delivery, {
  rules: [
    isInThePeriod(delivery, 'date'),
    isUniqueBy(delivery, ['cpr', 'date'], 'A citizen should have one visit a day at most.'),
  ],
  example: [
    { cpr: '040945-9900', date: '24-02-2025' },
    { cpr: '040945-9900', date: '06-10-2025' },
    { cpr: '120138-9891', date: '13-05-2025' },
  ],
  measures: headcount,
});

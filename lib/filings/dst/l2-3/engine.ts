import { engineOf } from '../engine';
import { headcount } from '../review/summary';
import { isUniqueBy } from '../rules/records';
import { delivery, filing } from './filing';

export const engine = engineOf(filing, delivery, {
  rules: [isUniqueBy(delivery, ['cpr'], 'A resident should stand once.')],
  isStatus: true,
  example: [{ cpr: '040945-9900' }, { cpr: '120138-9891' }],
  measures: headcount,
});

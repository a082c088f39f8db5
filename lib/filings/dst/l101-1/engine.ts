import { engineOf } from '../engine';
import { headcount, recordsBy } from '../review/summary';
import { isInThePeriod, isUniqueBy } from '../rules/records';
import { areas, delivery, filing } from './filing';

const planned = { cpr: '040945-9900', supplier: '12345674', start: '04-11-2025 08:30', visitType: 'Planlagt' };

export const engine = engineOf(filing, delivery, {
  rules: [
    isInThePeriod(delivery, 'start'),
    isUniqueBy(
      delivery,
      ['cpr', 'start', 'area', 'serviceName', 'supplier', 'visitType'],
      'A service should stand once in a visit.',
    ),
  ],
  example: [
    { ...planned, area: 'Hud og slimhinder', serviceName: 'Sårpleje' },
    { ...planned, area: 'Ernæring', serviceName: 'Vejning' },
    {
      ...planned,
      cpr: '120138-9891',
      start: '21-11-2025 23:10',
      visitType: 'Akut',
      area: 'Respiration og cirkulation',
    },
  ],
  measures: (records) => [...headcount(records), ...recordsBy(records, 'area', areas)],
});

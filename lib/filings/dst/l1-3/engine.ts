import Big from 'big.js';
import { t } from '@/lib/values/wording';
import { engineOf } from '../engine';
import { secondsOf } from '../model/moments';
import { headcount, hours, prefixedLabel } from '../review/summary';
import { delivery, filing, services } from './filing';
import { rules } from './rules';

const visit = (cpr: string, day: string, from: string, to: string, service: string, visitType = 'Planlagt') => ({
  cpr,
  supplier: '12345674',
  start: `${day}-11-2025 ${from}`,
  end: `${day}-11-2025 ${to}`,
  service,
  visitType,
});

export const engine = engineOf(filing, delivery, {
  rules,
  example: [
    visit('040945-9900', '03', '09:00', '09:45', 'Praktisk hjælp'),
    visit('040945-9900', '03', '09:00', '09:20', 'Personlig pleje'),
    visit('040945-9900', '18', '10:15', '11:00', 'Praktisk hjælp', 'Erstatning'),
    visit('120138-9891', '07', '21:40', '22:05', 'Personlig pleje', 'Akut'),
    { ...visit('120138-9891', '12', '11:30', '11:35', 'Madservice'), supplier: '87654338' },
  ],
  measures(records) {
    const seconds = { personlig: 0, praktisk: 0, madservice: 0 };
    for (const row of records) seconds[row.service] += secondsOf(row);
    const [label, minutes] = [t('Timer', 'Hours'), (count: number) => new Big(count).div(60)];
    return [
      ...headcount(records),
      hours('hours', label, minutes(seconds.personlig + seconds.praktisk + seconds.madservice)),
      ...services.map((service) =>
        hours(service.value, prefixedLabel(label, service.label), minutes(seconds[service.value])),
      ),
    ];
  },
});

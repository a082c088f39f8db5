import { headerOf } from '@/lib/core/fields/table';
import { sum } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { engineOf } from '../engine';
import { headcount, hours, prefixedLabel } from '../review/summary';
import { delivery, filing, marks, timed } from './filing';
import { rules } from './rules';

const { columns } = delivery;

export const engine = engineOf(filing, delivery, {
  rules,
  consequences: [{ table: 'records', codes: ['dst.duplicate'], cause: { keys: ['supplier'] }, sharing: ['cpr'] }],
  isStatus: true,
  example: [
    { cpr: '040945-9900', supplier: '12345674', practical: '37,5', personal: '140', firstGranted: '14-08-2023' },
    { cpr: '040945-9900', supplier: '87654338', firstGranted: '14-08-2023', meals: 'ja' },
    { cpr: '120138-9891', supplier: '12345674', rehabilitation: 'ja', firstGranted: 'ukendt' },
    { cpr: '120138-9891', personal: '210', firstGranted: 'ukendt', ownHelper: 'ja' },
  ],
  measures(records) {
    const weekly = t('Timer pr. uge', 'Hours a week');
    const minutesOf = (key: (typeof timed)[number]) => sum(records.map((row) => row[key]));
    return [
      ...headcount(records),
      hours('hours', weekly, sum(timed.map(minutesOf))),
      ...timed.map((key) => hours(key, prefixedLabel(weekly, headerOf(columns[key])), minutesOf(key))),
      ...marks.map((key) => ({
        key,
        label: prefixedLabel(t('Borgere', 'Citizens'), headerOf(columns[key])),
        value: new Set(records.filter((row) => row[key]).map((row) => row.cpr)).size,
      })),
    ];
  },
});

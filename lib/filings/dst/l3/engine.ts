import { keysOf } from '@/lib/core/fields/table';
import { engineOf } from '../engine';
import { delivery, filing } from './filing';

const { columns } = delivery;

export const engine = engineOf(filing, delivery, {
  rules: [],
  example: [{ freeChoice: '41', waitingList: '12', waitingDays: '23,5' }],
  measures: (records) =>
    records.flatMap((row) => keysOf(columns).map((key) => ({ key, label: columns[key].label, value: row[key] }))),
});

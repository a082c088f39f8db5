import type { Data } from '@/lib/core/draft/data';
import { withRows, type Summary } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { addedRowsOf, reportOf } from '../model/from-draft';
import { comparisonOf } from '../model/comparison';
import { employeeName } from '../model/names';
import { quarterName } from '../model/quarter';
import { comparisonSummary } from './comparison';
import {
  amountColumns,
  employeeColumn,
  figuresOf,
  fromAmounts,
  fromHoursInBrief,
  skippedLines,
  total,
} from './workings';

export function inFile(data: Data<DaBarsel>): Summary {
  const { entries } = reportOf(data);
  return {
    title: t('Det står i filen', 'What the file says'),
    columns: [employeeColumn, t('Kvartal', 'Quarter'), ...amountColumns],
    rows: entries.map((entry) => [
      employeeName(entry, data),
      entry.period ? quarterName(entry.period) : '',
      ...figuresOf([entry]),
    ]),
    total: [total, '', ...figuresOf(entries)],
    folded: true,
  };
}

export function summarise(data: Data<DaBarsel>): Summary[] {
  const comparison = comparisonOf(data);
  const isAddedUp = addedRowsOf(data).some(({ lines }) => lines.length > 1);
  return withRows([
    inFile(data),
    ...(comparison ? [comparisonSummary(comparison)] : []),
    fromHoursInBrief(data),
    ...(isAddedUp ? [fromAmounts(data)] : []),
    skippedLines(data),
  ]);
}

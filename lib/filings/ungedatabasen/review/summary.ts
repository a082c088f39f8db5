import { withRows, type Summary } from '@/lib/core/results/summary';
import { counted, t } from '@/lib/values/wording';
import type { Input } from '../model/courses';
import { degrees } from '../model/degree';
import { grants } from '../model/grant';
import { entries } from './entries';

const linesOnScreen = 200;

export const summarise = (data: Input): Summary[] => withRows([entries(data), degrees(data), grants(data)]);

export function entrySheet(data: Input): Summary {
  const sheet = entries(data);
  if (sheet.rows.length <= linesOnScreen) return sheet;
  const count = counted(sheet.rows.length, t('linje', 'line'), t('linjer', 'lines'));
  return {
    ...sheet,
    help: t(
      `Her vises kun de første ${linesOnScreen} af ${count.da}. Hent filerne nedenfor for at få dem alle.`,
      `Only the first ${linesOnScreen} of ${count.en} are shown here. Download the files below to get them all.`,
    ),
    rows: sheet.rows.slice(0, linesOnScreen),
  };
}

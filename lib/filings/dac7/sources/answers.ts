import { t } from '@/lib/values/wording';
import type { LineType } from '../fields/codes';

/** A column's value mapping, from its values listed by line type. */
export const valuesByKind = (values: Partial<Record<LineType | 'skip', readonly string[]>>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).flatMap(([kind, texts]) => texts.map((text) => [text, kind])));

export const exportAgain = t('Hent udtrækket igen med alle kolonner.', 'Export it again with all its columns.');

export const eachLineIsOneSale = { onePerPayout: 'ja' };

import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { Folder, FilingLabel } from '@/lib/workspace/overview';

/** "DAC7 · 2025" */
export const titleOf = ({ title, period }: FilingLabel): Wording =>
  inEachLanguage((language) => [title[language], period?.[language]].filter(Boolean).join(' · '));

export function folderName({ key, reporter }: Folder): Wording {
  if (reporter) return inEachLanguage(() => [reporter.name, reporter.number].filter(Boolean).join(' · '));
  return key === 'examples' ? t('Eksempler', 'Examples') : t('Uden virksomhed endnu', 'No company yet');
}

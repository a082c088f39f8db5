import { inEachLanguage, type Wording } from '@/lib/values/wording';
import type { FilingLabel } from '@/lib/workspace/overview';

/** "DAC7 · 2025" */
export const titleOf = ({ title, period }: FilingLabel): Wording =>
  inEachLanguage((language) => [title[language], period?.[language]].filter(Boolean).join(' · '));

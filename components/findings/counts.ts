import type { Severity } from '@/lib/values/problem';
import { counted, inEachLanguage, locales, t, type Wording } from '@/lib/values/wording';

/** "2 errors and 1 warning". */
export function countsInWords({ error = 0, warning = 0, note = 0 }: Partial<Record<Severity, number>>): Wording {
  const parts = [
    error > 0 && counted(error, t('fejl', 'error'), t('fejl', 'errors')),
    warning > 0 && counted(warning, t('advarsel', 'warning'), t('advarsler', 'warnings')),
    note > 0 && counted(note, t('bemærkning', 'note'), t('bemærkninger', 'notes')),
  ].filter((part) => part !== false);
  return inEachLanguage((language) =>
    new Intl.ListFormat(locales[language]).format(parts.map((part) => part[language])),
  );
}

export const toneOf = ({ error, warning }: Record<Severity, number>) =>
  error > 0 ? 'error' : warning > 0 ? 'warning' : 'success';

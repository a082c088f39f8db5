import { danishZone } from '@/lib/values/calendar';
import { inEachLanguage, locales, type Wording } from '@/lib/values/wording';

/** Formats an ISO timestamp in Danish time. */
export const formatTimestamp = (iso: string): Wording =>
  inEachLanguage((language) =>
    new Date(iso).toLocaleString(locales[language], { dateStyle: 'long', timeStyle: 'short', timeZone: danishZone }),
  );

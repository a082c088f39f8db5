import type { Problem } from '@/lib/values/problem';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';

/** A rule of the specification that Klarfil cannot check. It is listed so that the user knows. */
export interface NotChecked {
  readonly section: string;
  readonly authorityCode?: string;
  /** The rule, as a sentence. */
  readonly rule: Wording;
  /** Why it cannot be checked, as a sentence. */
  readonly reason: Wording;
}

function citationOf({ section, authorityCode }: NotChecked): Wording {
  if (authorityCode) return t(`nr. ${authorityCode}`, `no. ${authorityCode}`);
  return /^(\d|[A-Z]\b)/.test(section) ? t(`afsnit ${section}`, `section ${section}`) : t(section, section);
}

export const notCheckedText = (notChecked: NotChecked): Wording =>
  inEachLanguage(
    (language) => `${notChecked.rule[language]} (${citationOf(notChecked)[language]}) ${notChecked.reason[language]}`,
  );

export function notCheckedNote(notChecked: NotChecked): Problem & Pick<NotChecked, 'authorityCode'> {
  const { da, en } = notCheckedText(notChecked);
  const message = t(`Ikke kontrolleret: ${da}`, `Not checked: ${en}`);
  return { code: 'rule.not-checked', severity: 'note', message, authorityCode: notChecked.authorityCode };
}

import type { Problem } from '@/lib/values/problem';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';

/** A rule of the specification that Klarfil cannot check. It is listed, so that it never passes in silence. */
export interface NotChecked {
  readonly section: string;
  readonly authorityCode?: string;
  /** The rule, as a sentence. */
  readonly rule: Wording;
  /** Why not, as a sentence. */
  readonly reason: Wording;
}

function sourceOf({ section, authorityCode }: NotChecked): Wording {
  if (authorityCode) return t(`nr. ${authorityCode}`, `no. ${authorityCode}`);
  return /^(\d|[A-Z]\b)/.test(section) ? t(`afsnit ${section}`, `section ${section}`) : t(section, section);
}

export const notCheckedText = (one: NotChecked): Wording =>
  inEachLanguage((language) => `${one.rule[language]} (${sourceOf(one)[language]}) ${one.reason[language]}`);

export function notCheckedNote(one: NotChecked): Problem & Pick<NotChecked, 'authorityCode'> {
  const { da, en } = notCheckedText(one);
  const message = t(`Ikke kontrolleret: ${da}`, `Not checked: ${en}`);
  return { code: 'rule.not-checked', severity: 'note', message, authorityCode: one.authorityCode };
}

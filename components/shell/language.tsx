'use client';

import { createContext, use, type ReactNode } from 'react';
import { t, type Language, type Wording } from '@/lib/values/wording';

const LanguageContext = createContext<Language>('da');

export function LanguageProvider({ language, children }: { language: Language; children: ReactNode }) {
  return <LanguageContext value={language}>{children}</LanguageContext>;
}

export const useLanguage = (): Language => use(LanguageContext);

/** `say(wording)` or `say('dansk', 'English')` gives the text in the page's language. */
export function useSay() {
  const language = useLanguage();
  return (...text: [Wording] | [da: string, en: string]): string =>
    (text.length === 1 ? text[0] : t(...text))[language];
}

'use client';

import { Failure } from '@/components/shell/Failure';
import { useIsHydrated } from '@/components/shell/hash';
import { hrefOf } from '@/components/shell/href';
import { LanguageProvider } from '@/components/shell/language';
import '@/components/shell/styles';

/** Shown when the frame of the page has failed too, so the language is read from the address. */
export default function GlobalError({ error }: { error: unknown }) {
  const language = useIsHydrated() && window.location.pathname.startsWith(hrefOf('en')) ? 'en' : 'da';
  return (
    <html lang={language}>
      <body>
        <title>Klarfil</title>
        <main>
          <LanguageProvider language={language}>
            <Failure error={error} />
          </LanguageProvider>
        </main>
      </body>
    </html>
  );
}

import type { ReactNode } from 'react';
import { LockGate } from '@/components/lock/LockGate';
import { t, type Language } from '@/lib/values/wording';
import { Header } from './Header';
import { fileHref } from './href';
import { LanguageProvider } from './language';
import { StartupNotices } from './StartupNotices';
import { Updates } from './Updates';
import './styles';

const notAnAuthority = t(
  'Klarfil er ikke en myndighed og sender ikke noget for dig. Det, du skriver, bliver i denne browser.',
  'Klarfil is not an authority and sends nothing for you. What you enter stays in this browser.',
);

export function Shell({ language, children }: { language: Language; children: ReactNode }) {
  return (
    <html lang={language}>
      <body>
        <link rel="icon" href={fileHref('icon.svg')} />
        <LanguageProvider language={language}>
          <Header />
          <main id="main" tabIndex={-1}>
            <StartupNotices />
            <Updates />
            <LockGate>{children}</LockGate>
          </main>
          <footer className="site-footer">
            <p>
              {notAnAuthority[language]} <a href={fileHref('licences.txt')}>{t('Licenser', 'Licences')[language]}</a>
            </p>
          </footer>
        </LanguageProvider>
      </body>
    </html>
  );
}

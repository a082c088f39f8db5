'use client';

import { useSelectedLayoutSegments } from 'next/navigation';
import { everyTab, useLock } from '@/components/lock/lock-state';
import { useHash } from './hash';
import { useLoadOnBackOrForward } from './history';
import { fileHref, hrefOf } from './href';
import { useLanguage, useSay } from './language';
import { pageTitles } from './pages';

const places = ['workspace', 'storage', 'help'] as const;

export function Header() {
  const language = useLanguage();
  const say = useSay();
  const page = useSelectedLayoutSegments().filter((segment) => /^[a-z]/.test(segment));
  const hash = useHash() ?? '';
  const isInDraft = hash.includes('draft=');
  const { status } = useLock();
  const other = language === 'da' ? 'en' : 'da';
  useLoadOnBackOrForward();

  return (
    <header className="site-header">
      <a
        className="skipnav"
        href="#main"
        onClick={(event) => {
          // The hash holds the place in the wizard, so it must not change.
          event.preventDefault();
          document.getElementById('main')?.focus();
        }}
      >
        {say('Gå til indholdet', 'Skip to the content')}
      </a>
      <a className="brand" href={hrefOf(language)}>
        <img src={fileHref('icon.svg')} alt="" width={28} height={28} />
        Klarfil
      </a>
      <div className="site-links">
        {(page[0] === 'seller' ? [] : places).map((path) => (
          <a
            key={path}
            href={hrefOf(language, path)}
            target={path === 'help' && isInDraft ? '_blank' : undefined}
            aria-current={page[0] === path ? 'page' : undefined}
          >
            {say(pageTitles[path])}
          </a>
        ))}
        <a href={hrefOf(other, ...page) + hash} lang={other} hrefLang={other}>
          {say('English', 'Dansk')}
        </a>
        {status === 'open' && (
          <button className="link-button" onClick={() => everyTab.lock()}>
            {say('Lås nu', 'Lock now')}
          </button>
        )}
      </div>
    </header>
  );
}

import { useEffect, useState } from 'react';
import { useLock } from '@/components/lock/lock-state';
import { takeFocus } from '@/components/shell/focus';
import { useIsHydrated } from '@/components/shell/hash';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { askToPersist } from '@/components/workspace/persist';

/** Where the data lives, and what the browser has promised about it. */
export function StorageInfo({ isStoring }: { isStoring: boolean }) {
  const say = useSay();
  const address = useIsHydrated() ? ` (${window.location.host})` : '';
  const isLockOn = useLock().status !== 'off';
  const [isPersisted, setPersisted] = useState(false);
  const [hasAsked, setAsked] = useState(false);
  const [isOffline, setOffline] = useState(false);

  useEffect(() => {
    if ('storage' in navigator) void navigator.storage.persisted().then(setPersisted);
    if ('serviceWorker' in navigator) void navigator.serviceWorker.ready.then(() => setOffline(true));
  }, []);

  const ask = async () => {
    setPersisted(await askToPersist());
    setAsked(true);
  };

  return (
    <Card title={say('Hvor ligger de?', 'Where is it kept?')}>
      <p>
        {say(
          `Kladder og arkiv ligger kun i denne browser, på denne computer og under denne adresse${address}. Ingen andre har en kopi.`,
          `Drafts and the archive are only in this browser, on this computer and under this address${address}. Nobody else has a copy.`,
        )}
      </p>
      <ul>
        <li>
          {say(
            'De forsvinder, hvis du rydder browserens data, og når et privat vindue lukkes.',
            "They are lost if you clear the browser's data, and when a private window is closed.",
          )}
        </li>
        <li>
          {isLockOn
            ? say(
                'De er krypteret og kan kun åbnes med låsens adgangskode.',
                "They are encrypted, and open only with the lock's passphrase.",
              )
            : say(
                'De er ikke krypteret, så længe låsen er slået fra. Den, der kan bruge din browser, kan læse dem.',
                'They are not encrypted while the lock is off. Whoever can use your browser can read them.',
              )}
        </li>
        {isStoring && (
          <li tabIndex={-1} ref={hasAsked ? takeFocus : undefined}>
            {isPersisted
              ? say(
                  'Browseren har lovet ikke at rydde dem af sig selv.',
                  'The browser has promised not to clear them by itself.',
                )
              : say(
                  'Browseren kan selv rydde dem, hvis den mangler plads, eller Klarfil ikke har været brugt længe.',
                  'The browser may clear them by itself if it is short of room, or Klarfil has not been used for long.',
                )}{' '}
            {!isPersisted &&
              hasAsked &&
              say(
                'Den sagde nej til at beholde dem. Det kan hjælpe at installere Klarfil eller gemme et bogmærke.',
                'It declined to keep them. Installing Klarfil or bookmarking it may help.',
              )}
            {!isPersisted && !hasAsked && (
              <button className="link-button" onClick={() => void ask()}>
                {say('Bed browseren om at beholde dem', 'Ask the browser to keep them')}
              </button>
            )}
          </li>
        )}
        {isLockOn && !isOffline && (
          <li>
            {say(
              'Så længe browseren ikke lader Klarfil virke uden internet, spørger hver ny side om adgangskoden.',
              'Until the browser lets Klarfil work offline, each new page asks for the passphrase.',
            )}
          </li>
        )}
        {isOffline && (
          <li>
            {say('Klarfil virker også uden internet i denne browser.', 'Klarfil also works offline in this browser.')}
          </li>
        )}
      </ul>
    </Card>
  );
}

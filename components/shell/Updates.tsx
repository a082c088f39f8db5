'use client';

import { useSelectedLayoutSegment } from 'next/navigation';
import { useEffect, useState } from 'react';
import { Alert } from './Alert';
import { useHash } from './hash';
import { fileHref } from './href';
import { useSay } from './language';

async function watchForUpdate(onWaiting: (worker: ServiceWorker) => void): Promise<void> {
  const registration = await navigator.serviceWorker.register(fileHref('service-worker.js'));
  // The first version waits for an instant too, but has no other to replace.
  const checkWaiting = () => registration.waiting && registration.active && onWaiting(registration.waiting);
  const watch = () => registration.installing?.addEventListener('statechange', checkWaiting);
  registration.addEventListener('updatefound', watch);
  watch();
  checkWaiting();
}

/** Makes the app work offline, and offers a new version once the user is outside any draft. */
export function Updates() {
  const say = useSay();
  const isInDraft = useHash()?.includes('draft=');
  // A seller's visit must leave nothing on their phone.
  const isSellers = useSelectedLayoutSegment() === 'seller';
  const [waiting, setWaiting] = useState<ServiceWorker>();
  const [isBlocked, setBlocked] = useState(false);

  useEffect(() => {
    // Without a service worker the app still works online.
    if (process.env.NODE_ENV === 'production' && !isSellers) watchForUpdate(setWaiting).catch(() => undefined);
  }, [isSellers]);
  if (!waiting || isInDraft) return null;

  const update = () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => setBlocked(true);
    navigator.serviceWorker.addEventListener('controllerchange', () => window.location.reload());
    waiting.postMessage('take-over', [port2]);
  };

  return (
    <Alert tone="note" role="status" className="update">
      {isBlocked
        ? say(
            'Luk først de andre faner med Klarfil, så intet arbejde bliver afbrudt.',
            'First close the other tabs with Klarfil, so that no work is interrupted.',
          )
        : say(
            'Der er en ny udgave af Klarfil. Dine data bevares.',
            'There is a new version of Klarfil. Your data is kept.',
          )}{' '}
      <button className="link-button" onClick={update}>
        {say('Opdatér nu', 'Update now')}
      </button>
    </Alert>
  );
}

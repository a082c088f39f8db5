'use client';

import { loadFailure } from '@/lib/values/load-failure';
import { Alert } from './Alert';
import { useIsHydrated } from './hash';
import { useSay } from './language';

/** Why the app does not start. They are in the page as it is served, and `scripts/site/startup.js` reveals them. */
export function StartupNotices() {
  const say = useSay();
  const hasStarted = useIsHydrated();
  return (
    <>
      <noscript>
        <Alert tone="error" title={say('JavaScript er slået fra', 'JavaScript is turned off')}>
          {say(
            'Klarfil laver indberetningen i din browser og kan ikke virke uden. Tillad JavaScript for denne side i browserens indstillinger, og genindlæs siden.',
            "Klarfil makes the report in your browser, and cannot work without it. Allow JavaScript for this site in the browser's settings, and reload the page.",
          )}
        </Alert>
      </noscript>
      <div className="old-browser">
        <Alert tone="error" title={say('Din browser er for gammel', 'Your browser is too old')}>
          {say(
            'Den mangler funktioner, som Klarfil bruger. Opdatér den, eller brug Chrome eller Edge 111, Firefox 121, Safari 16.4 eller nyere.',
            'It lacks features that Klarfil uses. Update it, or use Chrome or Edge 111, Firefox 121, Safari 16.4 or later.',
          )}
        </Alert>
      </div>
      {!hasStarted && (
        <div className="not-started">
          <Alert tone="error" title={say('Klarfil er ikke startet', 'Klarfil has not started')}>
            {say(loadFailure)}
          </Alert>
        </div>
      )}
    </>
  );
}

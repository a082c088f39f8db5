'use client';

import { Card } from '@/components/ui/Card';
import { isLoadFailure, loadFailure } from '@/lib/values/load-failure';
import { Collapsible } from './Collapsible';
import { takeFocus } from './focus';
import { hrefOf } from './href';
import { useLanguage, useSay } from './language';

/** What an error boundary shows in place of a screen. */
export function Failure({ error }: { error: unknown }) {
  const say = useSay();
  const language = useLanguage();
  const isLoad = isLoadFailure(error);
  return (
    <Card className="narrow-page" role="alert">
      <h1 tabIndex={-1} ref={takeFocus}>
        {isLoad
          ? say('Siden kunne ikke hentes', 'The page could not be loaded')
          : say('Siden kunne ikke vises', 'The page could not be shown')}
      </h1>
      <p>
        {isLoad
          ? say(loadFailure)
          : say(
              'Det skyldes en fejl i Klarfil, ikke noget, du har gjort. Genindlæs siden. Sker det igen, så prøv en nyere browser. Det, der er gemt, er der stadig.',
              'The cause is a fault in Klarfil, not anything that you did. Reload the page. If it happens again, try a newer browser. What has been saved is still there.',
            )}
      </p>
      <Collapsible title={say('Teknisk beskrivelse', 'Technical description')}>
        <code>{String(error)}</code>
      </Collapsible>
      <div className="actions">
        <button className="button button-primary" onClick={() => window.location.reload()}>
          {say('Genindlæs siden', 'Reload the page')}
        </button>
        <a href={hrefOf(language)}>{say('Gå til forsiden', 'Go to the front page')}</a>
      </div>
    </Card>
  );
}

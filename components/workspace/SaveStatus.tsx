import { useEffect } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { t } from '@/lib/values/wording';
import type { SaveState } from '@/lib/workspace/saver';

const states = {
  new: t('Kladden gemmes, mens du skriver.', 'The draft is saved as you type.'),
  saved: t('Kladden er gemt i denne browser.', 'The draft is saved in this browser.'),
  failed: t('Kladden er ikke gemt.', 'The draft is not saved.'),
  stale: t('Kladden er ikke gemt.', 'The draft is not saved.'),
};

export function SaveStatus({ state, isSaving }: { state: SaveState; isSaving: boolean }) {
  const say = useSay();
  return <p className="save-status">{isSaving ? say('Gemmer …', 'Saving …') : say(states[state])}</p>;
}

const warnings: Partial<typeof states> = {
  failed: t(
    'Browserens lager er fuldt eller spærret. Du kan gøre arbejdet færdigt og hente resultatet, men det forsvinder, hvis du lukker eller genindlæser siden.',
    "The browser's storage is full or blocked. You can finish the work and download the result, but it is lost if you close or reload the page.",
  ),
  stale: t(
    'Kladden er ændret eller slettet i en anden fane, så det, du skriver her, bliver ikke gemt. Genindlæs siden for at få den nyeste udgave.',
    'The draft has been changed or deleted in another tab, so what you enter here is not saved. Reload the page to get the latest version.',
  ),
};

export function SaveWarning({ state }: { state: SaveState }) {
  const say = useSay();
  useEffect(() => {
    if (state !== 'failed') return undefined;
    const askFirst = (event: Event) => event.preventDefault();
    window.addEventListener('beforeunload', askFirst);
    return () => window.removeEventListener('beforeunload', askFirst);
  }, [state]);

  const warning = warnings[state];
  return (
    warning && (
      <Alert tone="error" role="alert" title={say(states[state])} style={{ position: 'sticky', top: 0, zIndex: 2 }}>
        {say(warning)}
      </Alert>
    )
  );
}

import { useEffect, useEffectEvent, useState } from 'react';
import { useHasOpenCell } from '@/components/grid/open-cell';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { go } from '@/components/wizard/route';
import { newId } from '@/lib/values/id';
import { t } from '@/lib/values/wording';
import type { SaveState } from '@/lib/workspace/saver';
import { useLeaveGuard } from './leave-guard';
import { askToPersist } from './persist';

const notSaved = t('Kladden er ikke gemt.', 'The draft is not saved.');

const states = {
  new: t('Gemmes, mens du skriver', 'Saves as you type'),
  saved: t('Kladden er gemt', 'The draft is saved'),
  off: t(
    'Delt computer: Intet gemmes. Kladden forsvinder, når du forlader siden.',
    'Shared computer: nothing is saved. The draft is gone when you leave the page.',
  ),
  failed: notSaved,
  stale: notSaved,
};

const isStored = (state: SaveState) => state === 'new' || state === 'saved';

export function SaveStatus({ state, isSaving }: { state: SaveState; isSaving: boolean }) {
  const say = useSay();
  const hasOpenCell = useHasOpenCell();
  const pending = hasOpenCell
    ? t('Tryk Enter for at gemme cellen', 'Press Enter to save the cell')
    : isSaving && t('Gemmer …', 'Saving …');
  return <p className="save-status screen-only">{say((isStored(state) && pending) || states[state])}</p>;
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

export function SaveWarning() {
  const say = useSay();
  const { overview, session, step, refresh, fail } = useDraft();
  const { save: state, version, isExample } = overview;
  const [hasNoRoom, setNoRoom] = useState(false);
  const wouldBeLost = version > 0 && !isStored(state);
  const isWorthKeeping = state === 'saved' && version > 0 && !isExample;

  const release = useLeaveGuard(
    wouldBeLost,
    say(
      'Kladden er ikke gemt og forsvinder. Vil du forlade den?',
      'The draft is not saved, and will be lost. Leave it?',
    ),
  );
  const checkStale = useEffectEvent(() => void (document.hidden || session.checkStale().then(refresh).catch(fail)));
  useEffect(() => {
    const onVisibilityChange = () => checkStale();
    document.addEventListener('visibilitychange', onVisibilityChange);
    return () => document.removeEventListener('visibilitychange', onVisibilityChange);
  }, []);
  useEffect(() => void (isWorthKeeping && askToPersist()), [isWorthKeeping]);

  const saveCopy = async () => {
    const draft = newId();
    if (!(await session.saveCopy(draft))) return setNoRoom(true);
    release();
    go({ draft, step: step.id });
  };

  const warning = warnings[hasNoRoom ? 'failed' : state];
  return (
    warning && (
      <Alert tone="error" role="alert" className="sticky" title={say(notSaved)}>
        {say(warning)}{' '}
        {state === 'stale' && (
          <button className="link-button" onClick={() => void saveCopy().catch(fail)}>
            {say('Gem denne fanes udgave som en ny kladde', "Save this tab's version as a new draft")}
          </button>
        )}
      </Alert>
    )
  );
}

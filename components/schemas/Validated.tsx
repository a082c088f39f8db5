import { proxy } from 'comlink';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

const working = t('Laver filerne og validerer dem …', 'Making and validating the files …');

function Validation({ onRetry, children }: { onRetry: () => void; children: ReactNode }) {
  const say = useSay();
  const { session, refresh, fail } = useDraft();
  const [done, setDone] = useState<number>();
  const [result, setResult] = useState<{ isValid: boolean } | { problem: Problem }>();
  const cancel = () => void session.submissions.cancel().catch(fail);

  const start = useEffectEvent(() => {
    let isRunning = true;
    session.submissions
      .validate(proxy(setDone))
      .then(async (outcome) => {
        isRunning = false;
        // The schema's errors are now findings of the draft, which the step shows in place of the result.
        if ('problem' in outcome && outcome.problem.code === 'schema.invalid') await refresh();
        setResult(outcome);
      })
      .catch(fail);
    return () => void (isRunning && cancel());
  });
  useEffect(() => start(), []);

  if (!result) {
    return (
      <p className="busy row-actions">
        <span role="status">{say(working)}</span>
        <progress value={done} aria-label={say(working)} />
        <button className="link-button" onClick={cancel}>
          {say('Annullér', 'Cancel')}
        </button>
      </p>
    );
  }
  if (!('problem' in result)) return children;
  return (
    <Alert tone="warning" role="alert" takesFocus>
      {say(result.problem.message)}{' '}
      <button className="link-button" onClick={onRetry}>
        {say('Prøv igen', 'Try again')}
      </button>
    </Alert>
  );
}

/** Shows the result of the last build only once its files have passed the user's schema, if there is one. */
export function Validated({ children }: { children: ReactNode }) {
  const { overview } = useDraft();
  const [round, setRound] = useState(0);
  return overview.schema ? (
    <Validation key={round} onRetry={() => setRound(round + 1)}>
      {children}
    </Validation>
  ) : (
    children
  );
}

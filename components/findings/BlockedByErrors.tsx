import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { lastSteps } from '@/components/wizard/steps';
import { countsInWords } from './counts';

/** Shown in place of the result while the draft has errors. */
export function BlockedByErrors({ count }: { count: number }) {
  const say = useSay();
  const { hrefTo } = useDraft();
  return (
    <Alert tone="error" title={say(countsInWords({ error: count }))}>
      {say(
        'Resultatet kan ikke hentes, så længe der er fejl.',
        'The result cannot be downloaded while there are errors.',
      )}{' '}
      <a href={hrefTo({ step: lastSteps.findings.id })}>{say('Se og ret fejlene', 'See and correct the errors')}</a>
    </Alert>
  );
}

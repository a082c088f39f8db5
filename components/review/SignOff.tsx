import { useId, useState } from 'react';
import { FieldFrame, describedBy } from '@/components/fields/FieldFrame';
import { Alert } from '@/components/shell/Alert';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { formatTimestamp } from '@/components/shell/timestamp';
import { Card } from '@/components/ui/Card';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { lastSteps } from '@/components/wizard/steps';
import { t } from '@/lib/values/wording';
import type { Role } from '@/lib/worker/archive/sign-off';
import { hasLapsed, notSignatures, type Signed } from '@/lib/workspace/history';

const wordings = {
  preparedBy: { label: t('Udarbejdet af', 'Prepared by'), action: t('Markér som udarbejdet', 'Mark as prepared') },
  reviewedBy: { label: t('Gennemgået af', 'Reviewed by'), action: t('Markér som gennemgået', 'Mark as reviewed') },
};

const lapseOf = ({ reviewedBy }: Signed) =>
  t(
    `Gennemgangen ved ${reviewedBy?.name} er bortfaldet, fordi data er ændret siden.`,
    `The review by ${reviewedBy?.name} has lapsed, because the data has changed since.`,
  );

function useSigned(round = 0) {
  const { overview } = useDraft();
  return useWorkerQuery(async (session) => session.submissions.signOff.view(), overview.version, round);
}

function NameField({ role, signed, onSet }: { role: Role; signed: Signed; onSet: (name: string) => void }) {
  const say = useSay();
  const id = useId();
  const [name, setName] = useState('');
  const [state, setState] = useState<'untouched' | 'empty' | 'changed'>('untouched');
  const [by, { label, action }] = [signed[role], wordings[role]];
  const isLapsed = role === 'reviewedBy' && hasLapsed(signed);
  // The form and the name take each other's place, so the focus must follow.
  const ref = state === 'changed' ? takeFocus : undefined;
  const set = (given: string) => {
    setState('changed');
    setName('');
    onSet(given);
  };

  if (by?.name && !isLapsed)
    return (
      <div>
        <p>
          {say(label)} <strong>{by.name}</strong>
          <span className="muted d-block">{say(formatTimestamp(by.changedAt))}</span>
        </p>
        <button className="link-button" ref={ref} onClick={() => set('')}>
          {say('Fjern navnet', 'Remove the name')}
          <span className="sr-only">: {say(label)}</span>
        </button>
      </div>
    );

  const message =
    state === 'empty'
      ? ({ severity: 'error', text: say('Skriv et navn.', 'Type a name.') } as const)
      : isLapsed
        ? ({ severity: 'warning', text: say(lapseOf(signed)) } as const)
        : undefined;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (name.trim()) set(name);
        else setState('empty');
      }}
      // A name is kept also if the user goes on without pressing the button.
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!name.trim() || currentTarget.contains(relatedTarget) || !document.hasFocus()) return;
        setState('untouched');
        onSet(name);
      }}
    >
      <FieldFrame id={id} label={say(label)} notes={{ message }}>
        <input
          id={id}
          ref={ref}
          className="form-input"
          autoComplete="off"
          maxLength={100}
          aria-describedby={describedBy(id, { message }).join(' ') || undefined}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </FieldFrame>
      <button className="button button-secondary">{say(action)}</button>
    </form>
  );
}

/** Takes the names of who prepared and who reviewed the draft. */
export function SignOffCard() {
  const say = useSay();
  const { session, change, refresh, fail } = useDraft();
  const [round, setRound] = useState(0);
  const signed = useSigned(round);
  const set = async (role: Role, name: string) => {
    await change(session.submissions.signOff.set(role, name));
    await refresh();
    setRound((count) => count + 1);
  };
  return (
    <Card title={say('Udarbejdet og gennemgået (frivilligt)', 'Prepared and reviewed (optional)')}>
      <div className="sign-off">
        {signed &&
          (['preparedBy', 'reviewedBy'] as const).map((role) => (
            <NameField key={role} {...{ role, signed }} onSet={(name) => void set(role, name).catch(fail)} />
          ))}
      </div>
      <p className="muted">
        {say(notSignatures)}{' '}
        {say('En gennemgang bortfalder, når data bliver ændret.', 'A review lapses when the data changes.')}
      </p>
    </Card>
  );
}

/** Warns of a review that has lapsed, before the files are downloaded. */
export function LapsedReview() {
  const say = useSay();
  const { hrefTo } = useDraft();
  const signed = useSigned();
  if (!signed || !hasLapsed(signed)) return null;
  return (
    <Alert tone="warning">
      {say(lapseOf(signed))} <a href={hrefTo({ step: lastSteps.review.id })}>{say('Gennemgå igen', 'Review again')}</a>
    </Alert>
  );
}

import { useRef, useState } from 'react';
import { everyTab, idleMinutes, useLock } from '@/components/lock/lock-state';
import { Alert } from '@/components/shell/Alert';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import type { WorkspaceAccess } from '@/components/workspace/use-workspace';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { useNewPassphrase } from './NewPassphrase';
import { Passphrase } from './Passphrase';

const actions = {
  on: {
    label: t('Slå låsen til', 'Turn the lock on'),
    confirm: t('Kryptér mine data', 'Encrypt my data'),
    done: t('Låsen er slået til, og dine data er krypteret.', 'The lock is on, and your data is encrypted.'),
  },
  change: {
    label: t('Skift adgangskode', 'Change the passphrase'),
    confirm: t('Gem den nye adgangskode', 'Save the new passphrase'),
    done: t(
      'Adgangskoden er skiftet. Dine sikkerhedskopier har stadig deres egen.',
      'The passphrase is changed. Your backups still have their own.',
    ),
  },
  off: {
    label: t('Slå låsen fra', 'Turn the lock off'),
    confirm: t('Fjern krypteringen', 'Remove the encryption'),
    done: t('Låsen er slået fra, og dine data er ikke krypteret.', 'The lock is off, and your data is not encrypted.'),
  },
};

type Action = keyof typeof actions;

const notStored: Problem = {
  code: 'lock.not-stored',
  severity: 'error',
  message: t(
    'Browserens lager er fuldt eller spærret. Intet er ændret. Frigør plads, og prøv igen.',
    "The browser's storage is full or blocked. Nothing has been changed. Free some room and try again.",
  ),
};

interface FormProps extends Pick<WorkspaceAccess, 'ask'> {
  action: Action;
  onEnd: (isDone: boolean) => void;
}

function LockForm({ action, ask, onEnd }: FormProps) {
  const say = useSay();
  const current = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'working' | Problem>();
  const { fields, chosen } = useNewPassphrase({
    label: say('Ny adgangskode til låsen', 'New passphrase for the lock'),
    hint: say(
      'Mindst 12 tegn. Glemmer du den, kan ingen åbne dataene, og du har kun din sikkerhedskopi.',
      'At least 12 characters. If you forget it, nobody can open the data, and you have only your backup.',
    ),
    isRequired: true,
  });

  const apply = (typed: string, passphrase: string) =>
    ask(async (host): Promise<Problem | undefined> => {
      if (action === 'change') return (await host.changePassphrase(typed, passphrase))?.problem;
      const result = await (action === 'on' ? host.turnLockOn(passphrase) : host.turnLockOff(typed));
      if (result && 'problem' in result) return result.problem;
      if (result) everyTab.unlock(result);
      else everyTab.noteLockGone('turned-off');
      return undefined;
    });
  const submit = async () => {
    const passphrase = action === 'off' ? '' : chosen();
    if (passphrase === undefined) return;
    setOutcome('working');
    const problem = await apply(current.current?.value ?? '', passphrase).catch(() => notStored);
    setOutcome(problem);
    if (!problem) onEnd(true);
    else if (problem.code === 'lock.wrong-passphrase') current.current?.focus();
  };
  const problem = outcome === 'working' ? undefined : outcome;
  const isWrong = problem?.code === 'lock.wrong-passphrase';

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (outcome !== 'working') void submit();
      }}
    >
      {action !== 'on' && (
        <Passphrase
          label={say('Nuværende adgangskode', 'Current passphrase')}
          error={isWrong ? say(problem.message) : undefined}
          autoComplete="current-password"
          ref={current}
        />
      )}
      {action !== 'off' && fields}
      {problem && !isWrong && (
        <Alert tone="error" takesFocus>
          {say(problem.message)}
        </Alert>
      )}
      <div className="actions">
        <button className="button button-secondary">{say(actions[action].confirm)}</button>
        {outcome !== 'working' && (
          <button type="button" className="link-button" onClick={() => onEnd(false)}>
            {say('Annullér', 'Cancel')}
          </button>
        )}
        <span role="status">
          {outcome === 'working' &&
            say(
              'Arbejder … Med mange data kan det tage nogle minutter.',
              'Working … With much data it can take some minutes.',
            )}
        </span>
      </div>
    </form>
  );
}

export function LockSettings({ ask, needsBackup }: Pick<WorkspaceAccess, 'ask'> & { needsBackup: boolean }) {
  const say = useSay();
  const isOn = useLock().status !== 'off';
  const [chosen, setChosen] = useState<Action>();
  const [ended, setEnded] = useState<{ action: Action; isDone: boolean }>();
  const offered: Action[] = isOn ? ['change', 'off'] : ['on'];
  // Another tab may have turned the lock on or off meanwhile.
  const action = offered.find((one) => one === chosen);
  const end = (one: Action, isDone: boolean) => {
    setChosen(undefined);
    setEnded({ action: one, isDone });
  };

  return (
    <Card title={say('Lås', 'Lock')}>
      <p>
        {isOn
          ? say('Alt, hvad Klarfil gemmer her, er krypteret.', 'Everything that Klarfil stores here is encrypted.')
          : say(
              'Med en adgangskode bliver alt, hvad Klarfil gemmer her, krypteret.',
              'With a passphrase, everything that Klarfil stores here is encrypted.',
            )}{' '}
        {say(
          `Du skriver koden én gang pr. besøg, og Klarfil låser efter ${idleMinutes} minutter uden brug, eller når du trykker "Lås nu". Filer, du henter, er ikke omfattet, og en sikkerhedskopi har sin egen adgangskode.`,
          `You type the passphrase once per visit, and Klarfil locks after ${idleMinutes} idle minutes, or when you press "Lock now". Files that you download are not covered, and a backup has its own passphrase.`,
        )}
      </p>
      {!('subtle' in crypto) ? (
        <Alert tone="note">
          {say(
            'Låsen virker kun på en adresse med https, eller på denne computer.',
            'The lock works only at an address with https, or on this computer.',
          )}
        </Alert>
      ) : action ? (
        <>
          <h3 className="h5 mb-4" tabIndex={-1} ref={takeFocus}>
            {say(actions[action].label)}
          </h3>
          {needsBackup ? (
            <Alert tone="warning" role="alert">
              {say(
                'Hent først en sikkerhedskopi ovenfor. Den er din eneste vej tilbage, hvis du glemmer adgangskoden. Så fortsætter du her.',
                'First download a backup above. It is your only way back if you forget the passphrase. Then you go on here.',
              )}
            </Alert>
          ) : (
            <LockForm action={action} ask={ask} onEnd={(isDone) => end(action, isDone)} />
          )}
        </>
      ) : (
        <>
          {ended?.isDone && isOn === (ended.action !== 'off') && (
            <Alert tone="success" role="status" takesFocus>
              {say(actions[ended.action].done)}
            </Alert>
          )}
          <div className="actions">
            {offered.map((one) => (
              <button
                key={one}
                className="button button-secondary"
                ref={ended?.action === one && !ended.isDone ? takeFocus : undefined}
                onClick={() => setChosen(one)}
              >
                {say(actions[one].label)}
              </button>
            ))}
          </div>
        </>
      )}
    </Card>
  );
}

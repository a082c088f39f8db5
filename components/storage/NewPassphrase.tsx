import { useRef, useState } from 'react';
import { useSay } from '@/components/shell/language';
import { Passphrase } from './Passphrase';

const minLength = 12;

interface Options {
  label: string;
  hint: string;
  /** Otherwise an empty passphrase passes, and means none. */
  isRequired?: boolean;
}

/** The two fields in which a passphrase is chosen. `chosen` gives it, or shows what is wrong and gives undefined. */
export function useNewPassphrase({ label, hint, isRequired = false }: Options) {
  const say = useSay();
  const [passphrase, setPassphrase] = useState('');
  const [repeated, setRepeated] = useState('');
  const [fault, setFault] = useState<'short' | 'differs'>();
  const first = useRef<HTMLInputElement>(null);
  const second = useRef<HTMLInputElement>(null);
  const isWanted = isRequired || passphrase !== '';

  const chosen = (): string | undefined => {
    const found = !isWanted
      ? undefined
      : passphrase.length < minLength
        ? 'short'
        : passphrase === repeated
          ? undefined
          : 'differs';
    setFault(found);
    if (found) (found === 'short' ? first : second).current?.focus();
    return found ? undefined : passphrase;
  };
  const tooShort = say(
    `Brug mindst ${minLength} tegn, fx nogle ord efter hinanden.`,
    `Use at least ${minLength} characters, such as a few words in a row.`,
  );
  const differs = say('De to er ikke ens. Skriv dem igen.', 'The two are not the same. Type them again.');

  const fields = (
    <>
      <Passphrase
        label={label}
        hint={hint}
        error={fault === 'short' ? tooShort : undefined}
        autoComplete="new-password"
        ref={first}
        value={passphrase}
        onChange={({ target }) => setPassphrase(target.value)}
      />
      {isWanted && (
        <Passphrase
          label={say('Gentag adgangskoden', 'Repeat the passphrase')}
          error={fault === 'differs' ? differs : undefined}
          autoComplete="new-password"
          ref={second}
          value={repeated}
          onChange={({ target }) => setRepeated(target.value)}
        />
      )}
    </>
  );
  return { fields, chosen };
}

/** The passphrase of a file that leaves the browser. */
export function useFilePassphrase() {
  const say = useSay();
  return useNewPassphrase({
    label: say('Adgangskode (frivilligt)', 'Passphrase (optional)'),
    hint: say(
      'Uden adgangskode kan alle, der får fat i filen, læse CPR-numrene. Glemmer du koden, kan ingen åbne filen.',
      'Without one, anybody with the file can read the CPR numbers. If you forget it, nobody can open the file.',
    ),
  });
}

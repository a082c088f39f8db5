import { useState } from 'react';
import { describedBy, FieldFrame, type Notes } from '@/components/fields/FieldFrame';
import { inputId } from '@/components/fields/input';
import type { ExtraField } from '@/components/fields/RecordForm';
import { useSay } from '@/components/shell/language';
import { useDraft, useWorkerQuery } from './context';

const key = 'client-name';

/** Asks for the client's name in a filing that has no field for it. It is not reported. */
export function useClientName(isOnStep: boolean) {
  const say = useSay();
  const { filing, details, overview } = useDraft();
  const [typed, setTyped] = useState<string>();
  const [isMissing, setMissing] = useState(false);
  const isAsked = isOnStep && !filing.reporter.name && !overview.isExample && overview.save !== 'off';
  const reporters = useWorkerQuery(async (session) => (isAsked ? session.submissions.reporters() : []));
  const name = typed ?? reporters?.find(({ number }) => number === details[filing.reporter.number])?.name ?? '';

  const id = inputId(key);
  const label = say('Navn på listen over kunder', 'Name in the list of clients');
  const message = say('Skriv et navn.', 'Enter a name.');
  const notes: Notes = {
    hint: say(
      'Det bruges kun i Klarfil og bliver ikke indberettet.',
      'It is used only in Klarfil, and is not reported.',
    ),
    message: isMissing ? { severity: 'error', text: message } : undefined,
  };
  const element = (
    <div className="client-name">
      <FieldFrame id={id} label={label} notes={notes}>
        <input
          id={id}
          className="form-input"
          aria-describedby={describedBy(id, notes).join(' ')}
          aria-invalid={isMissing}
          maxLength={200}
          value={name}
          onChange={({ target }) => setTyped(target.value)}
        />
      </FieldFrame>
    </div>
  );

  const field: ExtraField = {
    element,
    error: isMissing ? { key, label, message } : undefined,
    validate() {
      const isValid = name.trim() !== '';
      setMissing(!isValid);
      return isValid;
    },
  };
  const reset = () => {
    setTyped(undefined);
    setMissing(false);
  };
  return { field: isAsked ? field : undefined, typed: typed?.trim(), reset };
}

import { useId, useState } from 'react';
import { FieldFrame, describedBy } from '@/components/fields/FieldFrame';
import { useSay } from '@/components/shell/language';
import { danishDate, dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { readDate } from '@/lib/values/date';
import { t, type Wording } from '@/lib/values/wording';
import type { ArchivedFile } from '@/lib/workspace/format';
import { isAnswered, isSent, type Mark } from '@/lib/workspace/status';
import '@/components/fields/fields.css';

const notADate = t(
  'Datoen er ikke gemt. Skriv den som 31-01-2026.',
  'The date is not saved. Write it like 31-01-2026.',
);
const inFuture = t(
  'Datoen er ikke gemt, for den ligger i fremtiden.',
  'The date is not saved, because it is in the future.',
);
const beforeHandingIn = t('Svaret er dateret før afleveringen.', 'The answer is dated before it was handed in.');

function readTyped(text: string): { date?: string; error?: Wording } {
  if (!text.trim()) return {};
  const { value } = readDate(text.trim(), 'day-first');
  if (!value || value < '2000') return { error: notADate };
  return value > danishDate(new Date()) ? { error: inFuture } : { date: value };
}

interface FieldProps {
  label: string;
  date?: string;
  warning?: Wording;
  onChange: (date: string | undefined) => void;
}

/** A whole date is saved as it is typed, and any other when the field is left. */
function DateField({ label, date, warning, onChange }: FieldProps) {
  const say = useSay();
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; error?: Wording }>();
  const message = typed?.error
    ? ({ severity: 'error', text: say(typed.error) } as const)
    : warning && ({ severity: 'warning', text: say(warning) } as const);

  const type = (text: string) => {
    setTyped({ text });
    const read = /^\d\d?\D\d\d?\D\d{4}$/.test(text) ? readTyped(text).date : undefined;
    if (read && read !== date) onChange(read);
  };
  const leave = () => {
    if (!typed) return;
    const { date: read, error } = readTyped(typed.text);
    setTyped(error && { ...typed, error });
    if (!error && read !== date) onChange(read);
  };
  return (
    <FieldFrame id={id} label={label} notes={{ message }}>
      <input
        id={id}
        className="form-input"
        autoComplete="off"
        placeholder={say('dd-mm-åååå', 'dd-mm-yyyy')}
        aria-invalid={Boolean(typed?.error)}
        aria-describedby={describedBy(id, { message }).join(' ') || undefined}
        value={typed?.text ?? (date ? dayFirst(date as CalendarDate) : '')}
        onChange={({ target }) => type(target.value)}
        onBlur={leave}
        onKeyDown={({ key }) => key === 'Enter' && leave()}
      />
    </FieldFrame>
  );
}

/** The dates on which those files were handed in and answered. A date is shown if they all have the same. */
export function MarkDates({ files, onMark }: { files: readonly ArchivedFile[]; onMark: (mark: Mark) => void }) {
  const say = useSay();
  const [handedInOn, answeredOn] = (['handedInOn', 'answeredOn'] as const).map((key) =>
    files.every((file) => file[key] === files[0]?.[key]) ? files[0]?.[key] : undefined,
  );
  return (
    <>
      {files.every(isSent) && (
        <DateField
          label={say('Dato for aflevering', 'Date handed in')}
          date={handedInOn}
          onChange={(date) => onMark({ handedInOn: date })}
        />
      )}
      {files.every(isAnswered) && (
        <DateField
          label={say('Dato for svar', 'Date of the answer')}
          date={answeredOn}
          warning={handedInOn && answeredOn && answeredOn < handedInOn ? beforeHandingIn : undefined}
          onChange={(date) => onMark({ answeredOn: date })}
        />
      )}
    </>
  );
}

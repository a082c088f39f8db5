import type { ReactNode } from 'react';
import { useSay } from '@/components/shell/language';
import { severityNames, type Severity } from '@/lib/values/problem';

export interface Notes {
  readonly hint?: string;
  readonly message?: { readonly severity: Severity; readonly text: string };
}

/** The ids of a field's hint and message. */
export const describedBy = (id: string, { hint, message }: Notes): string[] => [
  ...(hint ? [`${id}-hint`] : []),
  ...(message ? [`${id}-message`] : []),
];

interface Props {
  id: string;
  label: ReactNode;
  notes?: Notes;
  /** For several inputs under one label. */
  isGroup?: boolean;
  children: ReactNode;
}

/** A field's label, hint and message, around its input. */
export function FieldFrame({ id, label, notes = {}, isGroup, children }: Props) {
  const say = useSay();
  const { hint, message } = notes;
  const isWrong = message?.severity === 'error';
  const className = isWrong ? 'form-group form-error' : 'form-group';
  const body = (
    <>
      {hint && (
        <span className="form-hint" id={`${id}-hint`}>
          {hint}
        </span>
      )}
      {message && (
        <span className={isWrong ? 'form-error-message' : `form-finding ${message.severity}`} id={`${id}-message`}>
          <span className="sr-only">{say(severityNames[message.severity])}: </span>
          {message.text}
        </span>
      )}
      {children}
    </>
  );

  return isGroup ? (
    <div className={className}>
      <fieldset aria-describedby={describedBy(id, notes).join(' ') || undefined}>
        <legend className="form-label">{label}</legend>
        {body}
      </fieldset>
    </div>
  ) : (
    <div className={className}>
      <label className="form-label" htmlFor={id}>
        {label}
      </label>
      {body}
    </div>
  );
}

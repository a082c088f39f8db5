/** A form's answers as typed, by field key. */
export type Answers = Record<string, string>;

export const inputId = (key: string): string => `field-${key}`;

/** Brings a field into view with its label, and puts the cursor in it. */
export function focusField(key: string): void {
  const input = document.getElementById(inputId(key));
  const fold = input?.closest('details');
  if (fold) fold.open = true;
  input?.closest('.form-group')?.scrollIntoView({ block: 'center' });
  input?.focus({ preventScroll: true });
}

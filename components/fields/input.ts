/** A form's answers as typed, by field key. */
export type Answers = Record<string, string>;

export const inputId = (key: string): string => `field-${key}`;

/** Scrolls a field and its label into view, and focuses it. */
export function focusField(key: string): void {
  const input = document.getElementById(inputId(key));
  const fold = input?.closest('details');
  if (fold) fold.open = true;
  input?.closest('.form-group')?.scrollIntoView({ block: 'center' });
  input?.focus({ preventScroll: true });
}

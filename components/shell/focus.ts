/** As an element's `ref`, gives it focus when it appears. */
export const takeFocus = (element: HTMLElement | null): void => element?.focus();

/** Call it before the focused button is removed. */
export const focusHeading = (): void => document.querySelector('h1')?.focus();

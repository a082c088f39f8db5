/** As an element's `ref`, gives it focus when it appears. */
export const takeFocus = (element: HTMLElement | null): void => element?.focus();

/** `A` for 0 and `AA` for 26, as in a spreadsheet. */
export const columnLetter = (position: number): string =>
  (position >= 26 ? columnLetter(Math.floor(position / 26) - 1) : '') + String.fromCharCode(65 + (position % 26));

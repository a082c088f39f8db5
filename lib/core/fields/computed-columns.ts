/** The grid's columns that no field fills: the row's name, the sum of a listed column, and its derived amounts. */
export const NAME = 'computed:name';
export const SUM = 'computed:sum';
export const DERIVED = 'computed:derived';

import * as z from 'zod';

/** The answers to an import's questions for one table. A column of the table is named by its key or by any of its headers. */
export const mapping = z.strictObject({
  sheet: z.string().optional(),
  /** As the spreadsheet numbers it. */
  headerRow: z.int().min(1).optional(),
  /** By the file's header: the column that it fills, or `-` for none. */
  columns: z.record(z.string(), z.string()).optional(),
  /** By column: one value for all rows. */
  constants: z.record(z.string(), z.string()).optional(),
  /** By column and by the file's text: what that text means. */
  values: z.record(z.string(), z.record(z.string(), z.string())).optional(),
  decimal: z.enum([',', '.']).optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
});

export type Mapping = z.infer<typeof mapping>;

export const unused = '-';

/** What `--mapping` takes. */
export const mappingFile = z.strictObject({
  format: z.literal(1),
  filing: z.string(),
  tables: z.record(z.string(), mapping),
});

/** The later answers win. */
export const merged = (earlier: Mapping, later: Mapping): Mapping => ({
  ...earlier,
  ...Object.fromEntries(Object.entries(later).filter(([, answer]) => answer !== undefined)),
  columns: { ...earlier.columns, ...later.columns },
  constants: { ...earlier.constants, ...later.constants },
  values: Object.fromEntries(
    Object.keys({ ...earlier.values, ...later.values }).map((key) => [
      key,
      { ...earlier.values?.[key], ...later.values?.[key] },
    ]),
  ),
});

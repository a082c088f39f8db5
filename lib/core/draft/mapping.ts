import * as z from 'zod';
import type { Table } from '@/lib/core/fields/table';
import { encodingIds } from '@/lib/values/encodings';
import type { Option } from '@/lib/values/option';
import { t } from '@/lib/values/wording';

const textsByText = z.record(z.string(), z.string());

/** The answers to an import's questions for one table. A column of the table is named by its key or by any of its headers. */
export const mapping = z.strictObject({
  /** The id of a source, or `none`. Left out, the source is recognised. */
  source: z.string().optional(),
  /** The code page of a text file that is not Unicode. Left out, it is told from the letters. */
  encoding: z.enum(encodingIds).optional(),
  sheet: z.string().optional(),
  /** As the spreadsheet numbers it. */
  headerRow: z.int().min(1).optional(),
  /** By the file's header: the column that it fills, or `-` for none. Several headers for one amount are added up. */
  columns: textsByText.optional(),
  /** By the file's header: `minor-units`, `negated` or both, `as-is`, or a time zone. */
  readAs: z.record(z.string(), z.array(z.string())).optional(),
  /** By the file's header and by its text: the kind of those rows. A `*` at either end of a text stands for anything. */
  rows: z.record(z.string(), textsByText).optional(),
  /** Whether a workbook's hidden and filtered rows count. */
  hiddenRows: z.enum(['keep', 'skip']).optional(),
  /** By column: one value for all rows. */
  constants: textsByText.optional(),
  /** By column and by the file's text: what that text means. */
  values: z.record(z.string(), textsByText).optional(),
  /** Which file's line counts where two files have it. The newer file is the one that was given last. */
  overlap: z.enum(['newer', 'older', 'both']).optional(),
  decimal: z.enum([',', '.']).optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
});

export type Mapping = z.infer<typeof mapping>;

export const unused = '-';
export const noSource = 'none';
export const everyOtherValue = '*';
export const skip = 'skip';

export const [asIs, minorUnits, negated] = ['as-is', 'minor-units', 'negated'] as const;

const keepOption = { value: 'keep', label: t('Med', 'Included') };
const skipOption = { value: skip, label: t('Ikke med', 'Not included') };

/** What a row of the table can be. The first is the ordinary row, and the last is `skip`. */
export const rowKindsOf = ({ fields, importing }: Table): readonly Option[] => [
  ...(fields[importing?.payments?.kind ?? '']?.kind.options ?? [keepOption]),
  skipOption,
];

/** The position of an answer among `rowKindsOf`, or -1. `keep` and `sale` both mean the ordinary row. */
export const rowKindIndex = (kinds: readonly Option[], answer: string): number =>
  answer === keepOption.value || answer === 'sale' ? 0 : kinds.findIndex(({ value }) => value === answer);

export const MAPPING_FORMAT = 2;

/** What `--mapping` takes. Format 2 added keys, so format 1 reads as it is. */
export const mappingFile = z.strictObject({
  format: z.literal([1, MAPPING_FORMAT]),
  filing: z.string(),
  tables: z.record(z.string(), mapping),
  /** By table and by a file's name, for a table whose files have different answers. These stand in for the table's. */
  files: z.record(z.string(), z.record(z.string(), mapping)).optional(),
});

export type MappingFile = z.infer<typeof mappingFile>;

const mergedByKey = (earlier: Mapping['values'], later: Mapping['values']) =>
  Object.fromEntries(Object.keys({ ...earlier, ...later }).map((key) => [key, { ...earlier?.[key], ...later?.[key] }]));

/** The later answers win. */
export const merged = (earlier: Mapping, later: Mapping): Mapping => ({
  ...earlier,
  ...Object.fromEntries(Object.entries(later).filter(([, answer]) => answer !== undefined)),
  columns: { ...earlier.columns, ...later.columns },
  readAs: { ...earlier.readAs, ...later.readAs },
  rows: mergedByKey(earlier.rows, later.rows),
  constants: { ...earlier.constants, ...later.constants },
  values: mergedByKey(earlier.values, later.values),
});

import * as z from 'zod';
import type { Attachment } from '@/lib/filing/draft';
import { Refusal, severities } from '@/lib/values/problem';
import '@/lib/values/reading';
import { t } from '@/lib/values/wording';

/** The version of what is stored. A change raises it, adds a step to `migrations` and a fixture to `test/stored`. */
export const FORMAT = 1;

/** Entry n turns a stored draft of format n + 1 into one of the next format. */
const migrations: readonly ((stored: object) => object)[] = [];

const convention = z.object({ decimal: z.enum([',', '.']), dateOrder: z.enum(['day-first', 'month-first']) });

const remark = z.object({
  code: z.string(),
  severity: z.enum(severities),
  message: z.object({ da: z.string(), en: z.string() }),
  row: z.number().optional(),
});

const storedDraft = z.object({
  format: z.literal(FORMAT),
  id: z.string(),
  filing: z.string(),
  /** Counts the saves. A tab may save only over the revision that it last saw. */
  revision: z.number(),
  savedAt: z.iso.datetime(),
  isExample: z.boolean(),
  convention,
  details: z.record(z.string(), z.string().optional()),
  tables: z.record(
    z.string(),
    z.object({
      conventions: z.record(z.string(), convention),
      source: z
        .object({ headerRow: z.number(), columns: z.array(z.string()).readonly(), remarks: z.array(remark).readonly() })
        .optional(),
    }),
  ),
});

/** A draft without its rows, which are stored in chunks so that an edit rewrites little. */
export type StoredDraft = z.infer<typeof storedDraft>;

export const rowsPerChunk = 2000;

const storedChunk = z.object({
  draft: z.string(),
  table: z.string(),
  index: z.number(),
  numbers: z.array(z.number()),
  /** By field key: the distinct texts, and for each row the position of its own among them. */
  columns: z.record(z.string(), z.object({ texts: z.array(z.string()), codes: z.array(z.number()) })),
});

export type StoredChunk = z.infer<typeof storedChunk>;

const storedFiles = z.object({
  draft: z.string(),
  files: z.array(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })),
});

/** The earlier filed files that a draft corrects. */
export type StoredFiles = { draft: string; files: readonly Attachment[] };

function parsed<T>(schema: z.ZodType<T>, stored: unknown): T {
  const result = schema.safeParse(stored);
  if (result.success) return result.data;
  throw new Refusal(
    'draft.damaged',
    t(
      'Den gemte kladde er beskadiget og kan ikke åbnes. Den er ikke ændret.',
      'The saved draft is damaged and cannot be opened. It has not been changed.',
    ),
  );
}

export function readStoredDraft(stored: unknown): StoredDraft {
  const versioned = parsed(z.looseObject({ format: z.int().min(1) }), stored);
  if (versioned.format > FORMAT) {
    throw new Refusal(
      'draft.newer-format',
      t(
        'Kladden er gemt af en nyere udgave af Klarfil. Opdatér Klarfil for at åbne den. Den er ikke ændret.',
        'The draft was saved by a newer version of Klarfil. Update Klarfil to open it. It has not been changed.',
      ),
    );
  }
  return parsed(
    storedDraft,
    migrations.slice(versioned.format - 1).reduce<object>((draft, migrate) => migrate(draft), versioned),
  );
}

export const readStoredChunk = (stored: unknown): StoredChunk => parsed(storedChunk, stored);

export const readStoredFiles = (stored: unknown): StoredFiles => parsed(storedFiles, stored);

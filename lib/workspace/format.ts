import * as z from 'zod';
import { reporterFacts } from '@/lib/core/definition/reporter';
import { mapping } from '@/lib/core/draft/mapping';
import { formKey } from '@/lib/sealing/keys';
import { Refusal, severities } from '@/lib/values/problem';
// Imported for its side effect, which configures zod for the content security policy.
import '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { markKeys, statuses } from './status';

/** The version of what is stored and backed up. A change raises it, adds a step to `migrations` and fixtures to `test/stored`. */
export const FORMAT = 2;

/** Entry n turns a record of format n + 1 into one of the next format. */
const migrations: readonly ((record: object, store: StoreName) => object)[] = [
  // Format 2 only adds to format 1, and the schemas read what is missing as empty.
  (record) => ('format' in record ? { ...record, format: 2 } : record),
];

export const rowsPerChunk = 2000;

const convention = z.object({ decimal: z.enum([',', '.']), dateOrder: z.enum(['day-first', 'month-first']) });
const moment = z.iso.datetime();
const bytes = z.instanceof(Uint8Array);
const namedFile = z.object({ name: z.string(), bytes });
const wording = z.object({ da: z.string(), en: z.string() });
const problem = {
  code: z.string(),
  severity: z.enum(severities),
  message: wording,
};

/** The fields that identify the filing, reporter and period of a draft or a download. */
const subject = {
  format: z.literal(FORMAT),
  id: z.string(),
  filing: z.string(),
  isExample: z.boolean(),
  convention,
  details: z.record(z.string(), z.string().optional()),
};

const rowTotal = { rows: z.int(), sums: z.record(z.string(), z.record(z.string(), z.string())) };

/** All of an imported file but its bytes. */
const importedFile = z.object({
  id: z.string(),
  name: z.string(),
  headers: z.array(z.string()).readonly(),
  mapping,
  source: z.string().optional(),
  start: z.int(),
  end: z.int(),
  taken: z.object(rowTotal),
  amountKeys: z.array(z.string()).readonly().optional(),
  leftOut: z.array(z.object({ ...rowTotal, reason: wording, isRepeat: z.boolean() })).readonly(),
});

const finding = z.object({
  ...problem,
  file: z.string().optional(),
  row: z.number().optional(),
  column: z.string().optional(),
  value: z.string().optional(),
});

const source = z.object({
  headerRow: z.number(),
  columns: z.array(z.string()).readonly(),
  /** The findings of the import. */
  remarks: z.array(finding).readonly(),
  files: z.array(importedFile).default([]),
});

const archivedFile = z.object({
  name: z.string(),
  type: z.string(),
  /** Its place in the upload order. */
  index: z.int(),
  size: z.int(),
  sha256: z.string(),
  status: z.enum(statuses).optional(),
  receipt: z.string().optional(),
  handedInOn: z.iso.date().optional(),
  /** The date on which it was accepted or rejected. */
  answeredOn: z.iso.date().optional(),
  /** When it was downloaded or last marked. */
  changedAt: moment,
  /** When each part of the mark was set, so that two copies can be merged part by part. */
  markedAt: z.partialRecord(z.enum(markKeys), moment).optional(),
});

/** A name that the user has typed. It is empty once removed. */
const typedName = z.object({ name: z.string(), changedAt: moment });

const signOff = {
  preparedBy: typedName.optional(),
  /** The review holds while the data has that checksum. */
  reviewedBy: typedName.extend({ dataChecksum: z.string() }).optional(),
};

const draftTables = z.record(
  z.string(),
  z.object({ conventions: z.record(z.string(), convention), source: source.optional() }),
);

const summaryCell = z.union([z.string(), wording, z.object({ number: z.string(), decimals: z.int() })]);
const keyFigure = z.object({ label: wording, amount: summaryCell, unit: z.string().optional() });

const summary = z.object({
  title: wording,
  help: wording.optional(),
  columns: z.array(wording).readonly(),
  rows: z.array(z.array(summaryCell).readonly()).readonly(),
  total: z.array(summaryCell).readonly().optional(),
  /** The number of rows, of which only the first may have been kept. */
  count: z.int(),
});

/** The record of each store. */
const schemas = {
  /** A draft without its rows. */
  drafts: z.object({
    ...subject,
    /** Counts the saves. A tab may save only over the revision that it last saw. */
    revision: z.number(),
    savedAt: moment,
    /** What its last steps showed, for the table of clients. The next save drops it. */
    outcome: z
      .object({ errors: z.int(), isReviewed: z.boolean().optional(), keyFigure: keyFigure.optional() })
      .optional(),
    /** The `savedAt` of each earlier version that went to a colleague. It tells which of two versions builds on the other. */
    handedOver: z.array(moment).optional(),
    /** When the data last changed, if only names or responses have been saved since. */
    editedAt: moment.optional(),
    tables: draftTables,
    ...signOff,
  }),
  /** Some of a table's rows, so that an edit rewrites little. */
  chunks: z.object({
    draft: z.string(),
    table: z.string(),
    index: z.int().min(0),
    numbers: z.array(z.number()),
    /** By field key: the distinct texts, and for each row the position of its own among them. */
    columns: z.record(z.string(), z.object({ texts: z.array(z.string()), codes: z.array(z.number()) })),
  }),
  /** A file that a draft's rows were imported from. It outlasts the draft while a download names it. */
  imports: z.object({ draft: z.string(), id: z.string(), bytes }),
  /** The answers of an import that is under way. `tables` is the names of its tables, joined. */
  unfinished: z.object({
    draft: z.string(),
    tables: z.string(),
    /** The ids of the files that those tables had when it began. */
    original: z.array(z.string()),
    entries: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        table: z.string(),
        mapping,
        isInDraft: z.boolean(),
        isRemembered: z.boolean(),
      }),
    ),
    existingRows: z.array(z.tuple([z.string(), z.enum(['add', 'replace'])])),
    mayReplaceFiles: z.array(z.string()),
    addedPayees: z.array(z.string()),
    details: subject.details,
    answered: z.array(
      z.object({
        set: z.string(),
        id: z.string(),
        choice: z.object({ prompt: wording, answers: z.array(z.object({ label: wording, mapping })).readonly() }),
        chosen: z.int(),
      }),
    ),
  }),
  /** A file of such an import that the draft does not have yet. */
  unfinishedFiles: z.object({ draft: z.string(), tables: z.string(), id: z.string(), bytes }),
  /** The earlier filed files that the user has attached to a draft. */
  previous: z.object({ draft: z.string(), files: z.array(namedFile) }),
  /** The authority's responses to a draft's deliveries, oldest first and byte for byte. */
  responses: z.object({
    draft: z.string(),
    responses: z.array(
      z.object({ files: z.tuple([namedFile], namedFile), wasTest: z.boolean().optional(), readAt: moment.optional() }),
    ),
  }),
  mappings: z.object({ headers: z.string(), mapping }),
  reporters: z.object({
    format: z.literal(FORMAT),
    number: z.string(),
    facts: z.partialRecord(z.enum(reporterFacts), z.string()),
    /** When each fact was last changed, so that two copies can be merged fact by fact. */
    changedAt: z.partialRecord(z.enum(reporterFacts), moment).optional(),
    /** Random. It stands for the client in addresses, which the browser's history keeps. */
    id: z.string().optional(),
    /** By filing: what the user has said about owing it. `skipped` has the periods that are not due here. */
    filings: z
      .record(
        z.string(),
        z.object({
          isOwed: z.boolean(),
          since: z.iso.date().optional(),
          skipped: z.array(wording).optional(),
          changedAt: moment,
        }),
      )
      .optional(),
  }),
  /** A company's means to get sealed answers. New links use the first key, and a restore may add others. */
  sellerForms: z.object({
    format: z.literal(FORMAT),
    number: z.string(),
    /** Klarfil's public address. Empty where the user wants no link. */
    site: z.string(),
    keys: z.array(formKey),
  }),
  /** A detail that is typed once for all of a filing's reporters. `from` is the date from which it holds, or empty. */
  shared: z.object({
    format: z.literal(FORMAT),
    filing: z.string(),
    from: z.iso.date().or(z.literal('')),
    key: z.string(),
    text: z.string(),
  }),
  /** The user's own XML schema for one root element and year. `bytes` is a zip of its files. */
  schemas: z.object({ format: z.literal(FORMAT), root: z.string(), year: z.int(), name: z.string(), bytes }),
  /** One build, with those of its files that have been downloaded. */
  downloads: z.object({
    ...subject,
    draft: z.string(),
    builtAt: moment,
    /** Whether the files were made elsewhere and attached as previously filed. */
    isGiven: z.boolean(),
    counts: z.record(z.enum(severities), z.int()),
    files: z.array(archivedFile),
    /** The indexes of the build's files that are for the authority, downloaded or not. */
    parts: z.array(z.int()).optional(),
    /** The first figure of its headline. */
    keyFigure: keyFigure.optional(),
    ...signOff,
    /** The checksum of the data that it was built from. */
    dataChecksum: z.string().optional(),
    /** The ids of the draft's imported files that it was built from. */
    imports: z.array(z.string()).optional(),
    /** One that has been removed has no `file`, and stays so that an older copy does not bring it back. */
    receipts: z
      .array(
        z.object({
          sha256: z.string(),
          changedAt: moment,
          file: z.object({ name: z.string(), size: z.int() }).optional(),
        }),
      )
      .optional(),
  }),
  /** What a download was built from, and what it came to. Format 1 has none. */
  bases: z.object({
    download: z.string(),
    tables: draftTables,
    /** Each is a record of `chunks`, as deflated JSON. */
    chunks: z.array(z.object({ bytes })),
    /** The SHA-256 of each imported file, by its id. */
    checksums: z.record(z.string(), z.string()),
    /** The filed files that it builds on. They are archived with their own downloads. */
    earlier: z.array(z.object({ name: z.string(), sha256: z.string() })),
    /** The files of the authority's responses that it builds on. They are kept with their drafts. */
    responses: z.array(z.object({ name: z.string(), sha256: z.string() })).optional(),
    /** The user's own schema that its files were validated against, as a zip. */
    schema: z.object({ bytes }).optional(),
    figures: z.array(keyFigure.extend({ note: wording.optional() })).readonly(),
    remark: z.object({ tag: wording, text: wording }).optional(),
    reconciliations: z.array(summary),
    summaries: z.array(summary),
  }),
  receipts: z.object({ download: z.string(), sha256: z.string(), bytes }),
  files: z.object({ download: z.string(), index: z.int(), bytes, memo: z.record(z.string(), z.string()).optional() }),
  findings: z.object({
    download: z.string(),
    findings: z.array(
      z.object({
        ...problem,
        table: z.string().nullable(),
        file: z.string().optional(),
        row: z.number().nullable(),
        column: z.string().nullable(),
        value: z.string().nullable(),
        authorityCode: z.string().optional(),
      }),
    ),
  }),
};

export type StoreName = keyof typeof schemas;
export const storeNames = Object.keys(schemas) as StoreName[];

export type Stored<Name extends StoreName> = z.infer<(typeof schemas)[Name]>;
export type ArchivedFile = z.infer<typeof archivedFile>;
export type SignOff = Pick<Stored<'drafts'>, keyof typeof signOff>;
export type Subject = Pick<Stored<'drafts'>, 'filing' | 'isExample' | 'convention' | 'details'>;

export const damaged = () =>
  new Refusal(
    'draft.damaged',
    t(
      'De gemte data er beskadiget og kan ikke åbnes. Klarfil har ikke ændret dem.',
      'The saved data is damaged and cannot be opened. It has not been changed.',
    ),
  );

export const newerFormat = () =>
  new Refusal(
    'draft.newer-format',
    t(
      'Dataene er gemt af en nyere udgave af Klarfil. Opdatér Klarfil for at åbne dem. Intet er ændret.',
      'This was saved by a newer version of Klarfil. Update Klarfil to open it. Nothing has been changed.',
    ),
  );

const versioned = z.looseObject({ format: z.int().min(1).optional() });

/** Migrates and validates a record. One that belongs to a draft or a download uses its owner's format version. */
export function readStored<Name extends StoreName>(store: Name, stored: unknown, ownersFormat = FORMAT): Stored<Name> {
  const record = versioned.safeParse(stored).data;
  if (!record) throw damaged();
  const { format = ownersFormat } = record;
  if (format > FORMAT) throw newerFormat();
  const current = migrations.slice(format - 1).reduce<object>((older, migrate) => migrate(older, store), record);
  const result = schemas[store].safeParse(current);
  if (!result.success) throw damaged();
  return result.data as Stored<Name>;
}

/** The records that this version can read. */
export const readableRecords = <Name extends StoreName>(store: Name, records: readonly unknown[]): Stored<Name>[] =>
  records.flatMap((stored) => {
    try {
      return [readStored(store, stored)];
    } catch (thrown) {
      if (thrown instanceof Refusal) return [];
      throw thrown;
    }
  });

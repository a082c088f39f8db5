import type { Wording } from '@/lib/values/wording';

/** Names the fields of a table of payments, so that an import can total and classify its rows. */
export interface PaymentFields<Key extends string = string> {
  /** What was paid, and the same before the deductions. A row has one of them, or both. */
  readonly net: Key;
  readonly gross: Key;
  /** The first is the usual one, such as a fee. */
  readonly deductions: readonly [Key, ...Key[]];
  /** The yes-or-no detail that says that the net column holds gross amounts. */
  readonly grossDetail: string;
  readonly currency: Key;
  readonly date: Key;
  /** The line's own id, and the id of the line that it relates to. */
  readonly id: Key;
  readonly relatesTo: Key;
  /** A choice of what a line is. Its first option is the ordinary line. */
  readonly kind: Key;
  /** Who was paid. The other table lists them under the same key. */
  readonly payee: { readonly key: Key; readonly table: string };
}

/** How some columns are merged into the rows that a table has already. */
export interface MergeOptions<Key extends string = string> {
  /** The id that finds the rows. All the rows with that id are changed. */
  readonly by: Key;
  /** The fields that differ between the rows of one id, and so are changed in one row only. */
  readonly perRow: readonly Key[];
  /** Those of them that say which row. */
  readonly rowBy: readonly Key[];
}

/** The headers under which a file may give a moment as two columns, the likeliest first. */
export interface DateAndTime<Key extends string = string> {
  readonly dates: readonly string[];
  readonly times: readonly string[];
  /** For an end: its start, whose date it has where the file gives it none. The start is declared first. */
  readonly follows?: Key;
}

/** A table's import settings. A `target` is the key of a field or of a split. */
export interface ImportOptions<Key extends string = string> {
  /** The columns that the import screen asks for, in everyday words. Otherwise it asks for those that every row needs. */
  readonly main?: readonly { readonly target: string; readonly label: Wording }[];
  /** How to detect that a dropped file is for this table. */
  readonly toldBy?: {
    /** It has a column for one target in each group. */
    readonly groups: readonly (readonly string[])[];
    /** A sheet with a column for one of these targets is for this table only. */
    readonly decisive?: readonly string[];
    /** The target that a sheet of payments needs to count as this list too. A name or address may be the buyer's. */
    readonly besidePayments?: string;
  };
  /** By target: words that suggest it when a header has one of them, the likeliest first. */
  readonly headerWords?: Readonly<Record<string, readonly string[]>>;
  /** Columns that a file may have under the same header for another purpose. Doubt about one is never an error. */
  readonly lenient?: readonly Key[];
  /** Fields whose headers often stand over something else, and so count only `over` some texts, or `beside` another field. */
  readonly conditional?: {
    readonly [Field in Key]?: {
      readonly over: (text: string) => boolean;
      readonly beside?: Key;
      /** Headers that mean this field over such texts, whatever they mean otherwise. */
      readonly otherHeaders?: readonly string[];
    };
  };
  /** Groups of headers that fill a field which no other column does. In each row, the first group with a text wins. */
  readonly alternatives?: { readonly [Field in Key]?: readonly (readonly string[])[] };
  /** Groups of headers for the shares of one amount. They are added up where a file has a column for each. */
  readonly shares?: { readonly [Field in Key]?: readonly (readonly string[])[] };
  readonly datesAndTimes?: { readonly [Field in Key]?: DateAndTime<Key> };
  /** Headers that match a field but often mean something else. The browser asks, and each answer names a target or `-`. */
  readonly doubtfulHeaders?: readonly {
    readonly headers: readonly string[];
    readonly question: (header: string) => Wording;
    readonly answers: readonly { readonly label: Wording; readonly target: string }[];
  }[];
  /** Values of a column such as "Type" that are known to mean an ordinary row, and so raise no doubt. */
  readonly ordinaryValues?: RegExp;
  /** Fields that may differ between deduplicated rows. The first row's values are kept. */
  readonly firstIsKept?: readonly Key[];
  readonly payments?: PaymentFields<Key>;
  readonly merging?: MergeOptions<Key>;
}

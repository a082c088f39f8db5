import type Big from 'big.js';
import type { CalendarDate } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';
import type { ImportOptions } from './import-options';
import type { Kind } from './kinds';

export interface Field<T = unknown> {
  readonly label: Wording;
  /** Its name outside the form, if the label is unclear there. The Danish one is the template's column header. */
  readonly header?: Wording;
  /** Other headers that mean this column. */
  readonly aliases?: readonly string[];
  readonly help?: Wording;
  /** In Danish notation. */
  readonly example?: string;
  readonly kind: Kind<T>;
  /**
   * Left out, the field is optional.
   * - `always` and `if-shown`: an empty cell is an error. Only `if-shown` may be in a conditional section.
   * - `in-form`: the form requires an answer, while rules decide for an imported row.
   * - `by-rule`: only rules decide, but the form does not call it optional.
   */
  readonly need?: 'always' | 'if-shown' | 'in-form' | 'by-rule';
  /** Rules need it in some rows only. The form does not call it optional, and lets a chosen option be cleared. */
  readonly isSometimesNeeded?: boolean;
  /** A required field may be empty if this other field is filled in. */
  readonly optionalWith?: string;
  /** The default for an empty cell. */
  readonly fallback?: string;
  /** The text that a new form starts with. */
  readonly initial?: string | ((today: CalendarDate) => string);
  /** A new row gets this prefix and the first number that no row has. */
  readonly serial?: string;
}

export type Fields = Readonly<Record<string, Field>>;
export type KeyOf<F extends Fields> = keyof F & string;
export type ValueOf<OneField> = OneField extends Field<infer T> ? T : never;

/** The values that could be read. The others are undefined. */
export type Known<F extends Fields = Fields> = { readonly [Key in keyof F]?: ValueOf<F[Key]> };

/** Texts as typed, by field key. */
export type Cells<F extends Fields = Fields> = { readonly [Key in keyof F]?: string };

/** Fields that are shown together. Each field is in exactly one section. */
export interface Section<F extends Fields = Fields> {
  readonly fields: readonly KeyOf<F>[];
  readonly title?: Wording;
  readonly help?: Wording;
  /** Splits a long form: this section and those after it go on a new page, which has this section's title. */
  readonly startsPage?: boolean;
  /** For details: the step that asks them. */
  readonly step?: string;
  /** For details: a table whose imported files answer these, so that the wizard need not ask. */
  readonly answeredBy?: string;
  /** Rarely needed, so closed until it is opened or holds an answer. */
  readonly folded?: boolean;
  /** The answers that make a folded section needed, and so open it. */
  opensWhen?(this: void, values: Known<F>): boolean;
  readonly sideBySide?: boolean;
  /** Groups of its fields that share a line on a wide screen, such as a start and an end date. */
  readonly lines?: readonly (readonly KeyOf<F>[])[];
  /** A figure shown under the fields and updated as they are typed. It is unknown if it reads an unreadable one. */
  readonly computed?: { readonly label: Wording; readonly help?: Wording; value(values: Known<F>): Big | undefined };
  /** Texts for empty fields that depend on other answers, in Danish notation. */
  prefilled?(values: Known<F>): Cells<F>;
  /** If this is false, the section is hidden. Its answers are kept, but neither checked nor written. */
  when?(this: void, values: Known<F>): boolean;
}

export interface Form<F extends Fields = Fields> {
  readonly fields: F;
  readonly sections: readonly Section[];
}

/** Two rows that are entered, changed and removed as one, such as a holding with two owners. */
export interface Pair<F extends Fields = Fields> {
  /** The heading of the second row's part of the form. */
  readonly title: Wording;
  /** Added to the labels there: "anden ejer". */
  readonly of: Wording;
  /** The field that makes a row one of a pair, when it has one of the options of `question`. */
  readonly by: KeyOf<F>;
  /** How that field is asked for the second row. */
  readonly question: Field;
  /** The fields that each row has for itself. The two share all others. */
  readonly own: readonly KeyOf<F>[];
  /** The same for the two rows of a pair. */
  keyOf(this: void, values: Known<F>): string;
}

/** Whom or what a row is about. The grid pins it, and findings are named and grouped by it. */
export interface Subject<F extends Fields = Fields> {
  readonly label: Wording;
  /** The parts of the name. */
  readonly name?: readonly KeyOf<F>[];
  /** It tells namesakes apart, and is shown where there is no name. */
  readonly id?: KeyOf<F>;
  /** The table that has the name, in the row with the same `id`. */
  readonly namedIn?: string;
}

/** The sums at the foot of the grid. */
export interface Totals<F extends Fields = Fields> {
  /** The figures that can be added up, so no rate or price. */
  readonly fields: readonly KeyOf<F>[];
  /** The field with a row's currency. Each currency has its own sums. */
  readonly currency?: KeyOf<F>;
  /** Or another choice whose rows must not be added together, such as purchases and sales. */
  readonly by?: KeyOf<F>;
  /** The amounts of a row with this answer are subtracted, whatever their sign. */
  readonly subtractedIf?: { readonly key: KeyOf<F>; readonly value: string };
  /** The heading of the engine's `derivedAmounts` for this table. */
  readonly derived?: Wording;
  /** Why the sums may differ from what is reported. */
  readonly note?: Wording;
}

export interface TableLayout<F extends Fields = Fields> {
  readonly sections: readonly Section<F>[];
  readonly title: Wording;
  /** Its sheet's name in a workbook, if that was released under another title. */
  readonly sheetName?: Wording;
  readonly help: Wording;
  /** What one row is called, in lower case: "sælger". */
  readonly item: Wording;
  readonly subject: Subject<F>;
  readonly totals?: Totals<F>;
  /** What a row's card shows, and the grid shows early. Each column joins some fields, or adds them up. */
  readonly listed: readonly { readonly label: Wording; readonly fields: readonly KeyOf<F>[]; readonly add?: boolean }[];
  /** Ways to start a new row from an existing one, so that nothing is typed twice. */
  readonly copies?: readonly {
    readonly label: Wording;
    readonly fields: readonly KeyOf<F>[];
    /** The rows that it is offered for, if not all. */
    when?(this: void, values: Known<F>): boolean;
  }[];
  /** Columns of a file that hold several fields at once, and which fields their parts go into. */
  readonly splits?: Readonly<
    Record<
      string,
      {
        readonly label: Wording;
        readonly aliases: readonly string[];
        readonly how: 'name' | 'address';
        readonly into: readonly KeyOf<F>[];
        /** Whether a column with one of its headers is split without asking. It gets a note. */
        readonly isAutomatic?: boolean;
      }
    >
  >;
  readonly importing?: ImportOptions<KeyOf<F>>;
  /** Whether a file's columns that fill no field are kept unchecked, for a format whose fields are not all known. */
  readonly passesOtherColumns?: boolean;
  /** If a file has none of these columns, its repeated rows are deduplicated. */
  readonly repeatsWithout?: readonly KeyOf<F>[];
  readonly pair?: Pair<F>;
}

export type Table<F extends Fields = Fields> = Form<F> & TableLayout;

// These type-check a declaration against its own fields, then widen it to the type that the core uses.

export const defineForm = <F extends Fields>(fields: F, sections: readonly Section<NoInfer<F>>[]): Form<F> => ({
  fields,
  sections,
});

export const defineTable = <F extends Fields>(fields: F, layout: TableLayout<NoInfer<F>>): Table<F> => ({
  fields,
  ...(layout as TableLayout),
});

export const keysOf = <F extends Fields>(fields: F): KeyOf<F>[] => Object.keys(fields);

/** The listed column that adds up several figures, such as four quarters, with only those fields. */
export const rowSumOf = ({ listed, totals }: Table) =>
  listed
    .map(({ label, fields, add }) => ({ label, fields: fields.filter((key) => add && totals?.fields.includes(key)) }))
    .find(({ fields }) => fields.length > 1);

export const headerOf = (field: Field): Wording => field.header ?? field.label;

export const isRequired = (field: Field): boolean => field.need === 'always' || field.need === 'if-shown';

/** Whether a form puts "(optional)" after its label. No rule may then demand it. */
export const isCalledOptional = (field: Field): boolean => !field.need && !field.fallback && !field.isSometimesNeeded;

/** Whether a text differs from what an untouched form has. */
export const isAnswered = ({ initial, fallback }: Field, text = ''): boolean =>
  ![initial, fallback, ''].includes(text.trim());

export const isShown = (section: Section | undefined, values: Known): boolean => section?.when?.(values) ?? true;

export const wholeName = {
  label: t('Helt navn', 'Whole name'),
  aliases: ['Navn', 'Name', 'Fulde navn', 'Full name'],
  how: 'name',
} as const;
export const wholeAddress = {
  label: t('Hel adresse', 'Whole address'),
  aliases: ['Adresse', 'Address'],
  how: 'address',
} as const;

import type Big from 'big.js';
import type { CalendarDate } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';
import type { ImportOptions } from './import-options';
import type { Kind } from './kinds';

export interface Field<T = unknown> {
  readonly label: Wording;
  /** Its name out of context, where the label will not do. The Danish one heads the template's column. */
  readonly header?: Wording;
  /** Other headers that mean this column. */
  readonly aliases?: readonly string[];
  readonly help?: Wording;
  /** Written the Danish way. */
  readonly example?: string;
  readonly kind: Kind<T>;
  /**
   * Left out, the field is optional.
   * - `always` and `if-shown`: an empty cell is an error. Only `if-shown` may stand in a section with a condition.
   * - `in-form`: the form insists on an answer, while rules decide for an imported row.
   * - `by-rule`: only rules decide, but the form does not call it optional.
   */
  readonly need?: 'always' | 'if-shown' | 'in-form' | 'by-rule';
  /** A needed field may stay empty in a row that has a text in this other field. */
  readonly optionalWith?: string;
  /** The text that an empty cell stands for. */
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

/** Fields that are asked together. Each field stands in exactly one section. */
export interface Section<F extends Fields = Fields> {
  readonly fields: readonly KeyOf<F>[];
  readonly title?: Wording;
  readonly help?: Wording;
  /** For details: the step that asks them. */
  readonly step?: string;
  /** For details: a table whose imported files answer these, so that the wizard need not ask. */
  readonly answeredBy?: string;
  /** Rarely needed, so closed until it is opened or holds an answer. */
  readonly folded?: boolean;
  readonly sideBySide?: boolean;
  /** A figure under the fields that follows them as they are typed. */
  readonly computed?: { readonly label: Wording; value(values: Known<F>): Big | undefined };
  /** What the form shows in empty fields, written the Danish way, where that depends on other answers. */
  prefilled?(values: Known<F>): Cells<F>;
  /** An answer in a section whose condition fails is kept, but is neither checked nor written. */
  when?(this: void, values: Known<F>): boolean;
}

export interface Form<F extends Fields = Fields> {
  readonly fields: F;
  readonly sections: readonly Section[];
}

export interface TableLayout<F extends Fields = Fields> {
  readonly sections: readonly Section<F>[];
  readonly title: Wording;
  readonly help: Wording;
  /** What one row is called, in lower case: "sælger". */
  readonly item: Wording;
  /** The columns of the list of rows. Each joins some fields, or adds them up. */
  readonly listed: readonly { readonly label: Wording; readonly fields: readonly KeyOf<F>[]; readonly add?: boolean }[];
  /** Ways to start a new row from an existing one, so that nothing is typed twice. */
  readonly copies?: readonly { readonly label: Wording; readonly fields: readonly KeyOf<F>[] }[];
  /** Columns of a file that hold several fields at once, and which fields their parts go into. */
  readonly splits?: Readonly<
    Record<
      string,
      {
        readonly label: Wording;
        readonly aliases: readonly string[];
        readonly how: 'name' | 'address';
        readonly into: readonly KeyOf<F>[];
        /** Whether a column with one of its headers is split unasked, with a note. */
        readonly isAutomatic?: boolean;
      }
    >
  >;
  readonly importing?: ImportOptions<KeyOf<F>>;
  /** Whether a file's columns that fill no field are kept unchecked, for a format whose fields are not all known. */
  readonly passesOtherColumns?: boolean;
  /** In a file that has none of these columns, a row that is repeated says nothing new, and is taken once. */
  readonly repeatsWithout?: readonly KeyOf<F>[];
  /** A filed row is corrected by turning it into its opposite and adding the right one. Both rows get `marks`. */
  readonly reversal?: { readonly label: Wording; readonly negates: readonly KeyOf<F>[]; readonly marks: Cells<F> };
}

export type Table<F extends Fields = Fields> = Form<F> & TableLayout;

// A declaration is checked against its own fields as it is made. The core then treats all of them alike.

export const defineForm = <F extends Fields>(fields: F, sections: readonly Section<NoInfer<F>>[]): Form<F> => ({
  fields,
  sections,
});

export const defineTable = <F extends Fields>(fields: F, layout: TableLayout<NoInfer<F>>): Table<F> => ({
  fields,
  ...(layout as TableLayout),
});

export const keysOf = <F extends Fields>(fields: F): KeyOf<F>[] => Object.keys(fields);

export const headerOf = (field: Field): Wording => field.header ?? field.label;

export const isRequired = (field: Field): boolean => field.need === 'always' || field.need === 'if-shown';

/** Whether a text says more than an untouched form would. */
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

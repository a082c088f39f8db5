import { unplaced, type Finding } from '@/lib/filing/finding';
import type { Layout } from '@/lib/filing/layout';
import { headerOf, type Table } from '@/lib/filing/table';
import type { Book } from '@/lib/intake/sheet';
import { Refusal } from '@/lib/values/problem';
import { sentences, t, type Wording } from '@/lib/values/wording';

// What the browser would ask. Here each is an error that names the flag that answers it.

export const ambiguities = {
  decimal: {
    code: 'import.ambiguous-number',
    message: t(
      'Det kan ikke afgøres, om tegnet skiller decimaler eller tusinder. Angiv --decimal comma eller --decimal point.',
      'It cannot be told whether the mark is for decimals or thousands. Give --decimal comma or --decimal point.',
    ),
  },
  dateOrder: {
    code: 'import.ambiguous-date',
    message: t(
      'Det kan ikke afgøres, om dagen eller måneden står først. Angiv --date-order day-first eller --date-order month-first.',
      'It cannot be told whether the day or the month comes first. Give --date-order day-first or --date-order month-first.',
    ),
  },
};

export function layoutQuestions(
  name: string,
  table: Table,
  book: Book,
  { isSheetUnsure, isHeaderUnsure, headerRow, columns }: Layout,
): Finding[] {
  const asked = (code: string, message: Wording) => unplaced({ code, severity: 'error', message }, name);
  if (isSheetUnsure) {
    const sheets = book.names.join(', ');
    return [
      asked(
        'import.which-sheet',
        t(
          `Det kan ikke afgøres, hvilket ark der skal bruges. Angiv --sheet med et af disse: ${sheets}.`,
          `It cannot be told which sheet to use. Give --sheet with one of these: ${sheets}.`,
        ),
      ),
    ];
  }
  if (isHeaderUnsure) {
    throw new Refusal(
      'file.no-header',
      t(
        'Filen har ingen række med kendte overskrifter. Brug skabelonens, eller angiv --header-row og --column.',
        'The file has no row of known headers. Use those of the template, or give --header-row and --column.',
      ),
    );
  }
  return columns.flatMap(({ name: header, suggestion }) => {
    if (!suggestion) return [];
    const field = table.fields[suggestion];
    const target = field ? headerOf(field).da : (table.splits?.[suggestion]?.label.da ?? '');
    const [yes, no] = [`--column "${header}=${target}"`, `--column "${header}=-"`];
    const finding = columns.some((other) => other.target === suggestion)
      ? asked(
          'import.duplicate-column',
          t(
            `En anden kolonne er allerede ${target}. Fravælg den ene, fx med ${no}.`,
            `Another column is ${target} already. Leave one out, as with ${no}.`,
          ),
        )
      : asked(
          'import.which-column',
          t(
            `Kolonnen ligner ${target}. Angiv ${yes}, hvis den er det, og ellers ${no}.`,
            `The column looks like ${target}. Give ${yes} if it is, and otherwise ${no}.`,
          ),
        );
    return { ...finding, row: headerRow + 1, column: target, value: header };
  });
}

const matchValue = t(
  '--value "KOLONNE:TEKST=VÆRDI" oversætter den i alle rækker.',
  '--value "COLUMN:TEXT=VALUE" translates it in every row.',
);

const flagHints: Record<string, Wording> = {
  'column.missing': t(
    'Eller angiv --column "OVERSKRIFT=KOLONNE" eller --set "KOLONNE=VÆRDI".',
    'Or give --column "HEADER=COLUMN" or --set "COLUMN=VALUE".',
  ),
  'choice.unknown': matchValue,
  'country.unknown': matchValue,
  'currency.unknown': matchValue,
};

/** A finding that a flag could answer says so. */
export function withFlagHint(finding: Finding): Finding {
  const hint = finding.row === null ? undefined : flagHints[finding.code];
  return hint ? { ...finding, message: sentences(finding.message, hint) } : finding;
}

import { t, type Wording } from './wording';

export const severities = ['error', 'warning', 'note'] as const;
export type Severity = (typeof severities)[number];

export const severityNames = {
  error: t('Fejl', 'Error'),
  warning: t('Advarsel', 'Warning'),
  note: t('Bemærkning', 'Note'),
};

/**
 * A cell of a draft, or a whole row, column or table where parts are left out.
 * In a finished file, the table is the file's name, the row its line and the key its column or element.
 */
export interface Place {
  readonly table: string;
  /** The row's index, which is not the number that the user sees. */
  readonly row?: number;
  readonly key?: string;
  /** What stands there, in a finished file. */
  readonly value?: string;
}

/** What a field or a rule reports. A `Finding` is the same, placed by the row and column that the user knows. */
export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  /** What is wrong and what to do. */
  readonly message: Wording;
  /** Text that would mend it. It is offered, never applied unasked. */
  readonly offer?: string;
  readonly place?: Place;
  /** The cell that the offer is for, where that is another than `place`. */
  readonly offerAt?: Place;
  /** Several texts to choose between, where no one of them can be offered. */
  readonly choices?: readonly { readonly text: string; readonly label: Wording }[];
  /** Changes to the details that would each mend it, written the Danish way. */
  readonly detailOffers?: readonly { readonly label: Wording; readonly details: Readonly<Record<string, string>> }[];
  /** What the user must tick before downloading in the browser. The command line only reports the finding. */
  readonly confirm?: Wording;
  /** Whether it is mended by changing an answer about an imported file. */
  readonly isAboutImport?: boolean;
  /** The authority's own number for the rule. */
  readonly authorityCode?: string;
}

/** Thrown when a whole file or request cannot be handled. Hosts show it as an error, with no stack trace. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: string, message: Wording) {
    super(message.en);
    this.problem = { code, severity: 'error', message };
  }
}

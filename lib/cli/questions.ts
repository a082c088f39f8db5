import { DETAILS } from '@/lib/core/definition/filing';
import type { Question } from '@/lib/core/import/questions/question';
import { tableFinding, unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import type { Book } from '@/lib/intake/sheet';
import { Refusal } from '@/lib/values/problem';
import { memoize } from '@/lib/values/memoize';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';

// The import screen's questions, as findings that name the flag that answers them.

/** Empty for a question that has no flag. */
export const findingsOfQuestion = ({ flags, message, ...question }: Question, table: string): Finding[] =>
  flags ? [tableFinding({ ...question, message: sentences(message, flags) }, table)] : [];

export const whichSheet = (table: string, { names }: Book): Finding =>
  unplacedFinding(
    {
      code: 'import.which-sheet',
      severity: 'error',
      message: t(
        `Klarfil kan ikke se, hvilket ark der skal bruges. Angiv --sheet med et af disse: ${names.join(', ')}.`,
        `Klarfil cannot tell which sheet to use. Give --sheet with one of these: ${names.join(', ')}.`,
      ),
    },
    table,
  );

export const noHeader = () =>
  new Refusal(
    'file.no-header',
    t(
      'Filen har ingen række med kendte overskrifter. Brug skabelonens, eller angiv --header-row og --column.',
      'The file has no row of known headers. Use those of the template, or give --header-row and --column.',
    ),
  );

const matchValue = t(
  '--value "KOLONNE:TEKST=VÆRDI" oversætter den i alle rækker.',
  '--value "COLUMN:TEXT=VALUE" translates it in every row.',
);

const chooseEncoding = t('Tegnsættet vælges med --encoding.', 'The character set is chosen with --encoding.');

/** By code, for findings in a row. */
const flagHints: Record<string, Wording> = {
  'column.missing': t(
    'Eller angiv --column "OVERSKRIFT=KOLONNE" eller --set "KOLONNE=VÆRDI".',
    'Or give --column "HEADER=COLUMN" or --set "COLUMN=VALUE".',
  ),
  'choice.unknown': matchValue,
  'country.unknown': matchValue,
  'currency.unknown': matchValue,
};

const matchOrSkip = (column: string, text: string) =>
  t(
    `Eller angiv --value "${column}:${text}=ID" eller --rows "${column}:${text}=skip".`,
    `Or give --value "${column}:${text}=ID" or --rows "${column}:${text}=skip".`,
  );

const setDetails = (offers: NonNullable<Finding['detailOffers']>) =>
  inEachLanguage((language) =>
    offers.map(({ label, details }) => `${label[language]}: ${JSON.stringify(details)} (--details).`).join(' '),
  );

function hintFor({
  code,
  table,
  row,
  column,
  value,
  isAboutImport,
  place,
  detailOffers,
}: Finding): Wording | undefined {
  if (detailOffers) return setDetails(detailOffers);
  // `--encoding` is for sheets, and does not apply to the details file.
  if (code === 'import.code-page') return table === DETAILS ? undefined : chooseEncoding;
  if (row === null) return undefined;
  return isAboutImport && place?.key !== undefined && column && value ? matchOrSkip(column, value) : flagHints[code];
}

/** By the finding's message and the hint. A million findings of one kind then share one message. */
const messagesWithHint = memoize<Wording, Map<string, Wording>>(() => new Map());

/** Appends a hint to a finding that a flag could resolve. It changes the finding, since a million copies would not fit. */
export function addFlagHint(finding: Finding): Finding {
  const hint = hintFor(finding);
  if (!hint) return finding;
  const messages = messagesWithHint(finding.message);
  const message = messages.get(hint.en) ?? sentences(finding.message, hint);
  messages.set(hint.en, message);
  return Object.assign(finding, { message });
}

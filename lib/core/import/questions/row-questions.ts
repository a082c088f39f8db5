import { asIs, everyOtherValue, negated, rowKindsOf, unused } from '@/lib/core/draft/mapping';
import { addTotals, totalInWords } from '@/lib/core/draft/row-total';
import { numberParts } from '@/lib/values/number';
import type { Severity } from '@/lib/values/problem';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';
import type { Group } from '../rows/amounts';
import { columnsFor, explanationHeader } from '../columns/columns';
import { counter, type FileImport } from '../file-import';
import { hasWord } from '../columns/header-words';
import { holds, valuesOf } from '../sheet/profile';
import type { Question } from './question';
import { UNANSWERED } from '../rows/row-kinds';
import { isDoneHeader, isFlagHeader, isSet, isStatusHeader, mayTell, meaningOf, saysAllWentWell } from './status-words';
import { labelOfTarget } from '../columns/targets';

/** A column whose values must be told apart before some of its rows can be counted. */
export interface RowDoubt {
  readonly name: string;
  readonly severity: Severity;
  readonly isAsked: (row: number) => boolean;
  /** For a doubt about the column as a whole. */
  readonly why?: Wording;
  readonly questions: readonly Question[];
}

const valuesNamed = 20;

const quoted = (text: string): Wording => (text ? t(`"${text}"`, `"${text}"`) : t('et tomt felt', 'an empty cell'));

function flagsFor({ table }: FileImport, name: string, text: string): Wording {
  const kinds = rowKindsOf(table).map(({ value }) => value);
  const flag = `--rows "${name}:${text}=KIND"`;
  return t(
    `Angiv ${flag}, hvor KIND er en af disse: ${kinds.join(', ')}.`,
    `Give ${flag}, where KIND is one of these: ${kinds.join(', ')}.`,
  );
}

function byValue({ body, amounts }: FileImport, name: string, includes: (row: number) => boolean) {
  const texts = body.texts(name);
  const named = new Set<string>();
  // The values past the first few share one group, so that a column of free text stays cheap.
  const groups = amounts.totals((row) => {
    if (!includes(row)) return undefined;
    const text = texts.get(row);
    return named.has(text) || (named.size < valuesNamed && named.add(text)) ? text : null;
  });
  return Array.from(groups, ([text, group]) => ({ text, group }));
}

const describe = (text: string | null, group: Group): Wording =>
  inEachLanguage(
    (language) =>
      `${(text === null ? t('andre værdier', 'other values') : quoted(text))[language]} (${totalInWords(group)[language]})`,
  );

function questionAt(file: FileImport, name: string, text: string | null, { first }: Group) {
  const value = text ?? file.body.texts(name).get(first);
  return {
    id: `rows ${name} ${value}`,
    rowsOf: name,
    row: file.body.numberOf(first),
    column: name,
    value,
    flags: flagsFor(file, name, text ?? '*'),
  };
}

/** One question for each value that is asked about. */
function doubtByValue(
  file: FileImport,
  name: string,
  isAsked: (row: number) => boolean,
  problemOf: (value: Wording) => Pick<Question, 'code' | 'message'>,
): RowDoubt | undefined {
  const severity = file.table.importing?.payments ? 'error' : 'warning';
  const questions = byValue(file, name, isAsked).map(({ text, group }): Question => ({
    ...questionAt(file, name, text, group),
    severity,
    ...problemOf(describe(text, group)),
  }));
  return questions.length > 0 ? { name, severity, isAsked, questions } : undefined;
}

/** One warning for the whole column, with the sums of the rows that it `lists`. Those rows count meanwhile. */
function doubtOfColumn(
  file: FileImport,
  name: string,
  isAsked: (row: number) => boolean,
  lists: (row: number) => boolean,
  { code, message }: Pick<Question, 'code' | 'message'>,
): RowDoubt | undefined {
  const first = file.body.body.rows.findIndex((_, row) => isAsked(row));
  if (first < 0) return undefined;
  const values = byValue(file, name, lists);
  const list = inEachLanguage(
    (language) => `${values.map(({ text, group }) => describe(text, group)[language]).join('; ')}.`,
  );
  const place = questionAt(file, name, file.body.texts(name).get(first), { ...addTotals([]), first });
  return {
    name,
    severity: 'warning',
    isAsked,
    why: message,
    questions: [{ ...place, code, severity: 'warning', message: sentences(message, list) }],
  };
}

/** Whether a row still counts, and has no answer in that column. */
function openIn(file: FileImport, name: string): (row: number) => boolean {
  const [counts, column] = [counter(file), file.rowKinds.columns.find((one) => one.name === name)];
  return column ? (row) => counts(row) && column.answerAt(row) === UNANSWERED : counts;
}

const some = ({ body }: FileImport, test: (row: number) => boolean) => body.body.rows.some((_, row) => test(row));

/** Words of failing or cancelling, of a refund on a line that is not negative, or of paying out on only some sales. */
function tellingWords(file: FileImport, name: string): RowDoubt | undefined {
  const { body, amounts, rowKinds } = file;
  if (!body.cached(`may tell ${name}`, [], () => body.distinct(name).some(mayTell))) return undefined;
  const meaningAt = body.cached(`meanings ${name}`, [], () =>
    body.texts(name).perText((text) => meaningOf(text, isStatusHeader(name)) ?? 'none'),
  );
  const [counts, isOpen] = [counter(file), openIn(file, name)];
  const isSale = (row: number) => counts(row) && rowKinds.kinds[row] === 0 && amounts.of(row) >= 0;
  const isOnEverySale = !some(file, (row) => isSale(row) && meaningAt(row) !== 'payout');
  const tests = {
    doubt: () => true,
    refund: isSale,
    payout: (row: number) => !isOnEverySale && rowKinds.kinds[row] === 0,
    none: () => false,
  };
  return doubtByValue(
    file,
    name,
    (row) => tests[meaningAt(row)](row) && isOpen(row),
    (value) => ({
      code: 'import.which-rows',
      message: t(
        `Kolonnen ${name} tyder på, at ikke alle rækker skal tælle med, som de står: ${value.da}.`,
        `The column ${name} suggests that not every row should count as it stands: ${value.en}.`,
      ),
    }),
  );
}

function unknownStatuses(file: FileImport, name: string): RowDoubt | undefined {
  if (!isStatusHeader(name)) return undefined;
  const [texts, counts, isOpen] = [file.body.texts(name), counter(file), openIn(file, name)];
  const first = file.body.body.rows.findIndex((_, row) => counts(row));
  if (!some(file, (row) => counts(row) && texts.codeAt(row) !== texts.codeAt(first))) return undefined;
  const isOrdinary = (text: string) => saysAllWentWell(text) || file.table.importing?.ordinaryValues?.test(text);
  const isUnknown = texts.perText((text) => !isOrdinary(text) && !meaningOf(text, true));
  return doubtOfColumn(file, name, (row) => isUnknown(row) && isOpen(row), counts, {
    code: 'import.unknown-status',
    message: t(
      `Klarfil ved ikke, hvad værdierne i ${name} betyder, så rækkerne er talt med.`,
      `Klarfil does not know what the values in ${name} mean, so the rows have been counted.`,
    ),
  });
}

/** A column such as "Refunded amount" holds what has been paid back of the row's own amount. */
function refundedAmounts(file: FileImport, name: string, isAsked: (row: number) => boolean): RowDoubt | undefined {
  const { table, body, columns, amounts } = file;
  const { net = '', gross = '' } = table.importing?.payments ?? {};
  const target = columnsFor(columns, net).length > 0 ? net : gross;
  const marked = amounts.total(isAsked);
  if (marked.rows === 0) return undefined;
  const named = [...columnsFor(columns, target).map((column) => column.name), name];
  const sign = valuesOf(body, name).some((text) => numberParts(text).negative) ? asIs : negated;
  const subtract = { columns: Object.fromEntries(named.map((one) => [one, target])), readAs: { [name]: [sign] } };
  const flags = [
    ...named.map((one) => `--column "${one}=${labelOfTarget(table, target).da}"`),
    `--read-as "${name}=${sign}"`,
  ].join(' ');
  const total = totalInWords(marked);
  const question: Question = {
    id: `refunded ${name}`,
    code: 'import.refund-column',
    severity: 'warning',
    row: body.numberOf(marked.first),
    column: name,
    value: body.texts(name).get(marked.first),
    message: t(
      `Kolonnen ${name} er ikke brugt, så rækker med et beløb i den er talt fuldt med: ${total.da}.`,
      `The column ${name} was not used, so rows with an amount in it have been counted in full: ${total.en}.`,
    ),
    flags: t(
      `Træk den fra med ${flags}, eller angiv --rows "${name}:*=keep".`,
      `Subtract it with ${flags}, or give --rows "${name}:*=keep".`,
    ),
    choice: {
      prompt: t(`Skal ${name} trækkes fra beløbet?`, `Should ${name} be subtracted from the amount?`),
      answers: [
        { label: t('Ja, træk den fra', 'Yes, subtract it'), mapping: subtract },
        {
          label: t('Nej, den er allerede trukket fra', 'No, it has been subtracted already'),
          mapping: { columns: { [name]: unused }, rows: { [name]: { [everyOtherValue]: 'keep' } } },
        },
      ],
    },
  };
  return { name, severity: 'warning', isAsked: () => false, questions: [question] };
}

/** Marks may be written as 0 and 1. */
const holdsAmounts = ({ body }: FileImport, name: string) =>
  holds(body, name, 'money') && valuesOf(body, name).some((text) => !/^[01]$/.test(text));

/** A column such as `is_refunded` or "Cancelled at" says it in its header, and only marks the rows. */
function flaggedRows(file: FileImport, name: string): RowDoubt | undefined {
  if (!isFlagHeader(name)) return undefined;
  const [isSetAt, isOpen] = [file.body.texts(name).perText(isSet), openIn(file, name)];
  const isAsked = (row: number) =>
    isSetAt(row) && isOpen(row) && file.rowKinds.kinds[row] === 0 && file.amounts.of(row) >= 0;
  if (holdsAmounts(file, name)) return refundedAmounts(file, name, isAsked);
  return doubtOfColumn(file, name, isAsked, isAsked, {
    code: 'import.flagged-rows',
    message: t(
      `Kolonnen ${name} er ikke brugt, så de rækker, der er markeret i den, er talt fuldt med.`,
      `The column ${name} was not used, so the rows that are marked in it have been counted in full.`,
    ),
  });
}

/** A column such as "Betalt" marks the rows that count, with a yes or a date. */
function unmarkedRows(file: FileImport, name: string): RowDoubt | undefined {
  if (!isDoneHeader(name) || holdsAmounts(file, name)) return undefined;
  const [isSetAt, isOpen] = [file.body.texts(name).perText(isSet), openIn(file, name)];
  const isAsked = (row: number) =>
    !isSetAt(row) && isOpen(row) && file.rowKinds.kinds[row] === 0 && file.amounts.of(row) > 0;
  return doubtOfColumn(file, name, isAsked, isAsked, {
    code: 'import.unmarked-rows',
    message: t(
      `Kolonnen ${name} er ikke brugt, så også de rækker, hvor den er tom eller siger nej, er talt med.`,
      `The column ${name} was not used, so the rows where it is empty or says no have been counted too.`,
    ),
  });
}

const mostAccounts = 100;

/** A ledger has each payment twice, as debit and as credit. The column that parts the two is the one to ask about. */
function cancellingRows(file: FileImport, names: readonly string[]): RowDoubt | undefined {
  const { body, amounts, rowKinds } = file;
  const counts = counter(file);
  const isOrdinary = (row: number) => counts(row) && rowKinds.kinds[row] === 0;
  const netOf = (codeAt: (row: number) => number) => {
    const sums = new Map<number, number>();
    for (let row = 0; row < body.length; row++)
      if (isOrdinary(row)) sums.set(codeAt(row), (sums.get(codeAt(row)) ?? 0) + amounts.of(row));
    return [...sums.values()].reduce((total, sum) => total + Math.abs(sum), 0);
  };
  let [net, turnover] = [0, 0];
  for (let row = 0; row < body.length; row++) {
    const amount = isOrdinary(row) ? amounts.of(row) : 0;
    net += amount;
    turnover += Math.abs(amount);
  }
  if (turnover === 0 || Math.abs(net) > 0.02 * turnover) return undefined;

  const scored = names
    .filter((name) => valuesOf(body, name).length <= Math.min(mostAccounts - 1, Math.max(2, body.length / 2)))
    .map((name) => {
      const texts = body.texts(name);
      return {
        name,
        score: netOf((row) => texts.codeAt(row)) / turnover + (hasWord(name, ['konto', 'account']) ? 0.4 : 0),
      };
    });
  const [best] = scored.filter(({ score }) => score > 0.5).sort((a, b) => b.score - a.score);
  if (!best || body.distinct(best.name).some((text) => meaningOf(text, false) === 'refund' && !/[ck]redit/i.test(text)))
    return undefined;
  return doubtOfColumn(file, best.name, openIn(file, best.name), counts, {
    code: 'import.cancels-out',
    message: t(
      `Rækkerne går næsten i nul, som debet og kredit gør i et regnskab. Vælg, hvilke værdier i ${best.name} der er udbetalinger.`,
      `The rows nearly cancel out, as debit and credit do in a ledger. Choose which values in ${best.name} are payouts.`,
    ),
  });
}

/** The columns that leave open which of a file's rows count. A source says which columns matter, and otherwise any unused one may. */
export function rowDoubts(file: FileImport): RowDoubt[] {
  const { table, columns, rowKinds, location } = file;
  const isPayments = table.importing?.payments !== undefined;
  const { source } = location;
  if (source) {
    return rowKinds.columns.flatMap(({ name, isOfSource }) => {
      const problemOf = (value: Wording) => ({
        code: 'import.unlisted-value',
        message: t(
          `Klarfil kan ikke afgøre, om disse rækker fra ${source.title.da} skal tælle med. Kolonnen ${name}: ${value.da}.`,
          `Klarfil cannot tell whether these rows from ${source.title.en} should count. The column ${name}: ${value.en}.`,
        ),
      });
      return (isOfSource && doubtByValue(file, name, openIn(file, name), problemOf)) || [];
    });
  }
  const names = columns.flatMap(({ name, target, samples }) =>
    target || samples.length === 0 || name === explanationHeader ? [] : name,
  );
  const doubts = names.flatMap((name) => {
    const told = tellingWords(file, name);
    const other =
      unknownStatuses(file, name) ??
      (isPayments && !told ? (flaggedRows(file, name) ?? unmarkedRows(file, name)) : undefined);
    return [told, other].filter((doubt) => doubt !== undefined);
  });
  // A bank writes "Reserveret" in place of the date of a payment that has not gone through.
  for (const { name } of columnsFor(columns, table.importing?.payments?.date ?? ''))
    doubts.push(...[tellingWords(file, name)].filter((doubt) => doubt !== undefined));
  const cancelling = isPayments && names.length > 0 ? cancellingRows(file, names) : undefined;
  return cancelling ? [cancelling, ...doubts] : doubts;
}

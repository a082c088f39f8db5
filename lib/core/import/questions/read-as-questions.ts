import { asIs, minorUnits, negated } from '@/lib/core/draft/mapping';
import { totalInWords } from '@/lib/core/draft/row-total';
import { danishZone, monthOf } from '@/lib/values/calendar';
import { isLocalTime, readClockTime, readDate } from '@/lib/values/date';
import { fold } from '@/lib/values/fold';
import { indexesWhere } from '@/lib/values/indexes';
import { formatNumber, isMoreThanDigits } from '@/lib/values/number';
import { inEachLanguage, rowCount, t, type Wording } from '@/lib/values/wording';
import { fixedZone } from '@/lib/values/zone';
import { columnsFor, type FileColumn } from '../columns/columns';
import { counter, type FileImport } from '../file-import';
import { holds } from '../sheet/profile';
import { otherUnitQuestions } from './header-unit';
import { placeOf } from './place';
import type { Question } from './question';
import { hasTimeOfDay, wordsFor } from '../cells/read-as';
import { labelOfTarget } from '../columns/targets';
import { hasUnixTimes } from '../cells/time-columns';

// Questions about a column's unit, sign and time zone.

type Answer = readonly [label: Wording, wordsByName: Record<string, string[]>];

function withAnswers(prompt: Wording, answers: readonly [Answer, Answer]): Pick<Question, 'flags' | 'choice'> {
  const [first, second] = answers.map(([, readAs]) =>
    Object.entries(readAs)
      .flatMap(([name, words]) => words.map((word) => `--read-as "${name}=${word}"`))
      .join(' '),
  );
  return {
    flags: t(`Angiv ${first}, eller ellers ${second}.`, `Give ${first}, or else ${second}.`),
    choice: { prompt, answers: answers.map(([label, readAs]) => ({ label, mapping: { readAs } })) },
  };
}

const moneyColumns = ({ table, columns }: FileImport) =>
  columns.filter(({ target = '' }) => table.fields[target]?.kind.content === 'money');

/** The ordinary lines, and of those the ones to a listed payee if there are any: a bank's export has the buyers' too. */
function ordinaryRows(file: FileImport): number[] {
  const { table, filled, rowKinds, settings, body } = file;
  const counts = counter(file);
  const payees = filled.columns.get(table.importing?.payments?.payee.key ?? '');
  const { ids, names } = settings.shared ?? {};
  const isListed = payees?.perText((id) => Boolean(ids?.has(id)) || Boolean(names?.has(fold(id))));
  const isOrdinary = (row: number) => rowKinds.kinds[row] === 0 && counts(row);
  const listed = isListed ? indexesWhere(body.length, (row) => isOrdinary(row) && isListed(row)) : [];
  return listed.length > 0 ? listed : indexesWhere(body.length, isOrdinary);
}

/** In a table of corrections or returns a negative amount is ordinary, so outside payments it takes a whole column of them. */
function signQuestion(file: FileImport, column: FileColumn, rows: readonly number[]): Question[] {
  const { name, target = '', by } = column;
  const { table, amounts, columns } = file;
  const readAs = file.readAs.get(name);
  const isPayments = table.importing?.payments !== undefined;
  const isSettled =
    by === 'source' ||
    columnsFor(columns, target).some((one) => file.readAs.get(one.name)?.answered.some((word) => word !== minorUnits));
  if (
    !readAs ||
    isSettled ||
    columnsFor(columns, target)[0] !== column ||
    !(isPayments || table.fields[target]?.need === 'always')
  )
    return [];

  if (!file.filled.columns.get(target)?.texts.some((text) => text && isMoreThanDigits(text))) return [];
  const amountAt = amounts.ofField(target);
  let [negative, positive, sum] = [0, 0, 0];
  for (const row of rows) {
    const amount = amountAt(row);
    if (amount < 0) negative++;
    else if (amount > 0) positive++;
    sum += amount;
  }
  if (isPayments ? negative <= positive || sum > -0.005 : negative < 3 || positive > 0) return [];
  const [some, all] = [negative, negative + positive].map(rowCount) as [Wording, Wording];
  const turned = columnsFor(columns, target).map((one) => [
    one.name,
    [...wordsFor(file.readAs.get(one.name) ?? readAs), negated],
  ]);
  const total = inEachLanguage((language) => formatNumber(sum.toFixed(2), language, 2));
  return [
    {
      id: `sign ${name}`,
      code: 'import.which-sign',
      severity: isPayments ? 'error' : 'warning',
      ...placeOf(file, name, column.target),
      message: t(
        `Beløbet i ${name} er negativt i ${some.da} af ${all.da}, og summen er ${total.da}. Sådan ser det ud, når filen viser udbetalinger fra din konto.`,
        `The amount in ${name} is negative in ${some.en} of ${all.en}, and the sum is ${total.en}. That is how a file shows money paid out of your account.`,
      ),
      ...withAnswers(t(`Skal fortegnet i ${name} vendes?`, `Should the sign in ${name} be reversed?`), [
        [
          t('Ja, minus betyder betalt', 'Yes, a minus means paid'),
          Object.fromEntries(turned) as Record<string, string[]>,
        ],
        [
          t('Nej, læs beløbene, som de står', 'No, read the amounts as they are'),
          { [name]: [...wordsFor(readAs), asIs] },
        ],
      ]),
    },
  ];
}

const largeMedian = 10_000;
const rowsSampled = 5000;

function unitQuestion(file: FileImport, rows: readonly number[]): Question[] {
  const { table, body, columns, amounts, location } = file;
  const unconfirmed = (location.source?.unconfirmed?.(body) ?? []).map((header) => body.nameOf(header) ?? header);
  const isWhole = ({ name }: FileColumn) =>
    body.cached(`whole ${name}`, [body.numbers(name)], () =>
      body.numbers(name).texts.every((text) => !/[.,]\d/.test(text)),
    );
  const isOpen = (column: FileColumn) => {
    const { answered = [], isMinorUnits } = file.readAs.get(column.name) ?? {};
    if (answered.includes(asIs) || answered.includes(minorUnits) || column.samples.every((text) => text === '0'))
      return false;
    return column.by === 'source' ? unconfirmed.includes(column.name) : !isMinorUnits && isWhole(column);
  };
  const open = moneyColumns(file).filter(isOpen);
  const [first] = open;
  if (!first) return [];

  const medianOf = ({ target = '' }: FileColumn) => {
    const amountAt = amounts.ofField(target);
    const sizes = rows
      .slice(0, rowsSampled)
      .map((row) => Math.abs(amountAt(row)))
      .filter(Boolean)
      .sort((a, b) => a - b);
    return ((sizes[sizes.length >> 1] ?? 0) + (sizes[(sizes.length - 1) >> 1] ?? 0)) / 2;
  };
  const isLarge = open.some((column) => medianOf(column) > largeMedian);
  const hasUnixTime = columns.some(({ name, target }) =>
    hasTimeOfDay(table, target)
      ? hasUnixTimes(body, name)
      : !target && holds(body, name, 'date') && /^\d+$/.test(body.samples(name, 1)[0] ?? ''),
  );
  const hasMinorUnits = [...file.readAs.values()].some(({ isMinorUnits }) => isMinorUnits);
  const isPayments = table.importing?.payments !== undefined;
  const isOfSource = first.by === 'source';
  const isOwnHeader = first.name === labelOfTarget(table, first.target ?? '').da;
  if (!(isOfSource || hasMinorUnits || (isLarge && (hasUnixTime || (isPayments && !isOwnHeader))))) return [];

  const names = open.map(({ name }) => name).join(', ');
  const answer = (word: string) =>
    Object.fromEntries(open.map(({ name }) => [name, [...(file.readAs.get(name)?.isNegated ? [negated] : []), word]]));
  const sample = first.samples.find((text) => text !== '0') ?? '';
  const total = totalInWords(amounts.total(counter(file)));
  const { flags, choice } = withAnswers(t(`Står ${names} i øre eller i kroner?`, `Is ${names} in øre or in kroner?`), [
    [
      t(`I øre eller cent: ${sample} deles med 100`, `In øre or cents: ${sample} is divided by 100`),
      answer(minorUnits),
    ],
    [
      t(`I kroner eller euro: ${sample} læses, som det står`, `In kroner or euros: ${sample} is read as it is`),
      answer(asIs),
    ],
  ]);
  return [
    {
      id: `unit ${names}`,
      code: 'import.which-unit',
      severity: isLarge && hasUnixTime && isPayments && !isOfSource ? 'error' : 'warning',
      ...placeOf(file, first.name, first.target),
      message: t(
        `Filen viser ikke, om beløbene i ${names} er i øre eller i kroner. Sådan er den læst nu: ${total.da}.`,
        `The file does not show whether the amounts in ${names} are in øre or in kroner. As it is read now: ${total.en}.`,
      ),
      flags: isOfSource || hasMinorUnits || hasUnixTime ? flags : undefined,
      choice,
    },
  ];
}

const utc = fixedZone('UTC');
/** Only a time late on the last day of a month can be in another quarter in Denmark. */
const mayCross = /3[01]\b.*(?:2[23]|1[01])[:.]\d\d|3[01]T2[23]|^\d{5}[.,]9/;

/** A time with no zone is Danish. That is asked about where a source leaves it open, or where UTC would change a quarter. */
function zoneQuestion(file: FileImport): Question[] {
  const { table, body, columns, filled, amounts, location } = file;
  const key = table.importing?.payments?.date ?? '';
  const [column] = columnsFor(columns, key);
  const readAs = column && file.readAs.get(column.name);
  if (!column || !readAs || (readAs.zone ?? readAs.zoneColumn ?? readAs.answered[0])) return [];
  const { name, by } = column;
  const order = filled.conventions[key]?.dateOrder ?? 'day-first';
  const texts = body.texts(name);
  const crosses = (text: string) => {
    if (!mayCross.test(text) || !isLocalTime(text)) return false;
    const date = readDate(text, order).value;
    return (
      date !== undefined && monthOf(date) % 3 === 0 && readClockTime(text, order, utc).value?.startsWith(date) === false
    );
  };
  const isOfSource = by === 'source';
  if (
    isOfSource &&
    !(
      location.source?.unconfirmed?.(body).some((header) => body.nameOf(header) === name) &&
      texts.texts.some(isLocalTime)
    )
  )
    return [];
  const [crossesAt, counts] = [body.cached(`crosses ${name}`, [order], () => texts.perText(crosses)), counter(file)];
  const crossing = amounts.total((row) => crossesAt(row) && counts(row));
  if (!isOfSource && crossing.rows === 0) return [];

  const total = totalInWords(crossing);
  return [
    {
      id: `zone ${name}`,
      code: 'import.which-zone',
      severity: isOfSource ? 'error' : 'warning',
      ...placeOf(file, name, column.target),
      message: t(
        `Filen viser ikke, hvilken tidszone ${name} er i, så den er læst som dansk tid. Er tiderne i UTC, flytter disse rækker til et andet kvartal: ${total.da}.`,
        `The file does not show which time zone ${name} is in, so it was read as Danish time. If the times are in UTC, these rows move to another quarter: ${total.en}.`,
      ),
      ...withAnswers(t(`Hvilken tidszone er ${name} i?`, `Which time zone is ${name} in?`), [
        [t('UTC, som de fleste databaser bruger', 'UTC, as most databases use'), { [name]: ['UTC'] }],
        [t('Dansk tid', 'Danish time'), { [name]: [danishZone] }],
      ]),
    },
  ];
}

export function readAsQuestions(file: FileImport): Question[] {
  const money = moneyColumns(file);
  const rows = money.length > 0 ? ordinaryRows(file) : [];
  return [
    ...money.flatMap((column) => otherUnitQuestions(file, column)),
    ...unitQuestion(file, rows),
    ...money.flatMap((column) => signQuestion(file, column, rows)),
    ...zoneQuestion(file),
  ];
}

import { unused } from '@/lib/core/draft/mapping';
import { isAmbiguous, type Ambiguity } from '@/lib/intake/conventions';
import { formatDate } from '@/lib/values/calendar';
import { readDate } from '@/lib/values/date';
import { fold } from '@/lib/values/fold';
import { inEachLanguage, t } from '@/lib/values/wording';
import { columnsFor, isOpen, type FileColumn } from '../columns/columns';
import { counter, type FileImport } from '../file-import';
import { hasWord, withoutUnit } from '../columns/header-words';
import { sizesOf } from '../sheet/profile';
import { placeOf } from './place';
import type { Question } from './question';
import { isNumeric, labelOfTarget } from '../columns/targets';

// Questions about which column holds what, and about how its numbers and dates are written.

const columnFlag = (header: string, target: string) => `--column "${header}=${target}"`;

function duplicateColumn(file: FileImport, { name }: FileColumn, target: string): Question {
  const label = labelOfTarget(file.table, target);
  const rivals = columnsFor(file.columns, target).map((column) => column.name);
  const answer = (theirs: string, own: string) => ({
    columns: { ...Object.fromEntries(rivals.map((rival) => [rival, theirs])), [name]: own },
  });
  const sum = { label: t('Begge, lagt sammen', 'Both, added up'), mapping: answer(target, target) };
  return {
    id: `duplicate ${name}`,
    code: 'import.duplicate-column',
    severity: 'error',
    ...placeOf(file, name, target),
    message: t(`En anden kolonne er allerede ${label.da}.`, `Another column is ${label.en} already.`),
    flags: t(
      `Fravælg den ene, fx med ${columnFlag(name, unused)}.`,
      `Leave one out, as with ${columnFlag(name, unused)}.`,
    ),
    choice: {
      prompt: t(`Hvilken kolonne er ${label.da}?`, `Which column is ${label.en}?`),
      answers: [
        { label: inEachLanguage(() => rivals.join(' + ')), mapping: answer(target, unused) },
        { label: t(name, name), mapping: answer(unused, target) },
        ...(isNumeric(file.table, target) ? [sum] : []),
      ],
    },
  };
}

/** A near miss stops the command. Any other proposal leaves its column unused, which matters most where it holds money. */
function unusedProposal(file: FileImport, column: FileColumn, target: string): Question {
  const { name, suggestion } = column;
  const { lenient = [], payments } = file.table.importing ?? {};
  const label = labelOfTarget(file.table, target);
  const [yes, no] = [columnFlag(name, label.da), columnFlag(name, unused)];
  const about = {
    id: `proposal ${name}`,
    ...placeOf(file, name, target),
    flags: t(`Angiv ${yes}, hvis den er det, og ellers ${no}.`, `Give ${yes} if it is, and otherwise ${no}.`),
    choice: {
      prompt: t(`Er "${name}" ${label.da}?`, `Is "${name}" ${label.en}?`),
      answers: [
        { label: t('Ja', 'Yes'), mapping: { columns: { [name]: target } } },
        { label: t('Nej, brug den ikke', 'No, leave it out'), mapping: { columns: { [name]: unused } } },
      ],
    },
  };
  if (suggestion && !lenient.includes(suggestion))
    return {
      ...about,
      code: 'import.which-column',
      severity: 'error',
      message: t(`Kolonnen ligner ${label.da}.`, `The column looks like ${label.en}.`),
    };
  return {
    ...about,
    code: 'import.proposed-column',
    severity: payments?.deductions.includes(target) ? 'warning' : 'note',
    message: t(
      `Kolonnen er ikke brugt, men kunne være ${label.da}.`,
      `The column was not used, but could be ${label.en}.`,
    ),
  };
}

function confirmProposals({ columns }: FileImport): Question[] {
  const proposed = columns.filter(({ by }) => by === 'proposal');
  const answers = Object.fromEntries(proposed.map(({ name, target = unused }) => [name, target]));
  const names = proposed.map(({ name }) => `"${name}"`).join(', ');
  const question: Question = {
    id: 'proposals',
    code: 'import.confirm-columns',
    severity: 'warning',
    message: t(
      `Klarfil har selv foreslået, hvad der står i: ${names}. Tjek eksemplerne, og ret det, der er forkert.`,
      `Klarfil has suggested what these columns contain: ${names}. Check the samples, and change what is wrong.`,
    ),
    choice: {
      prompt: t('Er de foreslåede kolonner rigtige?', 'Are the suggested columns right?'),
      answers: [{ label: t('Ja, de er rigtige', 'Yes, they are right'), mapping: { columns: answers } }],
    },
  };
  return proposed.length > 0 ? [question] : [];
}

function doubtfulHeaders(file: FileImport): Question[] {
  const { table, columns, difference } = file;
  const { net = '' } = table.importing?.payments ?? {};
  const isTemplate = columnsFor(columns, net).some(({ name }) =>
    Object.values(labelOfTarget(table, net)).includes(name),
  );
  return ((!isTemplate && table.importing?.doubtfulHeaders) || []).flatMap(({ headers, question, answers }) => {
    const column = columns.find(
      ({ name, by }) => by === 'header' && headers.map(fold).includes(fold(withoutUnit(name))),
    );
    if (!column?.target || column.samples.length === 0) return [];
    const { name, target } = column;
    const label = labelOfTarget(table, target);
    // Another column that fills the chosen target lets go of it.
    const answerWith = (chosen: string) => {
      const rivals = chosen === target ? [] : columnsFor(columns, chosen);
      const moved = difference?.net && rivals.includes(difference.net) ? target : unused;
      return { columns: { ...Object.fromEntries(rivals.map((rival) => [rival.name, moved])), [name]: chosen } };
    };
    return {
      id: `doubtful ${name}`,
      code: 'import.doubtful-column',
      severity: 'note',
      ...placeOf(file, name, target),
      message: t(
        `Kolonnen er læst som ${label.da}, men i et udtræk fra en webshop indeholder den ofte noget andet.`,
        `The column was read as Klarfil's ${label.en}, but in an export from a shop it often holds something else.`,
      ),
      flags: t(`Fravælg den med ${columnFlag(name, unused)}.`, `Leave it out with ${columnFlag(name, unused)}.`),
      choice: {
        prompt: question(name),
        answers: answers.map((one) => ({ label: one.label, mapping: answerWith(one.target) })),
      },
    } satisfies Question;
  });
}

const saysNet = (name: string) =>
  hasWord(name, ['vederlag', 'consideration', 'net', 'netto', 'payout', 'udbetalt', 'earning', 'afregn']);

/** Whether the amount is before or after the deductions, where the file has both and does not show it. */
function grossOrNet(file: FileImport): Question[] {
  const { table, columns, difference, settings } = file;
  const { payments, headerWords } = table.importing ?? {};
  const [net, another] = columnsFor(columns, payments?.net ?? '');
  if (!payments || !net || another || file.ofSource) return [];
  const { name } = net;
  const hasDeductions = columns.some(
    ({ target = '', samples }) => payments.deductions.includes(target) && samples.length > 0,
  );
  const hasGross = columnsFor(columns, payments.gross).length > 0;
  const about = { id: `gross ${name}`, severity: 'warning', ...placeOf(file, name, payments.net) } as const;
  const asGross = columnFlag(name, labelOfTarget(table, payments.gross).da);

  if (settings.isGross)
    return difference?.net === net || (hasDeductions && /net/i.test(name) && saysNet(name))
      ? [
          {
            ...about,
            code: 'import.deducted-twice',
            message: t(
              `${name} ser ud til at være efter gebyr, men du har svaret, at beløbene er før. Så trækkes gebyret fra to gange.`,
              `${name} seems to be after fees, but you answered that the amounts are before. The fee is then subtracted twice.`,
            ),
            flags: t(`Sæt ${payments.grossDetail} til false.`, `Set ${payments.grossDetail} to false.`),
          },
        ]
      : [];

  const seemsGross = difference
    ? difference.gross === net
    : hasDeductions && !hasGross && !saysNet(name) && hasWord(name, headerWords?.[payments.gross] ?? []);
  const isUndecided = !difference && hasDeductions && !hasGross && !saysNet(name) && net.by !== 'answer';
  if (!seemsGross && !isUndecided) return [];
  const parts = difference && [name, ...difference.deductions.map((one) => one.name)].join(' − ');
  return [
    {
      ...about,
      code: 'import.gross-amount',
      message: difference
        ? t(
            `${name} er læst som det udbetalte, men ser ud til at være beløbet før gebyr: ${parts} = ${difference.net.name}.`,
            `${name} was read as what was paid out, but seems to be the amount before fees: ${parts} = ${difference.net.name}.`,
          )
        : t(
            `${name} er læst som det udbetalte, men kan være beløbet før gebyr.`,
            `${name} was read as what was paid out, but may be the amount before fees.`,
          ),
      flags: seemsGross ? t(`Angiv ${asGross}, hvis det er.`, `Give ${asGross} if it is.`) : undefined,
      choice:
        net.by === 'answer'
          ? undefined
          : {
              prompt: t(`Er ${name} før eller efter gebyret?`, `Is ${name} before or after the fee?`),
              answers: [
                {
                  label: t('Før: gebyret skal trækkes fra', 'Before: the fee must be subtracted'),
                  mapping: { columns: { [name]: payments.gross } },
                },
                {
                  label: t('Efter: det er det udbetalte', 'After: it is what was paid out'),
                  mapping: { columns: { [name]: payments.net } },
                },
              ],
            },
    },
  ];
}

/** For a number or a date that can be read in two ways. */
export function conventionQuestion({ aspect, text }: Omit<Ambiguity, 'key'>): Question {
  const prompt = t(`Hvad betyder ${text}?`, `What does ${text} mean?`);
  if (aspect === 'dateOrder') {
    const answers = (['day-first', 'month-first'] as const).map((dateOrder) => {
      const date = readDate(text, dateOrder).value;
      return {
        label: inEachLanguage((language) => (date ? formatDate(date, language) : text)),
        mapping: { dateOrder },
      };
    });
    return {
      id: aspect,
      code: 'import.ambiguous-date',
      severity: 'error',
      message: t(
        'Klarfil kan ikke se, om dagen eller måneden står først.',
        'Klarfil cannot tell whether the day or the month comes first.',
      ),
      flags: t(
        'Angiv --date-order day-first eller --date-order month-first.',
        'Give --date-order day-first or --date-order month-first.',
      ),
      choice: { prompt, answers },
    };
  }
  const [decimals, thousands] = text.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  return {
    id: aspect,
    code: 'import.ambiguous-number',
    severity: 'error',
    message: t(
      'Klarfil kan ikke se, om tegnet skiller decimaler eller tusinder.',
      'Klarfil cannot tell whether the separator marks decimals or thousands.',
    ),
    flags: t('Angiv --decimal comma eller --decimal point.', 'Give --decimal comma or --decimal point.'),
    choice: {
      prompt,
      answers: [
        { label: t('Tegnet skiller tusinder', 'It separates thousands'), mapping: { decimal: thousands } },
        { label: t('Tegnet skiller decimaler', 'It marks decimals'), mapping: { decimal: decimals } },
      ],
    },
  };
}

/** A row that is skipped is never asked about. */
function conventionQuestions(file: FileImport): Question[] {
  const { table, body, columns, filled } = file;
  const counts = counter(file);
  return filled.ambiguities.flatMap(({ key: name, aspect }) => {
    const texts = aspect === 'decimal' ? body.numbers(name) : body.texts(file.readAs.get(name)?.joined?.date ?? name);
    const isAmbiguousAt = texts.perText((text) => isAmbiguous(aspect, text));
    const row = body.body.rows.findIndex((_, index) => counts(index) && isAmbiguousAt(index));
    if (row < 0) return [];
    const column = labelOfTarget(table, columns.find((one) => one.name === name)?.target ?? '').da;
    return {
      ...conventionQuestion({ aspect, text: texts.get(row) }),
      row: body.numberOf(row),
      column,
      value: texts.get(row),
    };
  });
}

function filingQuestions({ settings, columns, body }: FileImport): Question[] {
  const matched = columns.map((column) => ({
    ...column,
    isOpen: isOpen(column),
    sizes: () => sizesOf(body, column.name),
  }));
  return (settings.columnQuestions?.(matched) ?? []).map((question) => ({ ...question, row: body.headerRow + 1 }));
}

export function columnQuestions(file: FileImport): Question[] {
  const { columns, proposals, settings } = file;
  const ofColumns = columns.flatMap((column) => {
    const { suggestion, target } = column;
    if (suggestion && columnsFor(columns, suggestion).length > 0) return duplicateColumn(file, column, suggestion);
    const isUsed = target ?? file.rowKinds.columns.some(({ name }) => name === column.name);
    const proposed = isUsed || settings.usesProposals ? undefined : (suggestion ?? proposals.get(column));
    return proposed ? unusedProposal(file, column, proposed) : [];
  });
  return [
    ...ofColumns,
    ...confirmProposals(file),
    ...doubtfulHeaders(file),
    ...grossOrNet(file),
    ...filingQuestions(file),
    ...conventionQuestions(file),
  ];
}

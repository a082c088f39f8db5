import { addTotals, totalInWords } from '@/lib/core/draft/row-total';
import type { SkippedRows } from '@/lib/core/draft/rows';
import { bodyFindings, unusedColumns } from '@/lib/intake/body';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { inEachLanguage, rowCount, sentences, t, type Wording } from '@/lib/values/wording';
import { columnsFor } from './columns/columns';
import type { Joined } from './columns/date-and-time';
import { counter, type FileImport } from './file-import';
import { passedThrough } from './cells/fill';
import { joinedTimes } from './cells/joined-times';
import { hasTimeOfDay } from './cells/read-as';
import { isNumeric, labelOfTarget } from './columns/targets';
import { sheetsNotRead } from './sheet/alike-sheets';
import { HIDDEN } from './rows/row-kinds';
import { hasUnixTimes } from './cells/time-columns';

// What the import of a file worked out, passed over or left out.

const note = (code: string, message: Wording): SheetFinding => ({ code, severity: 'note', message });

/** A column or one of its values as the user knows it. A source has words of its own for the columns that it adds. */
export function labelIn({ location }: Pick<FileImport, 'location'>, name: string, text?: string): Wording {
  const added = location.source?.adds?.[name];
  return (text === undefined ? added?.label : added?.labels?.[text]) ?? t(text ?? name, text ?? name);
}

const valuesListed = 20;

/** The rows that do not count, by the value that skips them. */
export function leftOutOf(file: FileImport): (SkippedRows & { first: number })[] {
  const { body, amounts, isRepeat, rowKinds } = file;
  const columns = rowKinds.columns.map(({ name }) => ({
    name,
    texts: body.texts(name),
    reasons: new Map<number, Wording>(),
  }));
  const repeated = t('Står også i en anden fil', 'Also in another file');
  const hidden = t('Skjulte rækker', 'Hidden rows');
  const groups = amounts.totals((row) => {
    if (isRepeat[row]) return repeated;
    if (rowKinds.decidedBy[row] === HIDDEN) return hidden;
    const column = rowKinds.kinds[row] === rowKinds.skipped ? columns[rowKinds.decidedBy[row] ?? 0] : undefined;
    if (!column) return undefined;
    const { name, texts, reasons } = column;
    const code = reasons.has(texts.codeAt(row)) || reasons.size < valuesListed ? texts.codeAt(row) : -1;
    if (!reasons.has(code)) {
      const value =
        code < 0
          ? t('andre værdier', 'other values')
          : code === 0
            ? t('tomt felt', 'empty')
            : labelIn(file, name, texts.get(row));
      reasons.set(
        code,
        inEachLanguage((language) => `${labelIn(file, name)[language]}: ${value[language]}`),
      );
    }
    return reasons.get(code);
  });
  return Array.from(groups, ([reason, group]) => ({ reason, ...group, isRepeat: reason === repeated }));
}

function skippedRows({ body }: FileImport, leftOut: readonly (SkippedRows & { first: number })[]): SheetFinding[] {
  return leftOut
    .filter(({ isRepeat }) => !isRepeat)
    .map(({ reason, first, ...total }) => ({
      ...note(
        'import.skipped-rows',
        t(
          `Ikke med: ${reason.da} (${totalInWords(total).da}).`,
          `Not included: ${reason.en} (${totalInWords(total).en}).`,
        ),
      ),
      row: body.numberOf(first),
    }));
}

function sourceFindings(file: FileImport, others: readonly FileImport[]): SheetFinding[] {
  const { body, location, columns, amounts, sourceContext, ofSource } = file;
  const { source, recognised } = location;
  const counted = (one: FileImport) => one.amounts.total(counter(one));
  const twins = others.filter(
    (one) => recognised?.sameMoneyAs?.includes(one.location.recognised?.id ?? '') && counted(one).rows > 0,
  );
  const findings: SheetFinding[] = [];
  if (twins.length > 0 && counted(file).rows > 0) {
    const [own, theirs] = [totalInWords(counted(file)), totalInWords(addTotals(twins.map(counted)))];
    const names = twins.map(({ name }) => name).join(', ');
    findings.push({
      code: 'import.same-money',
      severity: 'error',
      message: t(
        `${file.name} (${own.da}) viser de samme penge som ${names} (${theirs.da}), så de ville tælle dobbelt. Brug kun den ene rapport.`,
        `${file.name} (${own.en}) shows the same money as ${names} (${theirs.en}), so it would count twice. Use only one of the reports.`,
      ),
    });
  }
  if (!source) return findings;

  const title = t(
    `Filen er læst som ${source.title.da} (${source.id}).`,
    `The file was read as ${source.title.en} (${source.id}).`,
  );
  findings.push(note('import.source', sentences(title, ...source.assumptions)));
  for (const [header, how] of Object.entries(source.needs ?? {})) {
    const target = ofSource?.columns?.[header];
    if (body.has(header) || (target && columnsFor(columns, target).length > 0)) continue;
    const lacks = t(`Filen mangler kolonnen ${header}.`, `The file is missing the column ${header}.`);
    findings.push({
      code: 'import.source-column',
      severity: 'error',
      row: body.headerRow + 1,
      value: header,
      message: sentences(lacks, how),
    });
  }
  for (const header of source.wants?.filter((one) => !body.has(one)) ?? [])
    if (!columnsFor(columns, ofSource?.columns?.[header] ?? '').some(({ by }) => by === 'answer'))
      findings.push({
        code: 'import.source-amount',
        severity: 'warning',
        row: body.headerRow + 1,
        value: header,
        message: t(
          `Filen mangler kolonnen ${header}, så den er regnet som 0. Hent udtrækket igen med kolonnen, hvis den har beløb.`,
          `The file is missing the column ${header}, so it was taken as 0. Export it again with that column if it has amounts.`,
        ),
      });
  const otherSources = others.flatMap((one) => one.location.source?.id ?? []);
  for (const { concerns, ...problem } of source.problems?.(body, { ...sourceContext, otherSources }) ?? []) {
    const total = amounts.total(concerns);
    const rows = t(`Det gælder ${totalInWords(total).da}.`, `This concerns ${totalInWords(total).en}.`);
    if (total.rows > 0)
      findings.push({ ...problem, row: body.numberOf(total.first), message: sentences(problem.message, rows) });
  }
  return findings;
}

/** Currencies whose smallest unit is not a hundredth. */
const notInHundredths =
  /^(?:BHD|BIF|CLP|DJF|GNF|IQD|ISK|JOD|JPY|KMF|KRW|KWD|LYD|OMR|PYG|RWF|TND|UGX|VND|VUV|XAF|XOF|XPF)$/;

function readAsFindings(file: FileImport): SheetFinding[] {
  const { table, body, columns, readAs, amounts } = file;
  const findings = columns.flatMap(({ name, target, by }): SheetFinding[] => {
    const how = readAs.get(name);
    if (!how || by === 'source') return [];
    const zone = how.zoneColumn ?? (how.isByHeader ? how.zone : undefined);
    const isUnix = hasTimeOfDay(table, target) && hasUnixTimes(body, name);
    return [
      how.isByHeader &&
        how.isMinorUnits &&
        note(
          'import.minor-units',
          t(
            `${name} er læst som øre eller cent og delt med 100, fordi overskriften siger det.`,
            `${name} was read as øre or cents and divided by 100, because its header says so.`,
          ),
        ),
      zone &&
        note(
          'import.zone',
          t(
            `Tiderne i ${name} er regnet om til dansk tid fra ${zone}.`,
            `The times in ${name} were converted to Danish time from ${zone}.`,
          ),
        ),
      isUnix &&
        note(
          'import.unix-time',
          t(
            `Tallene i ${name} er læst som Unix-tid og regnet om til dansk tid.`,
            `The numbers in ${name} were read as Unix time and converted to Danish time.`,
          ),
        ),
    ].filter((finding) => typeof finding === 'object');
  });
  const hasMinorUnits = [...readAs.values()].some(({ isMinorUnits }) => isMinorUnits);
  const odd = Object.keys(hasMinorUnits ? amounts.total(counter(file)).sums : {}).filter((code) =>
    notInHundredths.test(code),
  );
  if (odd.length > 0)
    findings.push({
      code: 'import.not-hundredths',
      severity: 'warning',
      message: t(
        `Beløbene er delt med 100, men ${odd.join(', ')} har ikke hundrededele. Tjek de beløb.`,
        `The amounts were divided by 100, but ${odd.join(', ')} has no hundredths. Check those amounts.`,
      ),
    });
  return findings;
}

function joinFindings(file: FileImport, target: string, joined: Joined): SheetFinding[] {
  const { table, body, filled } = file;
  const label = labelOfTarget(table, target);
  const rows = joinedTimes(body, joined, filled.conventions[target]?.dateOrder ?? 'day-first').nextDay.filter(
    counter(file),
  );
  const count = rowCount(rows.length);
  const nextDay = note(
    'import.next-day',
    t(
      `${label.da} er lagt dagen efter i ${count.da}, hvor klokkeslættet er efter midnat.`,
      `${label.en} was put on the next day in ${count.en}, where the time is after midnight.`,
    ),
  );
  return [
    note(
      'import.date-and-time',
      t(
        `${label.da} er sat sammen af datoen i ${joined.date} og klokkeslættet i ${joined.time}.`,
        `${label.en} was joined from the date in ${joined.date} and the time of day in ${joined.time}.`,
      ),
    ),
    ...rows.slice(0, 1).map((row) => ({ ...nextDay, row: body.numberOf(row), column: label.da })),
  ];
}

function columnFindings(file: FileImport): SheetFinding[] {
  const { table, columns } = file;
  const targets = new Set(columns.flatMap(({ target, by }) => (target && by !== 'source' ? target : [])));
  return [...targets].flatMap((target) => {
    const parts = columnsFor(columns, target);
    const [names, label] = [
      parts.map(({ name }) => name).join(isNumeric(table, target) ? ' + ' : ', '),
      labelOfTarget(table, target),
    ];
    if (table.splits?.[target] && parts[0]?.by === 'header')
      return note(
        'import.split',
        t(
          `Kolonnen ${names} er læst som ${label.da.toLowerCase()} og delt op i alle rækker.`,
          `The column ${names} was read as a ${label.en.toLowerCase()} and split in every row.`,
        ),
      );
    if (parts[0]?.joined) return joinFindings(file, target, parts[0].joined);
    if (parts.length < 2) return [];
    return isNumeric(table, target)
      ? note(
          'import.added-up',
          t(`${label.da} er summen af kolonnerne ${names}.`, `${label.en} is the sum of the columns ${names}.`),
        )
      : note(
          'import.first-filled',
          t(
            `${label.da} er taget fra den første af disse kolonner, der er udfyldt: ${names}.`,
            `${label.en} was taken from the first of these columns that is filled in: ${names}.`,
          ),
        );
  });
}

function sheetFindings(file: FileImport, isUsedElsewhere: (name: string) => boolean): SheetFinding[] {
  const { table, body, columns, filled, rowKinds, readAs, ofSource, location, mapping } = file;
  const passed = passedThrough(file);
  const own = columns.slice(0, body.headers.length);
  const positionsOf = (test: (column: (typeof own)[number]) => unknown) =>
    own.flatMap((column, position) => (test(column) ? position : []));
  const helping = [
    ...rowKinds.columns.map(({ name }) => name),
    ...[...readAs.values()].flatMap((how) => [how.zoneColumn, how.timeColumn, how.joined?.date, how.joined?.time]),
  ];
  const isUsed = (column: (typeof own)[number]) =>
    column.target ?? (passed.includes(column) || helping.includes(column.name));
  const unused = columns
    .filter(
      (column) =>
        !isUsed(column) && !column.by && column.samples.length > 0 && !(ofSource && table.importing?.payments),
    )
    .filter(({ name }) => !isUsedElsewhere(name));
  const american = columns.filter(
    ({ target = '', samples }) => filled.conventions[target]?.dateOrder === 'month-first' && samples.length > 0,
  );
  const namesOf = (some: typeof columns) => some.map(({ name }) => name).join(', ');
  return [
    ...bodyFindings(body.sheet, body.body, {
      row: body.headerRow,
      names: body.headers,
      used: positionsOf(isUsed),
      numeric: positionsOf(({ target }) => isNumeric(table, target)),
    }),
    location.alikeSheets.length > 0 && sheetsNotRead(location.sheet, location.alikeSheets, mapping.sheet !== undefined),
    unused.length > 0 && unusedColumns(namesOf(unused)),
    passed.length > 0 &&
      note(
        'import.not-checked',
        t(
          `Filens øvrige kolonner (${namesOf(passed)}) er ikke kontrolleret, men følger med til registret, som de er.`,
          `The file's other columns (${namesOf(passed)}) have not been checked, but go into the register as they are.`,
        ),
      ),
    american.length > 0 &&
      note(
        'import.month-first',
        t(
          `Datoerne er læst med måneden først i: ${namesOf(american)}. Så er 3/4 den 4. marts.`,
          `Dates were read with the month first in: ${namesOf(american)}. So 3/4 is 4 March.`,
        ),
      ),
  ].filter((finding) => finding !== false);
}

/** `others` are the table's other files. */
export const fileFindingsOf = (
  file: FileImport,
  others: readonly FileImport[],
  leftOut: ReturnType<typeof leftOutOf>,
  isUsedElsewhere: (name: string) => boolean,
): SheetFinding[] => [
  ...sourceFindings(file, others),
  ...sheetFindings(file, isUsedElsewhere),
  ...columnFindings(file),
  ...readAsFindings(file),
  ...skippedRows(file, leftOut),
];

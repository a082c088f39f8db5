import { bodyFindings, unusedColumns } from '@/lib/intake/body';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { columnsFor } from './columns/columns';
import type { Joined } from './columns/date-and-time';
import { counter, type FileImport } from './file-import';
import { passedThrough } from './cells/fill';
import { joinedTimes } from './cells/joined-times';
import { hasTimeOfDay, helperColumns } from './cells/read-as';
import { isNumeric, labelOfTarget } from './columns/targets';
import { sheetsNotRead } from './sheet/alike-sheets';
import { skippedRows, type LeftOut } from './rows/left-out';
import { sourceFindings } from './source-findings';
import { hasUnixTimes } from './cells/time-columns';

// What the import of a file worked out, passed over or left out.

const note = (code: string, message: Wording): SheetFinding => ({ code, severity: 'note', message });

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
  const helping = [...rowKinds.columns.map(({ name }) => name), ...[...readAs.values()].flatMap(helperColumns)];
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
  leftOut: readonly LeftOut[],
  isUsedElsewhere: (name: string) => boolean,
): SheetFinding[] => [
  ...sourceFindings(file, others),
  ...sheetFindings(file, isUsedElsewhere),
  ...columnFindings(file),
  ...readAsFindings(file),
  ...skippedRows(file, leftOut),
];

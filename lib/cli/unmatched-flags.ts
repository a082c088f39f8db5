import { distance } from 'fastest-levenshtein';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { FileImport } from '@/lib/core/import/file-import';
import { columnsNamed } from '@/lib/core/import/cells/read-as';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { t } from '@/lib/values/wording';
import { usageError } from './arguments';

// Without these checks, a misspelt `--column`, `--rows` or `--read-as` would be ignored and give wrong totals.

type Flagged = ReadonlyMap<string, Mapping>;
type FilesByTable = ReadonlyMap<string, readonly FileImport[]>;

const namesIn = ({ table, body, columns }: FileImport, header: string) => columnsNamed(table, body, columns, header);

const isNear = (a: string, b: string) => distance(a.toLowerCase(), b.toLowerCase()) <= 2;

/** The headers that some flags name, and that no file of the tables that they apply to has. */
function absentHeaders(
  flagged: Flagged,
  files: FilesByTable,
  headersIn: (mapping: Mapping) => string[],
  has: (file: FileImport, header: string) => boolean,
): string[] {
  const isFound = (header: string) =>
    [...files].some(
      ([table, own]) => headersIn(flagged.get(table) ?? {}).includes(header) && own.some((file) => has(file, header)),
    );
  return [...new Set([...flagged.values()].flatMap(headersIn))].filter((header) => !isFound(header));
}

function refuseAbsentHeaders(flagged: Flagged, files: FilesByTable): void {
  const [absent] = absentHeaders(
    flagged,
    files,
    ({ rows, readAs }) => Object.keys({ ...rows, ...readAs }),
    (file, header) => namesIn(file, header).length > 0,
  );
  if (absent === undefined) return;
  throw usageError(
    t(
      `--rows eller --read-as nævner kolonnen "${absent}", som ingen af filerne har.`,
      `--rows or --read-as names the column "${absent}", which none of the files has.`,
    ),
  );
}

/** Only a warning, since a script may name a column that some of its exports lack. */
function absentColumns(flagged: Flagged, files: FilesByTable): Finding[] {
  const names = [...files.values()].flat().flatMap(({ body }) => body.names);
  return absentHeaders(
    flagged,
    files,
    ({ columns = {} }) => Object.keys(columns),
    ({ body }, header) => body.names.includes(header),
  ).map((header) => {
    const near = names.find((name) => name !== header && isNear(name, header));
    const message = t(
      `--column nævner kolonnen "${header}", som tabellens filer ikke har, så flaget er ikke brugt.${near ? ` Mente du "${near}"?` : ''}`,
      `--column names the column "${header}", which the table's files do not have, so the flag was not used.${near ? ` Did you mean "${near}"?` : ''}`,
    );
    return unplacedFinding({ code: 'import.no-such-column', severity: 'warning', message });
  });
}

function misspeltValues(table: string, { rows = {} }: Mapping, files: readonly FileImport[]): Finding[] {
  const inLowerCase = (texts: readonly string[]) => new Set(texts.map((text) => text.toLowerCase()));
  return Object.entries(rows).flatMap(([header, answers]) => {
    const texts = files.flatMap((file) => namesIn(file, header).flatMap((name) => file.body.texts(name).texts));
    const [present, answered] = [inLowerCase(texts), inLowerCase(Object.keys(answers))];
    const absent = Object.keys(answers).filter((text) => /^[^*\d]{5,}$/.test(text) && !present.has(text.toLowerCase()));
    return absent.flatMap((text) => {
      const near = texts.find((one) => !answered.has(one.toLowerCase()) && isNear(one, text));
      const message = t(
        `Ingen række har "${text}" i ${header}, men nogle har "${near}". Tjek stavningen i --rows.`,
        `No row has "${text}" in ${header}, but some have "${near}". Check the spelling in --rows.`,
      );
      return near ? unplacedFinding({ code: 'import.no-such-value', severity: 'warning', message }, table) : [];
    });
  });
}

/** Warns of flags that match nothing in the files. It throws for a header that `--rows` or `--read-as` needs. */
export function checkFlagsMatch(flagged: Flagged, files: FilesByTable): Finding[] {
  refuseAbsentHeaders(flagged, files);
  return [
    ...absentColumns(flagged, files),
    ...[...files].flatMap(([table, own]) => misspeltValues(table, flagged.get(table) ?? {}, own)),
  ];
}

import { tableOf, type Filing } from '@/lib/core/definition/filing';
import {
  mapping,
  mappingFile,
  merged,
  noSource,
  rowKindIndex,
  rowKindsOf,
  unused,
  type Mapping,
} from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import type { Table } from '@/lib/core/fields/table';
import { isReadAsWord } from '@/lib/core/import/cells/read-as';
import { targetFinder } from '@/lib/core/import/columns/targets';
import { decode } from '@/lib/intake/decode';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { parseEncoding, usageError } from './arguments';
import { readBytes } from './disk';

export interface MappingFlags {
  mapping?: string[];
  source?: string[];
  encoding?: string[];
  sheet?: string[];
  headerRow?: string[];
  column?: string[];
  readAs?: string[];
  rows?: string[];
  hiddenRows?: string[];
  overlap?: string[];
  set?: string[];
  value?: string[];
}

async function readMappings(path: string, filing: Filing) {
  const { text } = decode(await readBytes(path));
  try {
    const file = mappingFile.parse(JSON.parse(text));
    if (file.filing === filing.id) return file;
  } catch {
    // The message below is more useful than the error from JSON.parse or zod.
  }
  throw new Refusal(
    'mapping.unreadable',
    t(`${path} er ikke et gemt kolonnevalg for ${filing.id}.`, `${path} is not a saved mapping for ${filing.id}.`),
  );
}

/** The table that a flag is tried against. `isNamed` is true if the flag starts with `TABLE:`. */
interface FlagTarget {
  readonly table: Table;
  readonly sources: readonly string[];
  readonly isNamed: boolean;
}

const ifColumn = ({ table }: FlagTarget, column: string, answer: Mapping) =>
  targetFinder(table)(column) ? answer : undefined;

/** A flag's pattern, and a function that turns its groups into a mapping if they fit the table. */
type FlagParser = [RegExp, (target: FlagTarget, ...parts: string[]) => Mapping | undefined];

const flagParsers = {
  source: [
    /^(.+)$/s,
    ({ table, sources, isNamed }, source = '') =>
      source === noSource || (sources.includes(source) && (isNamed || table.importing?.payments))
        ? { source }
        : undefined,
  ],
  encoding: [/^(.+)$/, (_, name = '') => ({ encoding: parseEncoding(name) })],
  sheet: [/^(.+)$/s, (_, sheet = '') => ({ sheet })],
  headerRow: [/^([1-9]\d*)$/, (_, row = '') => ({ headerRow: Number(row) })],
  column: [
    /^(.+)=([^=]+)$/s,
    (target, header = '', column = '') =>
      column === unused
        ? { columns: { [header]: column } }
        : ifColumn(target, column, { columns: { [header]: column } }),
  ],
  readAs: [
    /^(.+)=([^=]+)$/s,
    (_, header = '', how = '') => (isReadAsWord(how) ? { readAs: { [header]: [how] } } : undefined),
  ],
  rows: [
    /^([^:]+):(.*)=([^=]+)$/s,
    ({ table }, header = '', text = '', kind = '') =>
      rowKindIndex(rowKindsOf(table), kind) >= 0 ? { rows: { [header]: { [text.trim()]: kind } } } : undefined,
  ],
  hiddenRows: [/^(.+)$/, (_, hiddenRows) => mapping.safeParse({ hiddenRows }).data],
  overlap: [/^(.+)$/, (_, overlap) => mapping.safeParse({ overlap }).data],
  set: [
    /^([^=]+)=(.+)$/s,
    (target, column = '', text = '') => ifColumn(target, column, { constants: { [column]: text } }),
  ],
  value: [
    /^([^:]+):(.+)=([^=]+)$/s,
    (target, column = '', text = '', meaning = '') =>
      ifColumn(target, column, { values: { [column]: { [text]: meaning } } }),
  ],
} satisfies Record<string, FlagParser>;

/** `--read-as` may be repeated for one header, so its values accumulate. */
const mergeFlag = (earlier: Mapping, later: Mapping): Mapping =>
  merged(earlier, {
    ...later,
    readAs: Object.fromEntries(
      Object.entries(later.readAs ?? {}).map(([header, words]) => [
        header,
        [...words, ...(earlier.readAs?.[header] ?? [])],
      ]),
    ),
  });

/** The mapping that the flags give for each table. */
function mappingsFromFlags(
  flags: MappingFlags,
  { filing, imports }: Engine,
  tables: readonly string[],
): Map<string, Mapping> {
  const answers = new Map<string, Mapping>();
  for (const flag of Object.keys(flagParsers) as (keyof typeof flagParsers)[]) {
    const [pattern, answerOf]: FlagParser = flagParsers[flag];
    for (const given of flags[flag] ?? []) {
      const only = tables.find(
        (table) => given.startsWith(`${table}:`) || (flag === 'sheet' && given.startsWith(`${table}=`)),
      );
      const parts = pattern.exec(only ? given.slice(only.length + 1) : given)?.slice(1);
      const fitting = (only ? [only] : tables).flatMap((name) => {
        const sources = imports?.[name]?.sources?.map(({ id }) => id) ?? [];
        const answer = parts && answerOf({ table: tableOf(filing, name), sources, isNamed: name === only }, ...parts);
        return answer ? { name, answer } : [];
      });
      if (fitting.length === 0) {
        const call = `--${flag.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)} "${given}"`;
        throw usageError(
          t(
            `${call} er skrevet forkert eller nævner noget ukendt. Se "klarfil build --help".`,
            `${call} is written incorrectly, or names something unknown. See "klarfil build --help".`,
          ),
        );
      }
      for (const { name, answer } of fitting) answers.set(name, mergeFlag(answers.get(name) ?? {}, answer));
    }
  }
  return answers;
}

/** A column named by a flag replaces the saved columns for its target instead of being added to them. */
function overrideSaved(table: Table, saved: Mapping, flagged: Mapping): Mapping {
  const targetOf = targetFinder(table);
  const named = new Set(Object.values(flagged.columns ?? {}).flatMap((column) => targetOf(column) ?? []));
  const columns = Object.entries(saved.columns ?? {}).map(([header, column]) => [
    header,
    named.has(targetOf(column) ?? '') ? unused : column,
  ]);
  return merged({ ...saved, columns: Object.fromEntries(columns) as Mapping['columns'] }, flagged);
}

export interface Mappings {
  /** What the flags alone say, by table. */
  readonly flagged: ReadonlyMap<string, Mapping>;
  /** The mapping for one file: the saved mappings, overridden by the flags. */
  of(table: string, fileName: string): Mapping;
}

export async function mappingsOf(flags: MappingFlags, engine: Engine, tables: readonly string[]): Promise<Mappings> {
  const saved = await Promise.all((flags.mapping ?? []).map((path) => readMappings(path, engine.filing)));
  const flagged = mappingsFromFlags(flags, engine, tables);
  return {
    flagged,
    of(table, fileName) {
      const own = saved.map((file) => file.files?.[table]?.[fileName] ?? file.tables[table] ?? {});
      return overrideSaved(tableOf(engine.filing, table), own.reduce(merged, {}), flagged.get(table) ?? {});
    },
  };
}

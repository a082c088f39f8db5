import type { Filing } from '@/lib/filing/declaration';
import { targetFinder } from '@/lib/filing/layout';
import { mappingFile, merged, unused, type Mapping } from '@/lib/filing/mapping';
import { decode } from '@/lib/intake/decode';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { wrongCall } from './arguments';
import { readBytes } from './disk';

export interface MappingFlags {
  mapping?: string[];
  sheet?: string[];
  headerRow?: string[];
  column?: string[];
  set?: string[];
  value?: string[];
}

async function readMappings(path: string, filing: Filing) {
  const { text } = decode(await readBytes(path));
  try {
    const file = mappingFile.parse(JSON.parse(text));
    if (file.filing === filing.id) return file.tables;
  } catch {
    // Neither JSON's complaint nor zod's would tell the user more than the one below.
  }
  throw new Refusal(
    'mapping.unreadable',
    t(`${path} er ikke et gemt kolonnevalg for ${filing.id}.`, `${path} is not a saved mapping for ${filing.id}.`),
  );
}

/** Each flag's form, what it answers, and the column that it names, if any. */
const flagForms = {
  sheet: [/^(.+)$/s, (sheet = '') => [{ sheet }]],
  headerRow: [/^([1-9]\d*)$/, (row = '') => [{ headerRow: Number(row) }]],
  column: [
    /^(.+)=([^=]+)$/s,
    (header = '', column = '') => [{ columns: { [header]: column } }, column === unused ? undefined : column],
  ],
  set: [/^([^=]+)=(.+)$/s, (column = '', text = '') => [{ constants: { [column]: text } }, column]],
  value: [
    /^([^:]+):(.+)=([^=]+)$/s,
    (column = '', text = '', meaning = '') => [{ values: { [column]: { [text]: meaning } } }, column],
  ],
} satisfies Record<string, [RegExp, (...parts: string[]) => [Mapping, string?]]>;

/** The answers for each given table: from the saved mappings, then from the flags. A flag may start with `TABLE:`. */
export async function mappingsOf(
  flags: MappingFlags,
  filing: Filing,
  tables: readonly string[],
): Promise<Map<string, Mapping>> {
  const saved = await Promise.all((flags.mapping ?? []).map((path) => readMappings(path, filing)));
  const mappings = new Map(
    tables.map((table) => [table, saved.reduce<Mapping>((all, one) => merged(all, one[table] ?? {}), {})]),
  );

  for (const flag of Object.keys(flagForms) as (keyof typeof flagForms)[]) {
    const [form, answerOf] = flagForms[flag];
    for (const given of flags[flag] ?? []) {
      const only = tables.find(
        (table) => given.startsWith(`${table}:`) || (flag === 'sheet' && given.startsWith(`${table}=`)),
      );
      const parts = form.exec(only ? given.slice(only.length + 1) : given)?.slice(1);
      const [answer, column]: [Mapping?, string?] = parts ? answerOf(...parts) : [];
      const fitting = (only ? [only] : tables).filter(
        (name) => column === undefined || (filing.tables[name] && targetFinder(filing.tables[name])(column)),
      );
      if (!answer || fitting.length === 0) {
        const call = `--${flag.replace('Row', '-row')} "${given}"`;
        throw wrongCall(
          t(
            `${call} har ikke den rette form eller nævner en ukendt kolonne. Se "klarfil build --help".`,
            `${call} is not of the right form, or names an unknown column. See "klarfil build --help".`,
          ),
        );
      }
      for (const table of fitting) mappings.set(table, merged(mappings.get(table) ?? {}, answer));
    }
  }
  return mappings;
}

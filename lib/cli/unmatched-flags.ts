import { distance } from 'fastest-levenshtein';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { FileImport } from '@/lib/core/import/file-import';
import { columnsNamed } from '@/lib/core/import/cells/read-as';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { t } from '@/lib/values/wording';
import { usageError } from './arguments';

// Without these checks, a misspelt `--rows` or `--read-as` would be ignored and give wrong totals.

const namesIn = ({ table, body, columns }: FileImport, header: string) => columnsNamed(table, body, columns, header);

/** Throws if a flag names a header that no file has. Warns if it names a value that looks like a typo. */
export function checkFlagsMatch(
  flagged: ReadonlyMap<string, Mapping>,
  files: ReadonlyMap<string, readonly FileImport[]>,
): Finding[] {
  const headersIn = ({ rows, readAs }: Mapping = {}) => Object.keys({ ...rows, ...readAs });
  const isMatched = (header: string) =>
    [...files].some(
      ([table, own]) =>
        headersIn(flagged.get(table)).includes(header) && own.some((file) => namesIn(file, header).length > 0),
    );
  const unmatched = [...flagged.values()].flatMap(headersIn).find((header) => !isMatched(header));
  if (unmatched !== undefined)
    throw usageError(
      t(
        `--rows eller --read-as nævner kolonnen "${unmatched}", som ingen af filerne har.`,
        `--rows or --read-as names the column "${unmatched}", which none of the files has.`,
      ),
    );

  return [...files].flatMap(([table, own]) =>
    Object.entries(flagged.get(table)?.rows ?? {}).flatMap(([header, answers]) => {
      const texts = own.flatMap((file) => namesIn(file, header).flatMap((name) => file.body.texts(name).texts));
      const [present, answered] = [texts, Object.keys(answers)].map(
        (some) => new Set(some.map((text) => text.toLowerCase())),
      );
      const absent = Object.keys(answers).filter(
        (text) => /^[^*\d]{5,}$/.test(text) && !present?.has(text.toLowerCase()),
      );
      return absent.flatMap((text) => {
        const near = texts.find(
          (one) => !answered?.has(one.toLowerCase()) && distance(one.toLowerCase(), text.toLowerCase()) <= 2,
        );
        const message = t(
          `Ingen række har "${text}" i ${header}, men nogle har "${near}". Tjek stavningen i --rows.`,
          `No row has "${text}" in ${header}, but some have "${near}". Check the spelling in --rows.`,
        );
        return near ? unplacedFinding({ code: 'import.no-such-value', severity: 'warning', message }, table) : [];
      });
    }),
  );
}

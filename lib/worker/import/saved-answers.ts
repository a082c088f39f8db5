import type { Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import type { Mapping } from '@/lib/core/draft/mapping';
import { loadMapping, saveMapping } from '@/lib/workspace/mappings';

// The answers about a file are remembered for the next one with the same headers. An import works as well where storage is blocked.

const signatureOf = (filing: Filing, table: string, headers: readonly string[]) =>
  JSON.stringify([filing.id, table, ...headers]);

const saysAnything = (mapping: Mapping) =>
  Object.values(mapping).some((answers) => typeof answers === 'object' && Object.keys(answers).length > 0);

export const loadSavedAnswers = (filing: Filing, table: string, headers: readonly string[], reporter?: string) =>
  loadMapping(signatureOf(filing, table, headers), reporter).catch(() => undefined);

/**
 * The sheet, the header's row and the conventions belong to one file, and are found anew in the next.
 * One value for all rows, the rows that count and the ids of payees belong to one reporter.
 */
export async function saveAnswers(filing: Filing, draft: Draft, reporter?: string): Promise<void> {
  for (const [table, { importing }] of Object.entries(filing.tables)) {
    const payee = importing?.payments?.payee.key;
    for (const { headers, mapping } of draft.tables.get(table)?.files ?? []) {
      const { source, columns, readAs, rows, constants } = mapping;
      const valuesThat = (areIds: boolean) =>
        Object.fromEntries(Object.entries(mapping.values ?? {}).filter(([key]) => (key === payee) === areIds));
      const [common, own] = [
        { source, columns, readAs, values: valuesThat(false) },
        { rows, constants, values: valuesThat(true) },
      ];
      const owned = reporter && saysAnything(own) ? { reporter, mapping: own } : undefined;
      if (saysAnything(common) || owned)
        await saveMapping(signatureOf(filing, table, headers), common, owned).catch(() => undefined);
    }
  }
}

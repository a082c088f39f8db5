import type { Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import type { Mapping } from '@/lib/core/draft/mapping';
import { loadMapping, saveMapping } from '@/lib/workspace/mappings';

// Import answers are remembered for the next file with the same headers. Storage failures are ignored.

const signatureOf = (filing: Filing, table: string, headers: readonly string[]) =>
  JSON.stringify([filing.id, table, ...headers]);

const hasAnswers = (mapping: Mapping) =>
  Object.values(mapping).some((answers) => typeof answers === 'object' && Object.keys(answers).length > 0);

export const loadSavedAnswers = (filing: Filing, table: string, headers: readonly string[], reporter?: string) =>
  loadMapping(signatureOf(filing, table, headers), reporter).catch(() => undefined);

/**
 * The encoding, sheet, header row, hidden rows and conventions are not saved, since they differ from file to file.
 * Constants, row filters and payee ids are saved per reporter.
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
      const owned = reporter && hasAnswers(own) ? { reporter, mapping: own } : undefined;
      if (hasAnswers(common) || owned)
        await saveMapping(signatureOf(filing, table, headers), common, owned).catch(() => undefined);
    }
  }
}

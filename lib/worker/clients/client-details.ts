import type { Filing } from '@/lib/core/definition/filing';
import { reporterFacts } from '@/lib/core/definition/reporter';
import type { Cells } from '@/lib/core/fields/table';
import { danishDate } from '@/lib/values/calendar';
import { periodsOwedSince } from '@/lib/workspace/deadlines';
import { folderWithId } from '@/lib/workspace/folders';
import { loadWorkspace } from './load-workspace';

/** The details that a client's new draft starts with: its facts, and that period or else the one that is due next. */
export async function clientDetails(filing: Filing, id: string, period: string | undefined, now: Date) {
  const { reporter, work } = folderWithId((await loadWorkspace(now)).folders, id) ?? {};
  if (!reporter) return undefined;
  const today = danishDate(now);
  const { cells } =
    work?.find((one) => period && one.filing === filing.id && one.period?.en === period) ??
    periodsOwedSince(filing, today, today)[0] ??
    {};
  const facts = reporterFacts.flatMap((fact) => {
    const [key, text] = [filing.reporter[fact], reporter[fact]];
    return key && text !== undefined ? [[key, text] as const] : [];
  });
  return { ...Object.fromEntries(facts), ...cells } satisfies Cells;
}

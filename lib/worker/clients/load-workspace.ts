import { filingIds, loadFiling } from '@/lib/filings/registry';
import { danishDate } from '@/lib/values/calendar';
import { workspaceOf, type Workspace } from '@/lib/workspace/overview';

const loadKnown = (ids: ReadonlySet<string>) => Promise.all(filingIds.filter((id) => ids.has(id)).map(loadFiling));

export const loadWorkspace = (now: Date): Promise<Workspace> => workspaceOf(loadKnown, danishDate(now));

import { countBySeverity, groupFindings, type Finding } from '@/lib/filing/finding';
import type { FindingsView } from './views';

/** Every kind of finding with its count, and the first few of each, or as many as `shown` asks for. */
export function findingsView(
  findings: readonly Finding[],
  few: number,
  shown: Readonly<Record<string, number>> = {},
): FindingsView {
  const groups = Array.from(groupFindings(findings), ([kind, all]) => ({
    kind,
    count: all.length,
    findings: all.slice(0, shown[kind] ?? few),
  }));
  return { counts: countBySeverity(findings), groups };
}

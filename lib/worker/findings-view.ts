import { countBySeverity, groupFindings, type Finding } from '@/lib/core/rules/finding';
import type { FindingsView } from './views';

/** The first of them, and any later one that asks for a confirmation of its own. */
function firstOf(findings: readonly Finding[], count: number): Finding[] {
  const asked = new Set<string>();
  return findings.filter(({ confirm }, index) => {
    const isNew = confirm !== undefined && !asked.has(confirm.en);
    if (isNew) asked.add(confirm.en);
    return isNew || index < count;
  });
}

/** Every kind of finding with its count, and the first few of each, or as many as `shown` asks for. */
export function findingsView(
  findings: readonly Finding[],
  few: number,
  shown: Readonly<Record<string, number>> = {},
): FindingsView {
  const groups = Array.from(groupFindings(findings), ([kind, all]) => ({
    kind,
    count: all.length,
    findings: firstOf(all, shown[kind] ?? few),
  }));
  return { counts: countBySeverity(findings), groups };
}

import { countBySeverity, groupFindings, type Finding } from '@/lib/core/rules/finding';
import type { FindingGroup, FindingLimits, FindingsView, ShownFinding } from './views';

/** The first `count` findings, and any later one that requires a different confirmation. */
function firstFindings(findings: readonly Finding[], count: number): Finding[] {
  const asked = new Set<string>();
  return findings.filter(({ confirm }, index) => {
    const isNew = confirm !== undefined && !asked.has(confirm.en);
    if (isNew) asked.add(confirm.en);
    return isNew || index < count;
  });
}

/** Each kind of finding with its count and its first findings. `limits` overrides `defaultLimit` by kind. */
export const firstOfEachKind = (
  kinds: ReadonlyMap<string, readonly Finding[]>,
  defaultLimit: number,
  limits: FindingLimits = {},
  show = (finding: Finding): ShownFinding => finding,
): FindingGroup[] =>
  Array.from(kinds, ([kind, all]) => ({
    kind,
    count: all.length,
    findings: firstFindings(all, limits[kind] ?? defaultLimit).map(show),
  }));

export const findingsView = (
  findings: readonly Finding[],
  defaultLimit: number,
  limits?: FindingLimits,
): FindingsView => ({
  counts: countBySeverity(findings),
  groups: firstOfEachKind(groupFindings(findings), defaultLimit, limits),
});

import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';
import { severities, severityNames, type Severity } from '@/lib/values/problem';

export function SeverityBadge({ severity }: { severity: Severity }) {
  const say = useSay();
  return <Tag tone={severity}>{say(severityNames[severity])}</Tag>;
}

export const worstSeverity = (findings: readonly { severity: Severity }[]) =>
  severities.find((severity) => findings.some((finding) => finding.severity === severity));

export function WorstSeverityBadge({ findings }: { findings: readonly { severity: Severity }[] }) {
  const worst = worstSeverity(findings);
  return worst && <SeverityBadge severity={worst} />;
}

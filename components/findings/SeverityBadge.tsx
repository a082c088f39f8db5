import { useSay } from '@/components/shell/language';
import { severities, severityNames, type Severity } from '@/lib/values/problem';

const classes = { error: 'badge-error', warning: 'badge-warning', note: 'badge-info' };

export function SeverityBadge({ severity }: { severity: Severity }) {
  const say = useSay();
  return <span className={`badge ${classes[severity]}`}>{say(severityNames[severity])}</span>;
}

export const worstSeverity = (findings: readonly { severity: Severity }[]) =>
  severities.find((severity) => findings.some((finding) => finding.severity === severity));

export function WorstSeverityBadge({ findings }: { findings: readonly { severity: Severity }[] }) {
  const worst = worstSeverity(findings);
  return worst && <SeverityBadge severity={worst} />;
}

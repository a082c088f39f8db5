import { useSay } from '@/components/shell/language';
import { severities, type Severity } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

const badges = {
  error: { className: 'badge-error', name: t('Fejl', 'Error') },
  warning: { className: 'badge-warning', name: t('Advarsel', 'Warning') },
  note: { className: 'badge-info', name: t('Bemærkning', 'Note') },
};

export function SeverityBadge({ severity }: { severity: Severity }) {
  const say = useSay();
  return <span className={`badge ${badges[severity].className}`}>{say(badges[severity].name)}</span>;
}

export function GravestBadge({ findings }: { findings: readonly { severity: Severity }[] }) {
  const gravest = severities.find((severity) => findings.some((finding) => finding.severity === severity));
  return gravest && <SeverityBadge severity={gravest} />;
}

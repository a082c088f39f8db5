import type { ReactNode } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { formatNumber } from '@/lib/values/number';
import type { FindingGroup, ShownFinding } from '@/lib/worker/views';
import { splitAdvice } from './advice';
import { SeverityBadge } from './SeverityBadge';
import './findings.css';

interface Props {
  group: FindingGroup;
  title: string;
  /** "Line" for a finished file. */
  rowName?: string;
  /** A finding's value as the user knows it, where that is not its text. */
  labelOf?: (finding: ShownFinding) => string | undefined;
  /** What the user can do about a finding. */
  actions?: (finding: ShownFinding) => ReactNode;
  /** What stands under a finding. */
  details?: (finding: ShownFinding) => ReactNode;
  onMore?: () => void;
  /** What the user can do about them all. */
  children?: ReactNode;
}

const shortened = (text: string) => (text.length > 120 ? `${text.slice(0, 120)}…` : text);

export function FindingValue({ value, label }: { value: string | null; label?: string }) {
  const say = useSay();
  if (value === null) return null;
  return value ? (
    <q>{label ?? shortened(value)}</q>
  ) : (
    <span className="muted">{say('ikke udfyldt', 'not filled in')}</span>
  );
}

/** The findings of one kind. What their messages share is said once. */
export function FindingGroupView({
  group: { count, findings },
  title,
  rowName,
  labelOf,
  actions,
  details,
  onMore,
  children,
}: Props) {
  const say = useSay();
  const language = useLanguage();
  const [first] = findings;
  if (!first) return null;
  const { shared, own } = splitAdvice(findings.map(({ message }) => say(message)));
  const isBare = !own.some(Boolean) && !(actions && first.place) && first.row === null && !first.value;

  return (
    <section className={`surface finding-group finding-${first.severity}`}>
      <h2 className="surface-title">
        <SeverityBadge severity={first.severity} /> {title}
        {count > 1 && <span className="weight-normal"> ({formatNumber(count, language)})</span>}
      </h2>
      {shared && <p>{shared}</p>}
      <ul className="finding-list" hidden={isBare}>
        {findings.map((finding, index) => (
          <li key={index}>
            {(finding.row !== null || finding.file) && (
              <span className="finding-who">
                {finding.name && <strong>{shortened(finding.name)} </strong>}
                <span className="muted">
                  {[finding.file, finding.row !== null && `${rowName ?? say('Række', 'Row')} ${finding.row}`]
                    .filter(Boolean)
                    .join(', ')}{' '}
                </span>
              </span>
            )}
            <span className="finding-what">
              <FindingValue value={finding.value} label={labelOf?.(finding)} />
              {own[index] && <span className="d-block">{own[index]}</span>}
            </span>
            <span className="row-actions">{actions?.(finding)}</span>
            {details?.(finding)}
          </li>
        ))}
      </ul>
      <p className="row-actions">
        {children}
        {onMore && <ShowMore remaining={count - findings.length} onClick={onMore} />}
      </p>
    </section>
  );
}

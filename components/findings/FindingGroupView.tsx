import type { ReactNode } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import type { Finding } from '@/lib/core/rules/finding';
import { formatNumber } from '@/lib/values/number';
import type { FindingGroup } from '@/lib/worker/views';
import { SeverityBadge } from './SeverityBadge';
import './findings.css';

interface Props {
  group: FindingGroup;
  title: string;
  /** "Line" for a finished file. */
  rowName?: string;
  /** A finding's value as the user knows it, where that is not its text. */
  labelOf?: (finding: Finding) => string | undefined;
  /** What the user can do about a finding. */
  actions?: (finding: Finding) => ReactNode;
  onMore?: () => void;
  /** Applies the suggested fix of every finding in the group. */
  onAcceptAll?: () => void;
}

const shortened = (text: string) => (text.length > 120 ? `${text.slice(0, 120)}…` : text);

/** The findings of one kind. A shared message is shown once. */
export function FindingGroupView({
  group: { count, findings },
  title,
  rowName,
  labelOf,
  actions,
  onMore,
  onAcceptAll,
}: Props) {
  const say = useSay();
  const language = useLanguage();
  const [first] = findings;
  if (!first) return null;
  const isShared = findings.every(({ message }) => message.en === first.message.en);

  return (
    <section className={`finding-group finding-${first.severity}`}>
      <h2 className="h4">
        <SeverityBadge severity={first.severity} /> {title}
        {count > 1 && <span className="weight-normal"> ({formatNumber(count, language)})</span>}
      </h2>
      {isShared && <p>{say(first.message)}</p>}
      <ul className="entries" hidden={isShared && !(actions && first.place) && first.row === null && !first.value}>
        {findings.map((finding, index) => (
          <li key={index}>
            <span>
              {finding.file && <span className="muted">{finding.file}</span>}
              {finding.row !== null && (
                <strong>
                  {rowName ?? say('Række', 'Row')} {finding.row}{' '}
                </strong>
              )}
              {finding.value && <q>{labelOf?.(finding) ?? shortened(finding.value)}</q>}
              {finding.value === '' && <i>{say('tomt felt', 'empty')}</i>}
              {!isShared && <span className="d-block">{say(finding.message)}</span>}
            </span>
            <span className="row-actions">{actions?.(finding)}</span>
          </li>
        ))}
      </ul>
      {count > 1 && onAcceptAll && findings.every(({ offer }) => offer !== undefined) && (
        <p>
          <button className="link-button" onClick={onAcceptAll}>
            {say(`Brug forslaget i alle ${count}`, `Use the suggestion in all ${count}`)}
          </button>
        </p>
      )}
      {onMore && <ShowMore remaining={count - findings.length} onClick={onMore} />}
    </section>
  );
}

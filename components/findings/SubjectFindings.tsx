import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { rowCount } from '@/lib/values/wording';
import type { FindingGroup, ShownFinding, SubjectsView } from '@/lib/worker/views';
import { splitAdvice } from './advice';
import { AcceptAll, canAcceptAll, Consequences, FindingActions } from './FindingActions';
import { FindingValue } from './FindingGroupView';
import { SeverityBadge } from './SeverityBadge';
import { useFindingTexts } from './use-finding-texts';

interface Props {
  subjects: SubjectsView['subjects'];
  /** The same findings by kind. */
  kinds: readonly FindingGroup[];
}

function FindingLine({ finding, message }: { finding: ShownFinding; message?: string }) {
  const say = useSay();
  const { fieldName, tableName, labelOf } = useFindingTexts();
  const { place, row, file, severity, value } = finding;
  return (
    <li>
      <span className="finding-who">
        <span>
          <SeverityBadge severity={severity} /> <strong>{fieldName(place)}</strong>{' '}
        </span>
        <span className="muted">
          {[tableName(place), file, say(`række ${row}`, `row ${row}`)].filter(Boolean).join(', ')}
        </span>
      </span>
      <span className="finding-what">
        {value && <FindingValue value={value} label={labelOf(finding)} />}
        <span className="d-block">{message}</span>
      </span>
      <span className="row-actions">
        <FindingActions finding={finding} />
      </span>
      <Consequences finding={finding} />
    </li>
  );
}

/** The errors and warnings by whom they concern. Advice that several share stands once, above them. */
export function SubjectFindings({ subjects, kinds }: Props) {
  const say = useSay();
  const { titleOf } = useFindingTexts();

  const shown = subjects.flatMap(({ groups }) => groups);
  const messages = new Map<ShownFinding, string | undefined>();
  const advice = kinds.flatMap((group) => {
    const findings = shown.flatMap(({ kind, findings }) => (kind === group.kind ? findings : []));
    if (findings.length < 2) return [];
    const texts = findings.map(({ message }) => say(message));
    const { shared, own } = splitAdvice(texts, true);
    findings.forEach((finding, index) => messages.set(finding, own[index]));
    return shared || canAcceptAll(group) ? { group, shared: splitAdvice(texts).shared } : [];
  });

  return (
    <>
      {advice.length > 0 && (
        <Card className="finding-group finding-advice" title={say('Gælder for flere', 'Applies to several')}>
          <ul className="finding-list">
            {advice.map(({ group, shared }) => (
              <li key={group.kind}>
                <strong className="finding-who">{titleOf(group.findings[0]?.place)}</strong>
                <span className="finding-what">
                  <span className="d-block">{shared}</span>
                  <AcceptAll group={group} />
                </span>
              </li>
            ))}
          </ul>
        </Card>
      )}
      {subjects.map(({ name, id, groups }, index) => (
        <Card
          key={`${id} ${name || index}`}
          className={`finding-group finding-${groups[0]?.findings[0]?.severity}`}
          title={
            <>
              {name || id || say('Uden navn', 'No name')} {name && <span className="finding-id">{id}</span>}
            </>
          }
        >
          <ul className="finding-list">
            {groups.flatMap(({ kind, count, findings }) => {
              const { da, en } = rowCount(count - findings.length);
              return [
                ...findings.map((finding, at) => (
                  <FindingLine
                    key={kind + at}
                    finding={finding}
                    message={messages.get(finding) ?? say(finding.message)}
                  />
                )),
                count > findings.length && (
                  <li key={kind} className="muted">
                    {say(`Det samme gælder ${da} mere.`, `The same goes for another ${en}.`)}
                  </li>
                ),
              ];
            })}
          </ul>
        </Card>
      ))}
    </>
  );
}

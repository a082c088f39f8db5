import { countsInWords } from '@/components/findings/counts';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { Tag } from '@/components/ui/Tag';
import { useDraft } from '@/components/wizard/context';
import { lastSteps, routeTo } from '@/components/wizard/steps';
import type { Severity } from '@/lib/values/problem';
import type { FindingGroup, FindingsView } from '@/lib/worker/views';
import { groupInBrief } from './group-in-brief';

const mostErrors = 5;

const groupsOf = ({ groups }: FindingsView, severity: Severity) =>
  groups.filter(({ findings }) => findings[0]?.severity === severity);

function useSentence() {
  const say = useSay();
  const { filing } = useDraft();
  return (group: FindingGroup) => say(groupInBrief(filing, group));
}

/** The state of a draft with no errors, in one line. */
export function FindingsLine({ findings }: { findings: FindingsView }) {
  const say = useSay();
  const sentenceOf = useSentence();
  const { hrefTo } = useDraft();
  const { warning, note } = findings.counts;
  const [first] = groupsOf(findings, 'warning');
  const href = hrefTo({ step: lastSteps.findings.id });
  return first ? (
    <p className="tagged-line">
      <Tag>{say(countsInWords({ warning }))}</Tag> <span className="is-clamped">{sentenceOf(first)}</span>
      <a href={href}>
        {warning > 1 ? say('Se advarslerne', 'See the warnings') : say('Se advarslen', 'See the warning')}
      </a>
    </p>
  ) : (
    <p className="tagged-line">
      <Tag tone="success">{say('Klar', 'Ready')}</Tag>{' '}
      <span>{say('Ingen fejl eller advarsler.', 'No errors or warnings.')}</span>
      {note > 0 && (
        <a href={href}>
          {say('Se', 'See')} {say(countsInWords({ note }))}
        </a>
      )}
    </p>
  );
}

/** Every kind of warning, since the steps before the download can be skipped. */
export function WarningList({ findings }: { findings: FindingsView }) {
  const say = useSay();
  const sentenceOf = useSentence();
  const { hrefTo } = useDraft();
  const { warning } = findings.counts;
  if (warning === 0) return null;
  return (
    <Card>
      <p className="tagged-line">
        <Tag>{say(countsInWords({ warning }))}</Tag>
        <a href={hrefTo({ step: lastSteps.findings.id })}>{say('Se og ret', 'See and correct')}</a>
      </p>
      <ul className="brief-findings no-max-width">
        {groupsOf(findings, 'warning').map((group) => (
          <li key={group.kind}>{sentenceOf(group)}</li>
        ))}
      </ul>
    </Card>
  );
}

/** Stands in place of the figures, which would be wrong while a value is missing or cannot be read. */
export function ErrorList({ findings }: { findings: FindingsView }) {
  const say = useSay();
  const sentenceOf = useSentence();
  const { filing, steps, step, hrefTo } = useDraft();
  const errors = say(countsInWords({ error: findings.counts.error }));
  return (
    <Card
      className="has-errors"
      title={say(
        `Ret ${errors}, før du kan se tallene og hente resultatet`,
        `Correct ${errors} to see the figures and download the result`,
      )}
    >
      <ul className="brief-findings no-max-width">
        {groupsOf(findings, 'error')
          .slice(0, mostErrors)
          .map((group) => {
            const place = group.findings[0]?.place;
            return (
              <li key={group.kind}>
                {place ? (
                  <a href={hrefTo({ ...routeTo(place, filing, steps), back: step.id })}>{sentenceOf(group)}</a>
                ) : (
                  sentenceOf(group)
                )}
              </li>
            );
          })}
      </ul>
      <div className="actions">
        <a className="button button-primary" href={hrefTo({ step: lastSteps.findings.id })}>
          {say('Se og ret fejlene', 'See and correct the errors')}
        </a>
      </div>
    </Card>
  );
}

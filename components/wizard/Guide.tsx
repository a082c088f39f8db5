import { useSyncExternalStore } from 'react';
import { useSay } from '@/components/shell/language';
import { DraftList } from '@/components/workspace/DraftList';
import type { Filing } from '@/lib/filing/declaration';
import { EvidenceStatement } from './EvidenceStatement';
import { go, newDraftId } from './route';

const neverChanges = () => () => undefined;

/** The first step: what you need. */
export function Guide({ filing }: { filing: Filing }) {
  const say = useSay();
  // The page is drawn before its script has run, and a click until then would be lost.
  const isWaiting = useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const deadline = filing.deadline({});

  return (
    <div className="guide">
      <p className="subheading">{say(filing.authority)}</p>
      <h1>{say(filing.title)}</h1>
      <p className="font-lead">{say(filing.purpose)}</p>
      {deadline && <p>{say(deadline.text)}</p>}
      {filing.guide.map(({ title, points }) => (
        <section key={title.en}>
          <h2 className="h3">{say(title)}</h2>
          <ul>
            {points.map((point) => (
              <li key={point.en}>{say(point)}</li>
            ))}
          </ul>
        </section>
      ))}
      <div className="actions">
        <button disabled={isWaiting} className="button button-primary" onClick={() => go({ draft: newDraftId() })}>
          {say('Start en ny indberetning', 'Start a new report')}
        </button>
        <button
          disabled={isWaiting}
          className="button button-secondary"
          onClick={() => go({ draft: newDraftId(), start: 'example', step: 'review' })}
        >
          {say('Prøv med et eksempel', 'Try with an example')}
        </button>
        {filing.finished && (
          <button
            disabled={isWaiting}
            className="link-button"
            onClick={() => go({ draft: newDraftId(), start: 'file' })}
          >
            {say('Åbn en tidligere fil', 'Open an earlier file')}
          </button>
        )}
      </div>
      <DraftList filings={[filing]} />
      <EvidenceStatement evidence={filing.evidence({})} />
    </div>
  );
}

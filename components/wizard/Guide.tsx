import { useIsHydrated } from '@/components/shell/hash';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { Points } from '@/components/shell/Points';
import { ResumableDrafts } from '@/components/workspace/DraftList';
import { StorageNotices } from '@/components/workspace/StorageNotices';
import { useWorkspace } from '@/components/workspace/use-workspace';
import type { Deadline, Evidence, Filing, GuideTopic } from '@/lib/core/definition/filing';
import { newId } from '@/lib/values/id';
import { t } from '@/lib/values/wording';
import { EvidenceStatement } from './EvidenceStatement';
import { go } from './route';

export interface Introduction extends Pick<Filing, 'id' | 'title' | 'purpose' | 'authority' | 'guide' | 'notChecked'> {
  /** Whether its finished files open as a draft, or can only be checked and shown. */
  readonly finishedFiles?: 'opened' | 'shown';
  readonly deadline?: Deadline;
  readonly evidence: Evidence;
}

const topics = {
  result: t('Hvad får du?', 'What do you get?'),
  whoReports: t('Hvem skal indberette?', 'Who must report?'),
  whoIsExempt: t('Hvem er undtaget?', 'Who is exempt?'),
  scope: t('Hvad skal med?', 'What belongs in it?'),
  atHand: t('Hav dette klar', 'Have this at hand'),
  goodToKnow: t('Godt at vide', 'Good to know'),
};

/** The first step: what you need. */
export function Guide({ deadline, evidence, ...filing }: Introduction) {
  const say = useSay();
  const language = useLanguage();
  const isWaiting = !useIsHydrated();
  const access = useWorkspace();

  return (
    <div className="narrow-page">
      <p className="subheading">{say(filing.authority)}</p>
      <h1>{say(filing.title)}</h1>
      <p className="font-lead">{say(filing.purpose)}</p>
      {deadline && <p>{say(deadline.text)}</p>}
      {Object.entries(filing.guide).map(([topic, points]) => (
        <section key={topic}>
          <h2 className="h3">{say(topics[topic as GuideTopic])}</h2>
          <Points points={points} />
        </section>
      ))}
      <div className="actions">
        <button disabled={isWaiting} className="button button-primary" onClick={() => go({ draft: newId() })}>
          {say('Start en ny indberetning', 'Start a new report')}
        </button>
        <button
          disabled={isWaiting}
          className="button button-secondary"
          onClick={() => go({ draft: newId(), start: 'example', step: 'review' })}
        >
          {say('Prøv med et eksempel', 'Try with an example')}
        </button>
        {filing.finishedFiles === 'opened' && (
          <button disabled={isWaiting} className="link-button" onClick={() => go({ draft: newId(), start: 'file' })}>
            {say('Åbn en tidligere fil', 'Open an earlier file')}
          </button>
        )}
        {filing.finishedFiles === 'shown' && (
          <a href={hrefOf(language, 'check')}>{say('Kontrollér og vis en fil', 'Check and show a file')}</a>
        )}
      </div>
      <StorageNotices {...access} />
      <ResumableDrafts {...access} filing={filing.id} />
      <EvidenceStatement evidence={evidence} notChecked={filing.notChecked} />
    </div>
  );
}

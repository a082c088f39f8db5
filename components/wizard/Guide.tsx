import { FileDrop } from '@/components/drop/FileDrop';
import { startDraftWith } from '@/components/drop/use-dropped-files';
import { HelpLink } from '@/components/help/HelpLink';
import { useHandedFiles } from '@/components/shell/hand-over';
import { useIsHydrated } from '@/components/shell/hash';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { Points } from '@/components/shell/Points';
import { Card } from '@/components/ui/Card';
import { ResumableDrafts } from '@/components/workspace/DraftList';
import { StorageNotices } from '@/components/workspace/StorageNotices';
import { useWorkspace } from '@/components/workspace/use-workspace';
import type { Deadline, Evidence, Filing, GuideTopic } from '@/lib/core/definition/filing';
import { newId } from '@/lib/values/id';
import { t } from '@/lib/values/wording';
import { EvidenceStatement } from './EvidenceStatement';
import { go } from './route';
import './guide.css';

export interface Introduction extends Pick<
  Filing,
  'id' | 'title' | 'purpose' | 'authority' | 'guide' | 'helpPage' | 'notChecked'
> {
  /** Whether its finished files open as a draft, or can only be checked and shown. */
  readonly finishedFiles?: 'opened' | 'shown';
  readonly importsSheets: boolean;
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

function Start({ deadline, finishedFiles }: Introduction) {
  const say = useSay();
  const language = useLanguage();
  const isWaiting = !useIsHydrated();
  return (
    <Card title={say('Kom i gang', 'Get started')} className="start">
      {deadline && <p>{say(deadline.text)}</p>}
      <p className="muted">
        {say(
          'Klarfil finder fejlene og viser dig resultatet. Du afleverer det selv hos myndigheden.',
          'Klarfil finds the errors and shows you the result. You hand it in to the authority yourself.',
        )}
      </p>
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
        {finishedFiles === 'opened' && (
          <button disabled={isWaiting} className="link-button" onClick={() => go({ draft: newId(), start: 'file' })}>
            {say('Åbn en tidligere fil', 'Open an earlier file')}
          </button>
        )}
        {finishedFiles === 'shown' && (
          <a href={hrefOf(language, 'check')}>{say('Kontrollér og vis en fil', 'Check and show a file')}</a>
        )}
      </div>
    </Card>
  );
}

/** A filing's first page: the ways to start, and what to know before. */
export function Guide(filing: Introduction) {
  const say = useSay();
  const access = useWorkspace();
  const { id, importsSheets, finishedFiles } = filing;
  useHandedFiles(id, ({ files, route }) => startDraftWith(files, route));

  return (
    <>
      <p className="subheading">{say(filing.authority)}</p>
      <div className="page-head">
        <h1>{say(filing.title)}</h1>
        <HelpLink page={filing.helpPage} />
      </div>
      <p className="font-lead">{say(filing.purpose)}</p>
      <div className="stack page-cards">
        <div className={importsSheets || finishedFiles ? 'with-aside' : undefined}>
          <Start {...filing} />
          {(importsSheets || finishedFiles) && (
            <FileDrop filing={id} title={say('Eller slip en fil her', 'Or drop a file here')}>
              <p className="drop-note">
                {importsSheets &&
                  say(
                    'Et regneark eller udtræk: Excel, ODS eller CSV. ',
                    'A spreadsheet or an export: Excel, ODS or CSV. ',
                  )}
                {finishedFiles === 'opened' &&
                  say('En færdig fil åbnes som kladde. ', 'A finished file opens as a draft. ')}
                {finishedFiles === 'shown' &&
                  say('En færdig fil bliver kontrolleret. ', 'A finished file is checked. ')}
                {say('Filen forlader ikke din computer.', 'The file does not leave your computer.')}
              </p>
            </FileDrop>
          )}
        </div>
        <StorageNotices {...access} />
        <ResumableDrafts {...access} filing={id} />
        <Card className="guide">
          {Object.entries(filing.guide).map(([topic, points]) => (
            <section key={topic}>
              <h2 className="surface-title">{say(topics[topic as GuideTopic])}</h2>
              <Points points={points} />
            </section>
          ))}
        </Card>
        <Card className="guide-evidence">
          <EvidenceStatement evidence={filing.evidence} notChecked={filing.notChecked} />
        </Card>
      </div>
    </>
  );
}

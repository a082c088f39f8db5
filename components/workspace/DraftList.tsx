import { useState } from 'react';
import { Confirm } from '@/components/shell/Confirm';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { formatTimestamp } from '@/components/shell/timestamp';
import { Card } from '@/components/ui/Card';
import { hashOf } from '@/components/wizard/route';
import { t } from '@/lib/values/wording';
import { folderName } from '@/lib/workspace/folders';
import type { DraftView, Folder } from '@/lib/workspace/overview';
import { titleOf } from './names';
import { StartNext } from './StartNext';
import type { WorkspaceAccess } from './use-workspace';

const submissionLabels = {
  'handed-in': t('Afleveret.', 'Handed in.'),
  partly: t('Kun nogle af filerne er afleveret.', 'Only some of the files have been handed in.'),
  changed: t('Ændret, efter den blev afleveret.', 'Changed since it was handed in.'),
};

interface Props {
  /** A draft with a `folder` is shown with that company's name. */
  drafts: readonly (DraftView & { readonly folder?: Folder })[];
  act: WorkspaceAccess['act'];
}

export function DraftList({ drafts, act }: Props) {
  const say = useSay();
  const language = useLanguage();
  return (
    <ul className="entries">
      {drafts.map((draft) => (
        <li key={draft.id}>
          <span>
            <a href={hrefOf(language, draft.filing) + hashOf({ draft: draft.id })}>{say(titleOf(draft))}</a>
            {draft.folder && <span className="muted">{say(folderName(draft.folder))}</span>}
            <span className="muted">
              {draft.submission && `${say(submissionLabels[draft.submission])} `}
              {say('Gemt', 'Saved')} {say(formatTimestamp(draft.savedAt))}
            </span>
          </span>
          <span className="row-actions">
            {!draft.next && (
              <StartNext filing={draft.filing} label={draft.startNext} after={draft.id} className="link-button">
                <span className="sr-only">
                  {' '}
                  {say('efter', 'after')} {say(titleOf(draft))}
                </span>
              </StartNext>
            )}
            <Confirm
              question={say('Slet kladden? Arkivet bliver.', 'Delete the draft? The archive stays.')}
              onConfirm={() => act((host) => host.erase({ drafts: [draft.id] }))}
            >
              {say('Slet', 'Delete')}
              <span className="sr-only"> {say(titleOf(draft))}</span>
            </Confirm>
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The drafts to resume, the latest first: all of them, or those of one filing. */
export function ResumableDrafts({ workspace, act, filing }: WorkspaceAccess & { filing?: string }) {
  const say = useSay();
  const [length, setLength] = useState(3);
  const drafts = (workspace?.folders ?? [])
    .flatMap((folder) => folder.drafts.map((draft) => ({ ...draft, folder })))
    .filter((draft) => (filing ?? draft.filing) === draft.filing)
    .sort((a, b) => b.savedAt.localeCompare(a.savedAt));
  if (drafts.length === 0) return null;
  return (
    <Card title={say('Fortsæt en kladde', 'Resume a draft')}>
      <DraftList drafts={drafts.slice(0, length)} act={act} />
      <ShowMore remaining={drafts.length - length} onClick={() => setLength(length + 20)} />
    </Card>
  );
}

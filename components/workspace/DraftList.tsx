import { Confirm } from '@/components/shell/Confirm';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { formatTimestamp } from '@/components/shell/timestamp';
import { hashOf } from '@/components/wizard/route';
import { t } from '@/lib/values/wording';
import type { DraftView } from '@/lib/workspace/overview';
import { folderName, titleOf } from './names';
import { StartNext } from './StartNext';
import type { WorkspaceAccess } from './use-workspace';

const submissionLabels = {
  'handed-in': t('Afleveret.', 'Handed in.'),
  partly: t('Kun nogle af filerne er afleveret.', 'Only some of the files have been handed in.'),
  changed: t('Ændret, efter den blev afleveret.', 'Changed since it was handed in.'),
};

export function DraftList({ drafts, act }: { drafts: readonly DraftView[]; act: WorkspaceAccess['act'] }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <ul className="entries">
      {drafts.map((draft) => (
        <li key={draft.id}>
          <span>
            <a href={hrefOf(language, draft.filing) + hashOf({ draft: draft.id })}>{say(titleOf(draft))}</a>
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

/** The drafts to resume, by reporter: all of them, or those of one filing. */
export function ResumableDrafts({ workspace, act, filing }: WorkspaceAccess & { filing?: string }) {
  const say = useSay();
  const folders = (workspace?.folders ?? [])
    .map((folder) => ({
      ...folder,
      drafts: folder.drafts.filter((draft) => (filing ?? draft.filing) === draft.filing),
    }))
    .filter(({ drafts }) => drafts.length > 0);
  if (folders.length === 0) return null;
  return (
    <section>
      <h2 className="h3">{say('Fortsæt en kladde', 'Resume a draft')}</h2>
      {folders.map((folder) => (
        <section key={folder.key}>
          <h3 className="h5">{say(folderName(folder))}</h3>
          <DraftList drafts={folder.drafts} act={act} />
        </section>
      ))}
    </section>
  );
}

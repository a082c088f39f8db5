import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { hashOf, type Route } from '@/components/wizard/route';
import { newId } from '@/lib/values/id';
import { t, type Language, type Wording } from '@/lib/values/wording';
import { folderName } from '@/lib/workspace/folders';
import type { Folder } from '@/lib/workspace/overview';
import type { Work } from '@/lib/workspace/work';
import { titleOf } from './names';
import { hrefOfPlace } from './place';

/** Opens a new draft that has the client's details. */
export const startFiling = (language: Language, filing: string, route: Route) =>
  window.location.assign(hrefOf(language, filing) + hashOf({ draft: newId(), ...route }));

/** What to do next: on a step of the draft, or at the download in the archive. */
function nextStepOf({ state, needsMark, errors, isReviewed, draft, after }: Work): {
  label: Wording;
  step?: string;
  isInArchive?: boolean;
} {
  if (needsMark) return { label: t('Markér som afleveret', 'Mark as handed in'), isInArchive: true };
  if (state === 'handed-in') return { label: t('Notér svaret', 'Note the answer'), isInArchive: true };
  if (state === 'accepted') return { label: t('Se i arkivet', 'See in the archive'), isInArchive: true };
  if (state === 'rejected') return { label: t('Ret og send igen', 'Correct and resend') };
  if (state === 'partly')
    return { label: t('Aflevér resten', 'Hand in the rest'), step: 'download', isInArchive: !draft };
  if (!draft)
    return { label: after ? t(`Start fra ${after.period.da}`, `Start from ${after.period.en}`) : t('Start', 'Start') };
  if (errors) return { label: t('Ret fejlene', 'Correct the errors'), step: 'findings' };
  if (isReviewed) return { label: t('Hent og indberet', 'Download and file'), step: 'download' };
  return errors === 0
    ? { label: t('Tjek og aflevér', 'Check and hand in'), step: 'review' }
    : { label: t('Fortsæt', 'Continue') };
}

export function NextStep({ folder, work }: { folder: Folder; work: Work }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, period, draft, download, after } = work;
  const { label, step, isInArchive } = nextStepOf(work);
  const text = (
    <>
      {say(label)}
      <span className="sr-only">
        : {say(titleOf(work))}, {say(folderName(folder))}
      </span>
    </>
  );
  if (isInArchive) return <a href={hrefOfPlace(language, { client: folder.id, download })}>{text}</a>;
  if (draft) return <a href={hrefOf(language, filing) + hashOf({ draft, step })}>{text}</a>;
  const route = { client: folder.id, period: period?.en, after: after?.draft };
  return (
    <button className="link-button" onClick={() => startFiling(language, filing, route)}>
      {text}
    </button>
  );
}

import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import type { WorkspaceAccess } from './use-workspace';

export function CalendarButton({ workspace, act }: WorkspaceAccess) {
  const say = useSay();
  const language = useLanguage();
  const hasDeadlines = workspace?.folders.some(
    ({ reporter, work }) => reporter && work.some(({ date, isLate, handedInAt }) => date && !isLate && !handedInAt),
  );
  return (
    hasDeadlines && (
      <button className="link-button" onClick={() => act((host) => host.calendar(language).then(saveFile))}>
        {say(
          'Hent det kommende års frister til din kalender',
          "Download the coming year's deadlines for your calendar",
        )}
      </button>
    )
  );
}

import { useState } from 'react';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { hashOf } from '@/components/wizard/route';
import { danishDate, formatDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import type { Folder } from '@/lib/workspace/overview';
import { DeadlineBadges } from './DeadlineBadges';
import { folderName, titleOf } from './names';
import { StartNext } from './StartNext';
import type { WorkspaceAccess } from './use-workspace';

/** Of the coming periods that have not been started, only each filing's first is shown. */
const nearest = ({ deadlines }: Folder, today: string) =>
  deadlines.filter(
    (due) =>
      due.draft ??
      (due.date < today ||
        due === deadlines.find(({ filing, draft, date }) => filing === due.filing && !draft && date >= today)),
  );

export function Deadlines({ workspace, act }: WorkspaceAccess) {
  const say = useSay();
  const language = useLanguage();
  const [today] = useState(() => danishDate(new Date()));
  const rows = (workspace?.folders ?? [])
    .flatMap((folder) => nearest(folder, today).map((due) => ({ ...due, folder })))
    .sort((a, b) => a.date.localeCompare(b.date));
  if (rows.length === 0) return null;

  return (
    <section>
      <h2 className="h3">{say('Kommende frister', 'Upcoming deadlines')}</h2>
      <ul className="entries">
        {rows.map((due) => {
          const which = (
            <span className="sr-only">
              : {say(titleOf(due))}, {say(folderName(due.folder))}
            </span>
          );
          return (
            <li key={`${due.folder.key} ${titleOf(due).en}`}>
              <span>
                <strong>{formatDate(due.date, language)}</strong>{' '}
                <DeadlineBadges isUnconfirmed={due.isUnconfirmed} isLate={due.date < today} />
                <span className="d-block">{say(titleOf(due))}</span>
                <span className="muted">{say(folderName(due.folder))}</span>
              </span>
              {due.after ? (
                <StartNext filing={due.filing} label={t('Start', 'Start')} after={due.after} className="link-button">
                  {which}
                </StartNext>
              ) : (
                <a href={hrefOf(language, due.filing) + (due.draft ? hashOf({ draft: due.draft }) : '')}>
                  {due.draft ? say('Åbn kladden', 'Open the draft') : 'Start'}
                  {which}
                </a>
              )}
            </li>
          );
        })}
      </ul>
      {rows.some(({ date }) => date >= today) && (
        <p>
          <button className="link-button" onClick={() => act((host) => host.calendar(language).then(saveFile))}>
            {say(
              'Hent det kommende års frister til din kalender',
              "Download the coming year's deadlines for your calendar",
            )}
          </button>
        </p>
      )}
    </section>
  );
}

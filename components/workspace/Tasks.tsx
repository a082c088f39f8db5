import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { formatDate } from '@/lib/values/calendar';
import { folderName, isDone } from '@/lib/workspace/folders';
import { CalendarButton } from './CalendarButton';
import { titleOf } from './names';
import { NextStep } from './NextStep';
import { hrefOfPlace } from './place';
import type { WorkspaceAccess } from './use-workspace';
import { byUrgency, rowsOf, sorted } from './work-rows';
import { WorkStatus } from './WorkStatus';

const shown = 4;

/** The top of the table of clients: what is rejected, overdue, unmarked or due. */
export function Tasks(access: WorkspaceAccess) {
  const say = useSay();
  const language = useLanguage();
  const tasks = sorted(rowsOf(access.workspace?.folders ?? []), byUrgency, language).flatMap(({ work, ...row }) =>
    row.folder.reporter && work && !isDone(work.state) ? { ...row, work } : [],
  );
  if (tasks.length === 0) return null;

  return (
    <Card title={say('Det skal du gøre', 'To do')}>
      <ul className="entries">
        {tasks.slice(0, shown).map(({ key, folder, work }) => (
          <li key={key}>
            <span>
              <strong>{say(titleOf(work))}</strong> <WorkStatus work={work} />
              <span className="muted">{say(folderName(folder))}</span>
              {work.date && `${say('Frist', 'Due')} ${formatDate(work.date, language)} `}
              {work.isUnconfirmed && say('(ikke bekræftet)', '(unconfirmed)')}
            </span>
            <NextStep folder={folder} work={work} />
          </li>
        ))}
      </ul>
      <p className="row-actions">
        {tasks.length > shown && (
          <a href={hrefOfPlace(language)}>
            {say(`Se alle ${tasks.length} under Kunder`, `See all ${tasks.length} under Clients`)}
          </a>
        )}
        <CalendarButton {...access} />
      </p>
    </Card>
  );
}

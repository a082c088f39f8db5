import { useState } from 'react';
import { hrefOf } from '@/components/shell/href';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { Tag } from '@/components/ui/Tag';
import { hashOf } from '@/components/wizard/route';
import { danishDate, formatDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { DeadlineBadges } from './DeadlineBadges';
import { folderName, titleOf } from './names';
import { StartNext } from './StartNext';
import { tasksOf, type Task } from './task-list';
import type { WorkspaceAccess } from './use-workspace';

function TaskLine({ task }: { task: Task }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, folder, date, draft, after, isUnconfirmed, isLate, isRejected } = task;
  const which = (
    <span className="sr-only">
      : {say(titleOf(task))}, {say(folderName(folder))}
    </span>
  );
  const resume = isRejected ? say('Ret og send igen', 'Correct and resend') : say('Åbn kladden', 'Open the draft');
  return (
    <li>
      <span>
        <strong>{say(titleOf(task))}</strong> {isRejected && <Tag tone="error">{say('Afvist', 'Rejected')}</Tag>}{' '}
        <span className="muted">{say(folderName(folder))}</span>
        {date && (
          <>
            {say('Frist', 'Due')} {formatDate(date, language)}{' '}
            <DeadlineBadges isUnconfirmed={isUnconfirmed} isLate={isLate} />
          </>
        )}
      </span>
      {after ? (
        <StartNext filing={filing} label={t('Start', 'Start')} after={after} className="link-button">
          {which}
        </StartNext>
      ) : (
        <a href={hrefOf(language, filing) + (draft ? hashOf({ draft }) : '')}>
          {draft ? resume : 'Start'}
          {which}
        </a>
      )}
    </li>
  );
}

/** What is overdue, rejected or due. */
export function Tasks({ workspace, act }: WorkspaceAccess) {
  const say = useSay();
  const language = useLanguage();
  const [today] = useState(() => danishDate(new Date()));
  const [length, setLength] = useState(4);
  const tasks = tasksOf(workspace?.folders ?? [], today);
  if (tasks.length === 0) return null;

  return (
    <Card title={say('Det skal du gøre', 'To do')}>
      <ul className="entries">
        {tasks.slice(0, length).map((task) => (
          <TaskLine key={`${task.folder.key} ${titleOf(task).en}`} task={task} />
        ))}
      </ul>
      <ShowMore remaining={tasks.length - length} onClick={() => setLength(length + 20)} />
      {tasks.some(({ date = '' }) => date >= today) && (
        <p>
          <button className="link-button" onClick={() => act((host) => host.calendar(language).then(saveFile))}>
            {say(
              'Hent det kommende års frister til din kalender',
              "Download the coming year's deadlines for your calendar",
            )}
          </button>
        </p>
      )}
    </Card>
  );
}

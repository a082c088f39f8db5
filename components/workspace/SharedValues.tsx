import { Collapsible } from '@/components/shell/Collapsible';
import { Confirm } from '@/components/shell/Confirm';
import { useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { formatDate, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import type { SharedView } from '@/lib/workspace/overview';
import type { WorkspaceAccess } from './use-workspace';

function nameOf({ title, from }: SharedView) {
  const date = from as CalendarDate;
  return from ? t(`${title.da}, fra ${formatDate(date, 'da')}`, `${title.en}, from ${formatDate(date, 'en')}`) : title;
}

/** What has been typed once for all companies, by the date from which it holds. */
export function SharedValues({ workspace, act }: WorkspaceAccess) {
  const say = useSay();
  if (!workspace?.shared.length) return null;
  return (
    <Card title={say('Fælles for alle virksomheder', 'Shared by all companies')}>
      <p>
        {say(
          'Det har du tastet i en kladde, og nye kladder bliver udfyldt med det. Du retter det i en kladde for perioden. Dine andre kladder beholder deres egne tal.',
          'You typed this in a draft, and new drafts are filled in with it. To change it, use a draft for the period. Your other drafts keep their own figures.',
        )}
      </p>
      {workspace.shared.map((group) => {
        const { filing, from, values } = group;
        const name = say(nameOf(group));
        return (
          <Collapsible key={`${filing} ${from}`} title={name}>
            <ul className="entries">
              {values.map(({ label, text }) => (
                <li key={label.en}>
                  {say(label)} <strong>{say(text)}</strong>
                </li>
              ))}
            </ul>
            <Confirm
              className="link-button"
              question={say(`Slet det, der er gemt under ${name}?`, `Delete what is saved under ${name}?`)}
              onConfirm={() => act((host) => host.erase({ shared: { filing, from } }))}
            >
              {say('Slet', 'Delete')}
              <span className="sr-only"> {name}</span>
            </Confirm>
          </Collapsible>
        );
      })}
    </Card>
  );
}

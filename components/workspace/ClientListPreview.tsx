import { useState } from 'react';
import { SheetFindings, SheetQuestion } from '@/components/import/SheetRemarks';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { Tag } from '@/components/ui/Tag';
import type { Mapping } from '@/lib/core/draft/mapping';
import { countsOf } from '@/lib/core/results/headline';
import { counted, t } from '@/lib/values/wording';
import type { ClientListView, ClientUpdate } from '@/lib/worker/clients/client-list';

const pageSize = 25;

function UpdateRow({ update: { change, name, isNew, facts, filings } }: { update: ClientUpdate }) {
  const say = useSay();
  return (
    <tr>
      <th scope="row">
        {name} <Tag tone={isNew ? 'success' : 'note'}>{isNew ? say('Ny', 'New') : say('Ændres', 'Changes')}</Tag>
        <span className="muted">{change.reporter.number}</span>
      </th>
      <td>
        {isNew
          ? facts.flatMap(({ after }) => (after === name ? [] : after)).join(' · ')
          : facts.map(({ label, before, after }) => (
              <div key={label.en}>
                {say(label)}: <strong>{after}</strong> {before && say(`(før: ${before})`, `(was: ${before})`)}
              </div>
            ))}
      </td>
      <td>
        {filings.map(({ title, isOwed }) => (
          <div key={title.en}>
            {say(title)} {!isOwed && <Tag>{say('Fjernes', 'Removed')}</Tag>}
          </div>
        ))}
        {isNew && filings.length === 0 && <span className="muted">{say('Ingen indberetninger', 'No filings')}</span>}
      </td>
    </tr>
  );
}

interface Props {
  name: string;
  view: ClientListView;
  onAnswer: (answer: Mapping) => void;
  /** Takes back the answers that have been given. */
  onReset?: () => void;
  onSave: () => void;
}

/** What a list of clients would add and change. */
export function ClientListPreview({
  name,
  view: { updates, unchanged, findings, choices },
  onAnswer,
  onReset,
  onSave,
}: Props) {
  const say = useSay();
  const [length, setLength] = useState(pageSize);
  const added = updates.filter(({ isNew }) => isNew).length;
  const counts = countsOf(
    [added, t('ny kunde', 'new client'), t('nye kunder', 'new clients')],
    [updates.length - added, t('kunde ændres', 'client changes'), t('kunder ændres', 'clients change')],
    [unchanged, t('er uændret', 'is unchanged'), t('er uændrede', 'are unchanged')],
  );
  const saved = counted(updates.length, t('kunde', 'client'), t('kunder', 'clients'));
  const nothing =
    choices.length > 0
      ? t('Svar først her', 'Answer this first')
      : t('Ingen kunder at indlæse', 'No clients to import');

  return (
    <Card title={say(counts ?? nothing)} className="incoming" tabIndex={-1} ref={takeFocus}>
      <p className="muted">{name}</p>
      <SheetFindings findings={findings} />
      {choices.map((choice) => (
        <SheetQuestion key={choice.prompt.en} {...choice} onAnswer={onAnswer} />
      ))}
      <div className="actions">
        {updates.length > 0 && (
          <button className="button button-primary" onClick={onSave}>
            {say(`Gem ${saved.da}`, `Save ${saved.en}`)}
          </button>
        )}
        {onReset && (
          <button className="link-button" onClick={onReset}>
            {say('Fortryd dine svar', 'Undo your answers')}
          </button>
        )}
      </div>
      {updates.length > 0 && (
        <table className="table table--compact card-table">
          <thead>
            <tr>
              <th scope="col">{say('Kunde', 'Client')}</th>
              <th scope="col">{say('Oplysninger', 'Details')}</th>
              <th scope="col">{say('Indberetninger', 'Filings')}</th>
            </tr>
          </thead>
          <tbody>
            {updates
              .toSorted((a, b) => Number(a.isNew) - Number(b.isNew))
              .slice(0, length)
              .map((update) => (
                <UpdateRow key={update.change.reporter.number} update={update} />
              ))}
          </tbody>
        </table>
      )}
      <ShowMore remaining={updates.length - length} onClick={() => setLength(length + 10 * pageSize)} />
    </Card>
  );
}

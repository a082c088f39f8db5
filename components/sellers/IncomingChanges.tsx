import { useState } from 'react';
import { SheetFindings, SheetQuestion } from '@/components/import/SheetRemarks';
import { Busy } from '@/components/shell/Busy';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { ShowMore } from '@/components/shell/ShowMore';
import { Card } from '@/components/ui/Card';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { t } from '@/lib/values/wording';
import type { Incoming, IncomingView } from '@/lib/worker/chasing/incoming';
import { changeCount } from './counts';

const pageSize = 50;

interface Props {
  given: readonly Incoming[];
  /** With a question answered, or with no files to cancel. */
  onChange: (given: readonly Incoming[]) => void;
  /** `skipped` are the indexes of the changes that the user has unticked. */
  onTakeIn: (skipped: readonly number[]) => void;
}

function Preview({
  view: { changes, findings, questions, read },
  given,
  onChange,
  onTakeIn,
}: Props & { view: IncomingView }) {
  const say = useSay();
  const [skipped, setSkipped] = useState<readonly number[]>([]);
  const [length, setLength] = useState(pageSize);
  const toggle = (index: number) =>
    setSkipped(skipped.includes(index) ? skipped.filter((one) => one !== index) : [...skipped, index]);
  const taken = changes.length - skipped.length;
  const [before, after] = [say('Før', 'Before'), say('Efter', 'After')];

  return (
    <Card title={say('Det her ændres', 'This will change')} className="incoming" tabIndex={-1} ref={takeFocus}>
      <SheetFindings findings={findings} />
      {questions.map(({ given: at, ...choice }, index) => (
        <SheetQuestion
          key={index}
          {...choice}
          file={given[at]?.file.name}
          onAnswer={(mapping) =>
            onChange(
              given.map((one, position) =>
                position === at ? { ...one, mappings: [...(one.mappings ?? []), mapping] } : one,
              ),
            )
          }
        />
      ))}
      {changes.length > 0 ? (
        <table className="table table--compact card-table">
          <thead>
            <tr>
              <th scope="col">{say('Sælger', 'Seller')}</th>
              <th scope="col">{say('Oplysning', 'Detail')}</th>
              <th scope="col">{before}</th>
              <th scope="col">{after}</th>
            </tr>
          </thead>
          <tbody>
            {changes.slice(0, length).map((change, index) => (
              <tr key={index}>
                <th scope="row">
                  <label className="tick">
                    <input type="checkbox" checked={!skipped.includes(index)} onChange={() => toggle(index)} />
                    {change.who}
                    <span className="sr-only">: {say(change.label)}</span>
                  </label>
                </th>
                <td>{say(change.label)}</td>
                <td data-label={before}>
                  {say(change.before) || <span className="muted">{say('Tom', 'Empty')}</span>}
                </td>
                <td data-label={after}>
                  <strong>{say(change.after)}</strong>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        questions.length === 0 && (
          <p>
            {read > 0 && !findings.some(({ severity }) => severity !== 'note')
              ? say('Ingenting. Det hele står allerede på listen.', 'Nothing. It is all on the list already.')
              : say('Ingenting.', 'Nothing.')}
          </p>
        )
      )}
      <ShowMore remaining={changes.length - length} onClick={() => setLength(length + 10 * pageSize)} />
      <div className="actions">
        {taken > 0 && (
          <button className="button button-primary" onClick={() => onTakeIn(skipped)}>
            {say(`Tag ${changeCount(taken).da} ind`, `Take in ${changeCount(taken).en}`)}
          </button>
        )}
        <button className="link-button" onClick={() => onChange([])}>
          {changes.length > 0 ? say('Annullér', 'Cancel') : say('Luk', 'Close')}
        </button>
      </div>
    </Card>
  );
}

/** What the given answers and sheets would change, before and after. */
export function IncomingChanges(props: Props) {
  const { overview } = useDraft();
  const state = [overview.version, ...props.given.map(({ mappings = [] }) => mappings.length)].join();
  const read = useWorkerQuery(async ({ chaser }) => ({ state, view: await chaser.preview(props.given) }), state);
  // The ticks count positions in one preview, so an older one must not be acted on.
  if (read?.state !== state) return <Busy label={t('Læser svarene …', 'Reading the answers …')} />;
  return <Preview {...props} view={read.view} />;
}

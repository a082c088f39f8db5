import { SeverityBadge } from '@/components/findings/SeverityBadge';
import { useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import type { Finding } from '@/lib/core/rules/finding';
import { t } from '@/lib/values/wording';

interface Change {
  readonly key: string;
  readonly from: string;
  readonly to: string;
}

const failureMessages = {
  'too-wide': t(
    'Der er ikke plads til alle de kopierede kolonner til højre for cellen, så intet er sat ind.',
    'The copied columns do not all fit to the right of the cell, so nothing was pasted.',
  ),
  'no-finding': t('Der er ingen celler, der skal ses efter.', 'No cell needs a look.'),
};

/** The result of the user's last action. */
export type LastAction = Change | keyof typeof failureMessages;

type ReplaceProps = Pick<Props, 'name'> & { change: Change; onDone: () => void };

/** Offers the same change for the column's other cells with the same old text. */
function ReplaceInColumn({ name, change: { key, from, to }, onDone }: ReplaceProps) {
  const say = useSay();
  const { session, overview, refresh, fail } = useDraft();
  const count = useWorkerQuery((worker) => worker.countInColumn(name, key, from), key, from, overview.version);
  if (!count) return null;
  const was = from ? `"${from}"` : undefined;
  return (
    <p>
      <button
        className="link-button"
        onClick={() => void session.replaceInColumn(name, key, from, to).then(refresh).then(onDone, fail)}
      >
        {say(
          `Skriv også "${to}" i kolonnens andre celler ${was ? `med ${was}` : 'uden indhold'} (${count})`,
          `Also write "${to}" in the column's other cells ${was ? `with ${was}` : 'that are empty'} (${count})`,
        )}
      </button>
    </p>
  );
}

interface Props {
  name: string;
  findings: readonly Finding[];
  last?: LastAction;
  onOffer: (text: string, key?: string) => void;
  onRepeated: () => void;
  /** Called to move focus, since each button here is removed once it is pressed. */
  onLeave: () => void;
}

/** The findings of the cursor's cell, and the result of the last action. */
export function CellNotes({ name, findings, last, onOffer, onRepeated, onLeave }: Props) {
  const say = useSay();
  return (
    <div className="cell-notes screen-only" id="cell-notes" aria-live="polite">
      {findings.map(({ code, severity, message, offer, offerAt }, index) => (
        <p key={code + index}>
          <SeverityBadge severity={severity} /> {say(message)}{' '}
          {offer !== undefined && (
            <button
              className="link-button"
              onClick={() => {
                onLeave();
                onOffer(offer, offerAt?.key);
              }}
            >
              {say('Skriv', 'Write')} <q>{offer}</q>
            </button>
          )}
        </p>
      ))}
      {typeof last === 'string' && <p>{say(failureMessages[last])}</p>}
      {typeof last === 'object' && (
        <ReplaceInColumn
          name={name}
          change={last}
          onDone={() => {
            onLeave();
            onRepeated();
          }}
        />
      )}
      {findings.length === 0 && !last && (
        <p className="muted">
          {say(
            'Flyt med piletasterne. Skriv, eller tryk Enter, for at rette en celle. Du kan indsætte celler fra et regneark.',
            'Move with the arrow keys. Type, or press Enter, to change a cell. You can paste cells from a spreadsheet.',
          )}
        </p>
      )}
    </div>
  );
}

import { SeverityBadge } from '@/components/findings/SeverityBadge';
import { useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import type { Finding } from '@/lib/core/rules/finding';
import { t } from '@/lib/values/wording';

export interface Change {
  readonly key: string;
  readonly from: string;
  readonly to: string;
}

const failureMessages = {
  'too-wide': t(
    'Der er ikke plads til alle de kopierede kolonner til højre for cellen, så intet er sat ind.',
    'The copied columns do not all fit to the right of the cell, so nothing was pasted.',
  ),
  computed: t(
    'Kolonnen bygger på andre felter, så der kan ikke skrives i den. Ret rækken i stedet.',
    'The column is made from other fields, so it cannot be typed in. Change the row instead.',
  ),
  'no-finding': t('Der er ingen celler, der skal ses efter.', 'No cell needs a look.'),
};

/** The result of the user's last action. */
export type LastAction = Change | keyof typeof failureMessages;

type ReplaceProps = Pick<Props, 'name' | 'shown'> & { change: Change; onDone: () => void };

/** Offers the same change for the column's other cells with the same old text. */
function ReplaceInColumn({ name, shown, change: { key, from, to }, onDone }: ReplaceProps) {
  const say = useSay();
  const { session, overview, change, fail } = useDraft();
  const count = useWorkerQuery((worker) => worker.countInColumn(name, key, from), key, from, overview.version);
  if (!count) return null;
  const [was, now] = [from && `"${shown(key, from)}"`, shown(key, to)];
  return (
    <p>
      <button
        className="link-button"
        onClick={() => void change(session.replaceInColumn(name, key, from, to)).then(onDone, fail)}
      >
        {say(
          `Skriv også "${now}" i kolonnens andre celler ${was ? `med ${was}` : 'uden indhold'} (${count})`,
          `Also write "${now}" in the column's other cells ${was ? `with ${was}` : 'that are empty'} (${count})`,
        )}
      </button>
    </p>
  );
}

interface Props {
  name: string;
  findings: readonly Finding[];
  /** The heading of a column other than the cursor's. */
  titleOf: (key?: string) => string | undefined;
  last?: LastAction;
  /** A column's text in the reader's format. */
  shown: (key: string, text: string) => string;
  onOffer: (text: string, key?: string) => void;
  onRepeated: () => void;
  /** Called to move focus, since each button here is removed once it is pressed. */
  onLeave: () => void;
}

/** The findings of the cursor's cell, and the result of the last action. */
export function CellNotes({ name, findings, titleOf, last, shown, onOffer, onRepeated, onLeave }: Props) {
  const say = useSay();
  return (
    <div className="cell-notes screen-only" id="cell-notes" aria-live="polite">
      {findings.map(({ code, severity, message, offer, place, offerAt = place }, index) => (
        <p key={code + index}>
          <SeverityBadge severity={severity} /> {titleOf(place?.key) && <strong>{titleOf(place?.key)}: </strong>}
          {say(message)}{' '}
          {offer !== undefined && (
            <button
              className="link-button"
              onClick={() => {
                onLeave();
                onOffer(offer, offerAt?.key);
              }}
            >
              {say('Skriv', 'Write')} <q>{shown(offerAt?.key ?? '', offer)}</q>
            </button>
          )}
        </p>
      ))}
      {typeof last === 'string' && <p>{say(failureMessages[last])}</p>}
      {typeof last === 'object' && (
        <ReplaceInColumn
          name={name}
          shown={shown}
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
            'Flyt med piletasterne, og skriv for at rette en celle. Mellemrum vælger rækken. Du kan indsætte celler fra et regneark.',
            'Move with the arrow keys, and type to change a cell. Space selects the row. You can paste cells from a spreadsheet.',
          )}
        </p>
      )}
    </div>
  );
}

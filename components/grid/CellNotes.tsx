import { SeverityBadge } from '@/components/findings/SeverityBadge';
import { useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import type { Finding } from '@/lib/core/rules/finding';
import { t } from '@/lib/values/wording';

interface Change {
  readonly key: string;
  readonly from: string;
  readonly to: string;
}

const setbacks = {
  'too-wide': t(
    'Der er ikke plads til alle de kopierede kolonner til højre for cellen, så intet er sat ind.',
    'The copied columns do not all fit to the right of the cell, so nothing was pasted.',
  ),
  'no-finding': t('Der er ingen celler, der skal ses efter.', 'No cell needs a look.'),
};

/** What came of the last thing that the user did. */
export type Outcome = Change | keyof typeof setbacks;

/** Offers to make the same change in the column's other cells that said the same. */
function Alike({ name, change: { key, from, to }, onDone }: { name: string; change: Change; onDone: () => void }) {
  const say = useSay();
  const { session, overview, refresh, fail } = useDraft();
  const count = useAnswer((asked) => asked.countInColumn(name, key, from), key, from, overview.version);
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
  last?: Outcome;
  onOffer: (text: string, key?: string) => void;
  onRepeated: () => void;
  /** A button here goes away once it is pressed, so the focus must go elsewhere. */
  onLeave: () => void;
}

/** What there is to say of the cell that the cursor is in, and of the last change. */
export function CellNotes({ name, findings, last, onOffer, onRepeated, onLeave }: Props) {
  const say = useSay();
  return (
    <div className="cell-notes" id="cell-notes" aria-live="polite">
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
      {typeof last === 'string' && <p>{say(setbacks[last])}</p>}
      {typeof last === 'object' && (
        <Alike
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

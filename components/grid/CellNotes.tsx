import { SeverityBadge } from '@/components/findings/SeverityBadge';
import { useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import type { Finding } from '@/lib/filing/finding';

export interface Change {
  readonly key: string;
  readonly from: string;
  readonly to: string;
}

/** Offers to make the same change in the column's other cells that said the same. */
function Alike({ name, change: { key, from, to }, onDone }: { name: string; change: Change; onDone: () => void }) {
  const say = useSay();
  const { session, overview, refresh, fail } = useDraft();
  const count = useAnswer((asked) => asked.countAlike(name, key, from), key, from, overview.version);
  if (!count) return null;
  const was = from ? `"${from}"` : undefined;
  return (
    <p>
      <button
        className="link-button"
        onClick={() => void session.editAlike(name, key, from, to).then(refresh).then(onDone, fail)}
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
  last?: Change | 'too-wide';
  onOffer: (text: string, key?: string) => void;
  onDone: () => void;
}

/** What there is to say of the cell that the cursor is in, and of the last change. */
export function CellNotes({ name, findings, last, onOffer, onDone }: Props) {
  const say = useSay();
  return (
    <div className="cell-notes" id="cell-notes" aria-live="polite">
      {findings.map(({ code, severity, message, offer, offerAt }, index) => (
        <p key={code + index}>
          <SeverityBadge severity={severity} /> {say(message)}{' '}
          {offer !== undefined && (
            <button className="link-button" onClick={() => onOffer(offer, offerAt?.key)}>
              {say('Skriv', 'Write')} <q>{offer}</q>
            </button>
          )}
        </p>
      ))}
      {last === 'too-wide' && (
        <p>
          {say(
            'Blokken er bredere end kolonnerne til højre for markøren, så intet er sat ind.',
            'The block is wider than the columns to the right of the cursor, so nothing was pasted.',
          )}
        </p>
      )}
      {typeof last === 'object' && <Alike name={name} change={last} onDone={onDone} />}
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

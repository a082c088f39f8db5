import { useLanguage, useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import { routeTo } from '@/components/wizard/steps';
import { DETAILS, formOf, PREVIOUS } from '@/lib/filing/declaration';
import { displayed } from '@/lib/filing/display';
import type { Place } from '@/lib/filing/fault';
import type { Finding } from '@/lib/filing/finding';
import { headerOf } from '@/lib/filing/table';
import type { FindingGroup } from '@/lib/worker/views';
import { FindingGroupView } from './FindingGroupView';
import { atFirst, useShown } from './shown';

/** The draft's findings by kind: a few of each, and more on demand. */
export function useFindings() {
  const { overview } = useDraft();
  const { shown, showMore } = useShown();
  return {
    view: useAnswer((session) => session.findings(atFirst, shown), overview.version, JSON.stringify(shown)),
    showMore,
  };
}

function useFieldAt() {
  const { filing } = useDraft();
  return (place?: Place) => (place?.key === undefined ? undefined : formOf(filing, place.table).fields[place.key]);
}

function Actions({ finding: { place, row, offer, offerAt = place, choices } }: { finding: Finding }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, steps, step, overview, hrefTo, edit } = useDraft();
  const target = useFieldAt()(offerAt);
  const which = row !== null && <span className="sr-only"> {say(`i række ${row}`, `in row ${row}`)}</span>;

  const accept = ({ table, row: index = 0, key = '' }: Place, text: string) => {
    edit({ kind: 'set', table, row: index, cells: { [key]: text } });
    document.getElementById('findings-status')?.focus();
  };

  return (
    <>
      {offer !== undefined && offerAt && target && (
        <button className="link-button" onClick={() => accept(offerAt, offer)}>
          {target.kind.options ? say('Vælg', 'Choose') : say('Skriv', 'Write')}{' '}
          <q>{displayed(target, offer, overview.convention, language)}</q>
          {which}
        </button>
      )}
      {offerAt &&
        choices?.map(({ text, label }) => (
          <button key={text} className="link-button" onClick={() => accept(offerAt, text)}>
            {say(label)}
            {which}
          </button>
        ))}
      {place && (
        <a href={hrefTo({ ...routeTo(place, filing, steps), back: step.id })}>
          {place.row === undefined && place.table !== DETAILS
            ? say('Gå til listen', 'Go to the list')
            : say('Ret', 'Change')}
          {which}
        </a>
      )}
    </>
  );
}

export function DraftFindings({
  groups,
  showMore,
}: {
  groups: readonly FindingGroup[];
  showMore: (kind: string) => void;
}) {
  const say = useSay();
  const { filing, session, refresh, fail } = useDraft();
  const fieldAt = useFieldAt();

  const titleOf = (place?: Place) => {
    const table = place?.table === DETAILS ? undefined : place && filing.tables[place.table];
    const field = fieldAt(place);
    return (
      [
        table && say(table.title),
        place?.table === PREVIOUS && say('Tidligere filer', 'Earlier files'),
        field && say(headerOf(field)),
      ]
        .filter(Boolean)
        .join(': ') || say(filing.title)
    );
  };

  return groups.map((group) => (
    <FindingGroupView
      key={group.kind}
      group={group}
      title={titleOf(group.findings[0]?.place)}
      rowName={say('Række', 'Row')}
      actions={(finding) => <Actions finding={finding} />}
      onAcceptAll={() => void session.acceptOffers(group.kind).then(refresh).catch(fail)}
      onMore={() => showMore(group.kind)}
    />
  ));
}

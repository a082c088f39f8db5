import { focusHeading } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { routeTo, routeToImport } from '@/components/wizard/steps';
import { DETAILS, formOf, PREVIOUS } from '@/lib/core/definition/filing';
import { convertCells } from '@/lib/core/draft/seed';
import { displayText } from '@/lib/core/fields/display';
import { headerOf, type Cells } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import type { Place } from '@/lib/values/problem';
import type { FindingGroup } from '@/lib/worker/views';
import { FindingGroupView } from './FindingGroupView';
import { initialLimit, useFindingLimits } from './use-finding-limits';

/** The draft's findings by kind: a few of each, and more on demand. */
export function useFindings() {
  const { overview } = useDraft();
  const { limits, showMore } = useFindingLimits();
  return {
    view: useWorkerQuery((session) => session.findings(initialLimit, limits), overview.version, JSON.stringify(limits)),
    showMore,
  };
}

function useFieldAt() {
  const { filing } = useDraft();
  return (place?: Place) => (place?.key === undefined ? undefined : formOf(filing, place.table).fields[place.key]);
}

/** A fixed finding is removed from the page, so focus must move first. */
function focusStatus() {
  const verdict = document.getElementById('findings-status');
  if (verdict) verdict.focus();
  else focusHeading();
}

function Actions({ finding, title }: { finding: Finding; title: string }) {
  const { place, row, offer, offerAt = place, choices, detailOffers } = finding;
  const say = useSay();
  const language = useLanguage();
  const { filing, steps, step, overview, hrefTo, edit } = useDraft();
  const target = useFieldAt()(offerAt);
  const rowLabel = row !== null && <span className="sr-only"> {say(`i række ${row}`, `in row ${row}`)}</span>;

  const hasFiles = finding.isAboutImport && Boolean(overview.tables[place?.table ?? '']?.files.length);

  const accept = ({ table, row: index = 0, key = '' }: Place, text: string) => {
    edit({ kind: 'set', table, row: index, cells: { [key]: text } });
    focusStatus();
  };
  const setDetails = (details: Cells) => {
    const cells = convertCells(filing.details.fields, details, () => overview.convention);
    edit({ kind: 'set', table: DETAILS, row: 0, cells });
    focusStatus();
  };

  return (
    <>
      {detailOffers?.map(({ label, details }) => (
        <button key={label.en} className="link-button" onClick={() => setDetails(details)}>
          {say(label)}
        </button>
      ))}
      {offer !== undefined && offerAt && target && (
        <button className="link-button" onClick={() => accept(offerAt, offer)}>
          {target.kind.options ? say('Vælg', 'Choose') : say('Skriv', 'Enter')}{' '}
          <q>{displayText(target, offer, overview.convention, language)}</q>
          {rowLabel}
        </button>
      )}
      {offerAt &&
        choices?.map(({ text, label }) => (
          <button key={text} className="link-button" onClick={() => accept(offerAt, text)}>
            {say(label)}
            {rowLabel}
          </button>
        ))}
      {place && hasFiles && (
        <a href={hrefTo({ ...routeToImport(place.table, filing, steps), back: step.id })}>
          {say('Se, hvordan filen læses', 'See how the file is read')}
          {rowLabel}
        </a>
      )}
      {place && !(hasFiles && place.row === undefined) && (
        <a href={hrefTo({ ...routeTo(place, filing, steps), back: step.id })}>
          {place.row === undefined && place.table !== DETAILS
            ? say('Gå til listen', 'Go to the list')
            : say('Ret', 'Change')}
          {rowLabel || (place.table === DETAILS && <span className="sr-only"> {title}</span>)}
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
  const { filing, steps, session, refresh, fail } = useDraft();
  const fieldAt = useFieldAt();

  const titleOf = (place?: Place) => {
    const table = place?.table === DETAILS ? undefined : place && filing.tables[place.table];
    const field = fieldAt(place);
    return (
      [
        table && say((steps.find((step) => step.table === place?.table) ?? table).title),
        place?.table === PREVIOUS && say('Tidligere filer', 'Earlier files'),
        field && say(headerOf(field)),
      ]
        .filter(Boolean)
        .join(': ') || say(filing.title)
    );
  };

  // A form stores a choice as a code, which the user has never seen.
  const labelOf = ({ place, value }: Finding) => {
    const option = fieldAt(place)?.kind.options?.find((one) => one.value === value);
    return option && say(option.label);
  };
  const acceptAll = (kind: string) => {
    session.acceptOffers(kind).then(refresh).catch(fail);
    focusStatus();
  };

  return groups.map((group) => (
    <FindingGroupView
      key={group.kind}
      group={group}
      title={titleOf(group.findings[0]?.place)}
      labelOf={labelOf}
      actions={(finding) => <Actions finding={finding} title={titleOf(finding.place)} />}
      onAcceptAll={() => acceptAll(group.kind)}
      onMore={() => showMore(group.kind)}
    />
  ));
}

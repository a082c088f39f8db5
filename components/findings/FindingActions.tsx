import { Collapsible } from '@/components/shell/Collapsible';
import { focusHeading } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { routeTo, routeToImport } from '@/components/wizard/steps';
import { DETAILS } from '@/lib/core/definition/filing';
import { convertCells } from '@/lib/core/draft/seed';
import { displayText } from '@/lib/core/fields/display';
import type { Cells } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { formatNumber } from '@/lib/values/number';
import type { Place } from '@/lib/values/problem';
import { locales } from '@/lib/values/wording';
import type { FindingGroup, ShownFinding } from '@/lib/worker/views';
import { useFindingTexts } from './use-finding-texts';

/** A fixed finding is removed from the page, so focus must move first. */
function focusStatus() {
  const status = document.getElementById('findings-status');
  if (status) status.focus();
  else focusHeading();
}

export function FindingActions({ finding }: { finding: Finding }) {
  const { place, row, offer, offerAt = place, choices, detailOffers } = finding;
  const say = useSay();
  const language = useLanguage();
  const { filing, steps, step, overview, hrefTo, edit } = useDraft();
  const { fieldAt, titleOf } = useFindingTexts();
  const target = fieldAt(offerAt);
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
          {rowLabel || (place.table === DETAILS && <span className="sr-only"> {titleOf(place)}</span>)}
        </a>
      )}
    </>
  );
}

function useFieldList() {
  const { fieldName, tableName } = useFindingTexts();
  const list = new Intl.ListFormat(locales[useLanguage()]);
  return (findings: readonly Finding[]) =>
    list.format(new Set(findings.map(({ place }) => fieldName(place) || tableName(place))));
}

/** What follows from a finding, for the user who cannot fix its cause. */
export function Consequences({ finding: { consequences, row } }: { finding: ShownFinding }) {
  const say = useSay();
  const { fieldName } = useFindingTexts();
  const fields = useFieldList()(consequences ?? []);
  if (!consequences) return null;
  return (
    <Collapsible title={say(`Det berører også: ${fields}`, `It also affects: ${fields}`)}>
      <ul className="finding-list">
        {consequences.map((finding, index) => (
          <li key={index}>
            <span className="finding-who">
              <strong>{fieldName(finding.place)} </strong>
              {finding.row !== row && (
                <span className="muted">{say(`Række ${finding.row}`, `Row ${finding.row}`)}</span>
              )}
            </span>
            <span className="finding-what">{say(finding.message)}</span>
            <span className="row-actions">
              <FindingActions finding={finding} />
            </span>
          </li>
        ))}
      </ul>
    </Collapsible>
  );
}

const hasOffer = ({ offer }: Finding) => offer !== undefined;

export const canAcceptAll = ({ count, findings }: FindingGroup): boolean =>
  count > 1 && findings.every((finding) => hasOffer(finding) || finding.consequences?.every(hasOffer));

/** Takes the offer of every finding of a kind, or else the offers of their consequences. */
export function AcceptAll({ group }: { group: FindingGroup }) {
  const say = useSay();
  const language = useLanguage();
  const { session, change, fail } = useDraft();
  const fields = useFieldList()(group.findings.flatMap((one) => (hasOffer(one) ? [] : (one.consequences ?? []))));
  const count = formatNumber(group.count, language);
  if (!canAcceptAll(group)) return null;

  const accept = () => {
    change(session.acceptOffers(group.kind)).catch(fail);
    focusStatus();
  };
  return (
    <button className="link-button" onClick={accept}>
      {fields
        ? say(`Brug forslagene til ${fields} i alle ${count}`, `Use the suggestions for ${fields} in all ${count}`)
        : say(`Brug forslaget i alle ${count}`, `Use the suggestion in all ${count}`)}
    </button>
  );
}

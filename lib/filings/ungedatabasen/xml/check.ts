import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { childOf, type XmlElement } from '@/lib/intake/xml';
import type { Place, Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { labelIn, statuses } from '../fields/codes';
import { dayOf, EDUCATION, elementsIn, eventsOf, isTrue, textAt, textOf } from './fetched';

const say = {
  noCpr: t('Personen har intet CPR-nummer. Hent filen igen.', 'The person has no CPR number. Download the file again.'),
  noDate: t(
    'Hændelsen har ingen dato, der kan læses, så den står sidst i tidslinjen. Hent filen igen.',
    'The event has no date that can be read, so it comes last in the timeline. Download the file again.',
  ),
  status: t(
    'Status er hverken 1, 2 eller 3, så den vises, som den står. Spørg STIL, hvad den betyder.',
    'The status is not 1, 2 or 3, so it is shown as it stands. Ask STIL what it means.',
  ),
  nobody: t(
    'Der er ingen unge i filen, så der er intet at vise.',
    'There are no people in the file, so there is nothing to show.',
  ),
  more: t(
    'Ungedatabasen har flere hændelser end disse. Hent resten, og tilføj dem her.',
    'Ungedatabasen has more events than these. Download the rest, and add them here.',
  ),
};

const personsIn = (file: FinishedFile) => elementsIn(file, 'HaendelserUng');
const personRule = rulesAbout('filing', personsIn);
const eventRule = rulesAbout('filing', (file: FinishedFile) => personsIn(file).flatMap(eventsOf));
const fileRule = rulesAbout('filing', (file: FinishedFile) => [file]);

function at(file: FinishedFile, parent: XmlElement, key: string): Place {
  return { table: file.name, row: (childOf(parent, key) ?? parent).line, key, value: textAt(parent, key) || undefined };
}

const aPersonHasACprNumber = personRule(
  { code: 'ungedatabasen.fetched-cpr', section: '5.1', description: 'Each fetched person has a CPR number.' },
  (person, file) => (textAt(person, 'CPRNr') ? undefined : error(at(file, person, 'CPRNr'), say.noCpr)),
);

const anEventHasADate = eventRule(
  { code: 'ungedatabasen.fetched-date', section: '7', description: 'Each fetched event has a date.' },
  (event, file) => {
    const mayHaveNone = !event.name.startsWith('Haendelse') && !childOf(event, 'HaendelseDato');
    if (mayHaveNone || dayOf(textAt(event, 'HaendelseDato'))) return undefined;
    return error(at(file, event, 'HaendelseDato'), say.noDate);
  },
);

const aStatusIsKnown = eventRule(
  { code: 'ungedatabasen.fetched-status', section: '1', description: 'A fetched event has a known status.' },
  (event, file) =>
    event.name === EDUCATION && !labelIn(statuses, textAt(event, 'Status'))
      ? warning(at(file, event, 'Status'), say.status)
      : undefined,
);

const aFileHoldsSomebody = fileRule(
  { code: 'ungedatabasen.fetched-nobody', section: '5', description: 'A fetched file holds at least one person.' },
  (file) => (personsIn(file).length > 0 ? undefined : warning({ table: file.name }, say.nobody)),
);

const nothingIsLeftToFetch = rulesAbout('filing', (file: FinishedFile) => elementsIn(file, 'FindesFlereHaendelser'))(
  { code: 'ungedatabasen.fetched-more', section: '5', description: 'No more events are waiting to be fetched.' },
  (flag, file) =>
    isTrue(textOf(flag)) ? warning({ table: file.name, row: flag.line, key: flag.name }, say.more) : undefined,
);

const rules = [aPersonHasACprNumber, anEventHasADate, aStatusIsKnown, aFileHoldsSomebody];

/** Ungedatabasen has accepted these events already, so only what would mislead in a timeline is a problem. */
export const check = (files: readonly FinishedFile[]): Problem[] => [
  ...files.flatMap((file) => rules.flatMap((rule) => rule.check(file))),
  // Every file but the last correctly says that there are more.
  ...files.slice(-1).flatMap((file) => nothingIsLeftToFetch.check(file)),
];

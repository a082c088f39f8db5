import type { Element } from '@/lib/output/xml-text';
import { fields, type Entry, type Key } from '../model/entry';

// The specification's field table. The writer, the reader and the comparison of two lists all follow it.

export type Node = { readonly name: string; readonly isRequired: boolean } & (
  | { readonly key: Key; readonly notifies: boolean }
  | { readonly nodes: readonly Node[] }
  | { readonly item: string; readonly each: readonly Node[] }
);

const leaf =
  (notifies: boolean) =>
  (name: string, key: Key, isRequired = fields[key].need === 'always'): Node => ({ name, key, notifies, isRequired });

/** A field with a cross under "Notifikation v. ændring", and one without. */
const [notifying, silent] = [leaf(true), leaf(false)];
const group = (name: string, nodes: readonly Node[], isRequired = true): Node => ({ name, nodes, isRequired });
const list = (name: string, item: string, each: readonly Node[]): Node => ({ name, item, each, isRequired: false });

const day = [
  notifying('Dato', 'date'),
  notifying('NormTimer', 'normHours'),
  notifying('TimerTilstede', 'hoursPresent'),
  notifying('Fraverskode', 'absence'),
  group('Undervisningssted', [
    notifying('Navn', 'venue'),
    notifying('Gade', 'street'),
    silent('Sted', 'room'),
    notifying('Postnummer', 'postCode'),
    notifying('Postdistrikt', 'city'),
  ]),
];

const period = [notifying('Startdato', 'start'), notifying('Slutdato', 'end')];

const subject = [
  ...period,
  silent('IndenforFKB', 'isInFkb'),
  silent('TimerPrDag', 'hoursPerDay'),
  notifying('Fjernundervisning', 'isRemote'),
  notifying('ForegårUndervisningPaaVirksomheden', 'isAtCompany'),
  notifying('Kontraktuddannelse', 'isContract'),
  notifying('Multiplan', 'isMultiplan'),
  notifying('Certifikatkursus', 'isCertificate'),
  notifying('VarighedDage', 'lengthInDays'),
  notifying('NormeretVarighed', 'normDays'),
  notifying('ForventedeAntalTilstededage', 'expectedDays'),
  group('Skolefag', [
    notifying('Skolefagskode', 'code'),
    notifying('Niveau', 'level'),
    silent('Betegnelse', 'subjectName'),
  ]),
  list('TilstededagListe', 'Tilstededag', day),
];

export const person = [
  notifying('CPRNummer', 'cpr', true),
  notifying('AfsluttetUddannelse', 'education'),
  notifying('Uddannelsesbaggrund', 'background'),
  notifying('UddannelseAfsluttet5Aar', 'finishedRecently'),
  notifying('UddannelseAnvendt5Aar', 'usedRecently'),
  notifying('ArbejderSom', 'worksAs'),
  notifying('HvadSoegesOm', 'seeks'),
  notifying('Befordringsvalg', 'transport'),
  notifying('LoenUnderKursus', 'isPaid'),
  notifying('Loentab', 'losesPay'),
  notifying('OmfattetAfVejrlig', 'isWeatherBound'),
  notifying('Skattekort', 'taxCard'),
];

export const employer = [
  notifying('CVRnr', 'employer', true),
  notifying('Pnummer', 'pNumber', true),
  silent('Telefonnummer', 'employerPhone'),
];

export const enrolment = [
  // Another id is another enrolment, so the id is never what has changed.
  silent('HoplGUID', 'id'),
  group('Skole', [silent('DSnr', 'schoolNumber'), silent('Navn', 'schoolName')]),
  group('PersonoplysningerTilmelding', person, false),
  group('Arbejdsgiver', employer, false),
  group('Hold', [
    silent('Betegnelse', 'className'),
    silent('Kviknummer', 'quickNumber'),
    silent('Undervisningsform', 'teaching'),
    silent('Aflyst', 'isCancelled'),
    silent('Indberetningsprincip', 'principle'),
    notifying('SFI', 'sfi'),
  ]),
  group('HoldPlacering', [
    ...period,
    silent('Tilmeldingstype', 'enrolledAs'),
    notifying('GVU', 'isGvu'),
    list('SkolefagHoldplaceringListe', 'SkolefagHoldPlacering', subject),
  ]),
];

/** An entry as the list has it. What is empty is left out. */
export const elementsOf = (entry: Entry, nodes: readonly Node[] = enrolment): Element[] =>
  nodes.flatMap((node): Element[] => {
    const content =
      'key' in node
        ? entry.text(node.key)
        : 'nodes' in node
          ? elementsOf(entry, node.nodes)
          : entry.parts.map((part): Element => [node.item, elementsOf(part, node.each)]);
    return content?.length ? [[node.name, content]] : [];
  });

/** Equal for entries that differ only in silent fields, or in the order of their subjects and days. */
export function notifyingContent(entry: Entry, nodes: readonly Node[] = enrolment): string {
  const contentOf = (node: Node) => {
    if ('key' in node) return JSON.stringify((node.notifies && entry.text(node.key)) || '');
    if ('nodes' in node) return notifyingContent(entry, node.nodes);
    return `[${entry.parts
      .map((part) => notifyingContent(part, node.each))
      .sort()
      .join()}]`;
  };
  return nodes.map(contentOf).join();
}

import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { lookupByName } from '@/lib/values/fold';
import { t, type Wording } from '@/lib/values/wording';
import { labelIn, reasonText, statuses } from '../fields/codes';
import { employment } from '../model/degree';
import {
  CONTACT,
  dayOf,
  EDUCATION,
  elementsIn,
  eventsOf,
  isBoolean,
  isLeaf,
  isTrue,
  leavesOf,
  textAt,
  textOf,
} from '../xml/fetched';
import { annulment } from './entries';
import { cprText, joinPhrases, labelled, type Phrase } from './phrases';

const educationOrder = t('Uddannelsespålæg', 'Order to take education');

const labels = new Map<string, Phrase>(
  Object.entries({
    AfsluttetUddannelsesNiveau: t('Afsluttet niveau', 'Level completed'),
    UngHarUddannelsespaalaeg: educationOrder,
    UngHarUddannelsespaalæg: educationOrder,
    InstitutionNummer: 'Institution',
    COsAFormaal: t('CØSA-formål', 'CØSA purpose'),
    COsAFormaalVersion: 'Version',
    ForberedendeAktivitetsKode: t('Forberedende aktivitet', 'Preparatory activity'),
    ElevTrin: t('Elevtrin', "Pupil's year"),
    KlasseTrin: t('Klassetrin', 'School year'),
    KlasseType: t('Klassetype', 'Class type'),
    KlasseNavn: t('Klasse', 'Class'),
    DatoOptag: t('Optaget', 'Admitted'),
    AfbrudsarsagsKode: t('Årsag', 'Reason'),
    GennemfoertHf: t('Hf gennemført', 'Hf completed'),
    Beskaeftigelsesgrad: t('Beskæftigelsesgrad i %', 'Degree of employment in %'),
    HaendelseNummer: t('Hændelse', 'Event'),
    ForloebId: t('Forløb', 'Course'),
    KildeLeverandoer: t('Kilde', 'Source'),
    Registreringstid: t('Registreret', 'Registered'),
    KommuneInstitutionNummer: t('Kommunens institutionsnummer', "Municipality's institution number"),
    KommuneKontakt: t('Kontaktperson', 'Contact'),
    KontaktNavn: t('Navn', 'Name'),
    KontaktMail: t('E-mail', 'Email'),
    KontaktTelefon: t('Telefon', 'Phone'),
    JobOnsker: t('Jobønske', 'Preferred job'),
    UddannelsesOnsker: t('Uddannelsesønske', 'Preferred education'),
  }),
);

/** Elements that identify a record or its source, and do not describe the event. */
const references = ['HaendelseNummer', 'ForloebId', 'KildeLeverandoer', 'Registreringstid', 'KommuneInstitutionNummer'];

/** A flag that is neither true nor false is listed with the details, so that it is not mistaken for false. */
const isInHeading = (element: XmlElement) =>
  ['Status', 'StatusBeskaeftigelse'].includes(element.name) ||
  (['Annullering', 'FrafaldstruetMarkering'].includes(element.name) && isBoolean(textOf(element)));

const employmentNamed = lookupByName(Object.values(employment).map((state) => [state, [state.da]] as const));

function factOf(leaf: XmlElement): Wording | undefined {
  const text = textOf(leaf);
  const day = dayOf(text);
  const value = () => {
    if (leaf.name === 'AfbrudsarsagsKode') return reasonText(text);
    if (text === 'true' || text === 'false') return isTrue(text) ? t('ja', 'yes') : t('nej', 'no');
    return day ? dayFirst(day) : text;
  };
  return labelled(labels.get(leaf.name) ?? leaf.name, value());
}

interface TimelineEntry {
  readonly day?: CalendarDate;
  readonly cells: readonly Phrase[];
}

/** No leaf is left out: one with no label keeps its own name, and so does a date that cannot be read. */
function entryOf(heading: Phrase, leaves: readonly XmlElement[], dated: XmlElement | undefined): TimelineEntry {
  const day = dayOf(textOf(dated));
  const facts = (areReferences: boolean) =>
    joinPhrases(
      leaves.filter((leaf) => !(day && leaf === dated) && references.includes(leaf.name) === areReferences).map(factOf),
    );
  return { day, cells: [day ? dayFirst(day) : '–', heading, facts(false), facts(true)] };
}

function eventEntry(event: XmlElement): TimelineEntry {
  const [status, state] = [textAt(event, 'Status'), textAt(event, 'StatusBeskaeftigelse')];
  const isOfKnownKind = event.name === EDUCATION || state !== '';
  const heading = joinPhrases([
    joinPhrases(
      [
        isTrue(textAt(event, 'Annullering')) && annulment,
        !isOfKnownKind && event.name,
        labelIn(statuses, status) ?? labelled('Status', status),
        employmentNamed(state) ?? state,
      ],
      ': ',
    ),
    isTrue(textAt(event, 'FrafaldstruetMarkering')) && t('Risiko for frafald', 'Risk of dropping out'),
  ]);
  const leaves = event.children.filter((child) => !isInHeading(child)).flatMap(leavesOf);
  return entryOf(heading, leaves, childOf(event, 'HaendelseDato'));
}

function contactEntries(contact: XmlElement): TimelineEntry[] {
  const shared = contact.children.filter(isLeaf);
  const parts = contact.children.filter((child) => !isLeaf(child));
  return parts.map((part) => {
    const leaves = leavesOf(part);
    const dated = leaves.find(({ name }) => name.endsWith('Registreringstid'));
    return entryOf(labels.get(part.name) ?? part.name, [...leaves, ...shared], dated);
  });
}

function currentStateEntries(person: XmlElement): TimelineEntry[] {
  const leaves = person.children.filter((child) => isLeaf(child) && child.name !== 'CPRNr' && textOf(child));
  return leaves.length > 0 ? [entryOf(t('Da filen blev hentet', 'When downloaded'), leaves, undefined)] : [];
}

const byDay = (a: TimelineEntry, b: TimelineEntry) =>
  Date.parse(a.day ?? '9999-12-31') - Date.parse(b.day ?? '9999-12-31');

function timelineOf(cpr: string, records: readonly XmlElement[]): Summary {
  const entries = records.flatMap((person) => [
    ...eventsOf(person).map(eventEntry),
    ...childrenOf(person, CONTACT).flatMap(contactEntries),
    ...currentStateEntries(person),
  ]);
  // Fetched files may overlap, so identical lines are shown once.
  const distinct = new Map(entries.sort(byDay).map(({ cells }) => [JSON.stringify(cells), cells]));
  return {
    title: joinPhrases(
      [t('Tidslinje for', 'Timeline of'), cprText(cpr) || t('en ukendt person', 'an unknown person')],
      ' ',
    ),
    columns: [t('Dato', 'Date'), t('Hændelse', 'Event'), t('Oplysninger', 'Details'), t('Reference', 'Reference')],
    rows: [...distinct.values()],
  };
}

/** One timeline for each person, across all the files. Those with no CPR number are kept apart. */
export function show(files: readonly FinishedFile[]): Summary[] {
  const persons = files.flatMap((file) => elementsIn(file, 'HaendelserUng'));
  const cprOf = (person: XmlElement) => textAt(person, 'CPRNr');
  return [
    ...Array.from(
      groupBy(persons, (person) => cprOf(person) || undefined),
      ([cpr, records]) => timelineOf(cpr, records),
    ),
    ...persons.filter((person) => !cprOf(person)).map((person) => timelineOf('', [person])),
  ];
}

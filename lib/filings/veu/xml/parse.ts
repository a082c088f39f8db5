import { placeOfElement, shapeProblems, unqualified, type Shape } from '@/lib/core/authority-files/xml-shape';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import type { CorrectionMetadata } from '@/lib/output/file';
import type { ClockTime } from '@/lib/values/calendar';
import { fold } from '@/lib/values/fold';
import { memoize } from '@/lib/values/memoize';
import type { Place, Problem } from '@/lib/values/problem';
import { fields, listText, type Entry, type Key } from '../model/entry';
import { enrolment, type Node } from './layout';
import { messagesIn, type MessageKind } from './recognise';
import { momentIn, readListed, shapes } from './shape';

export interface List {
  readonly systemId: string;
  readonly time?: ClockTime;
  readonly enrolments: readonly Entry[];
  readonly deleted: readonly string[];
  /** By enrolment, the transaction id of the notification that was written with it. */
  readonly notified: CorrectionMetadata;
}

/** Texts as the file has them, since a resend must not change them. */
export interface Notification {
  readonly transactionId: string;
  readonly time: string;
  readonly id: string;
  readonly status: string;
  readonly start: string;
}

export interface Processing {
  readonly id: string;
  readonly time?: ClockTime;
  readonly status: string;
}

export interface Messages {
  readonly lists: readonly List[];
  readonly notifications: readonly (Notification & { at(name: string): Place })[];
  readonly processing: readonly Processing[];
  /** Where they depart from the format. */
  readonly problems: readonly Problem[];
}

const namesIn = ({ children = [] }: Shape): string[] =>
  children.flatMap(({ name, shape }) => [name, ...namesIn(shape)]);
const spellings = new Map(
  Object.values(shapes)
    .flatMap(namesIn)
    .flatMap((name) => [name, fold(name)].map((key) => [key, name] as const)),
);
const spellingOf = (name: string) => spellings.get(name) ?? spellings.get(fold(name));

const textIn = (parent: XmlElement, ...path: string[]) => childOf(parent, ...path)?.text.trim() ?? '';
const valueOf = (key: Key, text: string) => listText(readListed(fields[key], text).value) ?? (text || undefined);
const idIn = (parent: XmlElement) => (valueOf('id', textIn(parent, 'HoplGUID')) ?? '').toUpperCase();

function entryIn(file: string, root: XmlElement, layout: readonly Node[]): Entry {
  const [texts, places] = [new Map<Key, string | undefined>(), new Map<Key, Place>()];
  let parts: Entry[] = [];
  const read = (parent: XmlElement, nodes: readonly Node[]) => {
    for (const node of nodes) {
      const element = childOf(parent, node.name);
      if ('key' in node) {
        places.set(
          node.key,
          element ? placeOfElement(file, element) : { table: file, row: parent.line, key: node.name },
        );
        if (element) texts.set(node.key, valueOf(node.key, element.text.trim()));
      } else if ('item' in node) parts = childrenOf(element, node.item).map((item) => entryIn(file, item, node.each));
      else if (element) read(element, node.nodes);
    }
  };
  read(root, layout);
  return { parts, text: (key) => texts.get(key), at: (key) => places.get(key) ?? { table: file, row: root.line } };
}

const parse = memoize((file: FinishedFile): Messages => {
  const problems: Problem[][] = [];
  const all = (kind: MessageKind) =>
    messagesIn(file, kind).map((message) => {
      const root = unqualified(message, spellingOf);
      problems.push(shapeProblems(file.name, root, shapes[kind]));
      return root;
    });

  return {
    lists: all('list').map((root) => ({
      systemId: textIn(root, 'Modtager', 'ModtagerSystemID'),
      time: momentIn(textIn(root, 'Behandlingstidspunkt')),
      enrolments: childrenOf(childOf(root, 'TilmeldingListe'), 'Tilmelding').map((one) =>
        entryIn(file.name, one, enrolment),
      ),
      deleted: childrenOf(childOf(root, 'IngenTilmeldingListe'), 'IngenTilmelding')
        .filter((one) => textIn(one, 'Begrundelse') === 'SLETTET')
        .map(idIn),
      notified: file.memo ?? {},
    })),
    notifications: all('notification').map((root) => ({
      transactionId: textIn(root, 'TransaktionIdentifikator'),
      time: textIn(root, 'HaendelseRegistreretDatoTid'),
      id: textIn(root, 'HoplGUIDIdentifikator'),
      status: textIn(root, 'UdfyldelsesStatusTekst'),
      start: textIn(root, 'HoldStartDatoTid'),
      at: (name) => placeOfElement(file.name, childOf(root, name) ?? root),
    })),
    processing: all('processing').map((root) => ({
      id: idIn(root),
      time: momentIn(textIn(root, 'Timestamp')),
      status: textIn(root, 'Behandlingsstatus'),
    })),
    problems: problems.flat(),
  };
});

export function messagesOf(files: readonly FinishedFile[]): Messages {
  const parsed = files.map((file) => parse(file));
  return {
    lists: parsed.flatMap(({ lists }) => lists),
    notifications: parsed.flatMap(({ notifications }) => notifications),
    processing: parsed.flatMap(({ processing }) => processing),
    problems: parsed.flatMap(({ problems }) => problems),
  };
}

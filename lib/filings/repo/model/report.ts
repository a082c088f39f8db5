import Big from 'big.js';
import { DETAILS } from '@/lib/core/definition/filing';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Data, DetailsOf } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import { childrenOf, type XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Place } from '@/lib/values/problem';
import { tidy } from '@/lib/values/reading';
import { counterparties, type Counterparty } from '../fields/papers';
import type { Repo } from '../filing';
import { groups, masterKeys, paperKeys, personKeys, type Attributes, type Group } from '../xml/format';

/** An element that bears values: the master data, a person or a paper. */
export interface Entry {
  readonly attributes: Attributes;
  /** The field behind each attribute that it may have. */
  readonly keys: Readonly<Record<string, string>>;
  /** Its row in a draft, or its line in a file. */
  readonly place: Place;
}

export interface Paper extends Entry {
  readonly counterparty: Counterparty;
  readonly group: Group;
}

/** What a draft or a file says, in the file's terms and order. */
export interface Report {
  readonly master: Entry;
  readonly persons: readonly Entry[];
  readonly papers: readonly Paper[];
}

const kinds = counterparties.flatMap(({ value: counterparty }) =>
  groups.map((group) => ({ counterparty, group, keys: paperKeys(counterparty, group) })),
);

export const papersIn = ({ papers }: Report, counterparty?: string, group?: string): Paper[] =>
  papers.filter((paper) => paper.counterparty === counterparty && paper.group === group);

function entryOfRow(row: Pick<Row, 'known' | 'at'>, keys: Entry['keys'], without?: string): Entry {
  const written = Object.entries(keys).flatMap(([name, key]) => {
    const value = row.known[key] as Big | number | string | undefined;
    if (value === undefined || name === without) return [];
    return [[name, value instanceof Big ? value.toFixed() : String(value)] as const];
  });
  return { attributes: Object.fromEntries(written), keys, place: row.at() };
}

function masterOf(details: DetailsOf<Repo>): Entry {
  const { year, month, street, building } = details.known;
  const attributes = {
    ...entryOfRow(details, masterKeys).attributes,
    refperio: year && month ? `${year}${month.padStart(2, '0')}` : undefined,
    gadenavn: building ? `${street} ${building}` : street,
  };
  return { attributes, keys: masterKeys, place: { table: DETAILS, row: 0 } };
}

/** It holds what can be read, so a draft with errors has one too. */
export const reportOfDraft = memoize(({ details, tables }: Data<Repo>): Report => {
  const otherSpelling = details.known.cvrAttribute === 'cvrnr' ? 'cvrn' : 'cvrnr';
  const groupOf = (row: (typeof tables.papers)[number]): Group =>
    tidy(row.textOf('isin')) ? 'medisinkode' : 'udenisinkode';
  return {
    master: masterOf(details),
    persons: tables.contacts.map((row) => entryOfRow(row, personKeys)),
    papers: kinds.flatMap((kind) =>
      tables.papers
        .filter((row) => row.known.counterparty === kind.counterparty && groupOf(row) === kind.group)
        .map((row) => ({ ...kind, ...entryOfRow(row, kind.keys, otherSpelling) })),
    ),
  };
});

const allUnder = (root: XmlElement, ...path: string[]) =>
  path.reduce((parents, name) => parents.flatMap((parent) => childrenOf(parent, name)), [root]);

function reportOfFile(name: string, root: XmlElement): Report {
  const entryOf = ({ attributes, line }: Pick<XmlElement, 'attributes' | 'line'>, keys: Entry['keys']): Entry => ({
    attributes,
    keys,
    place: { table: name, row: line },
  });
  return {
    master: entryOf(allUnder(root, 'masterdata')[0] ?? { attributes: {}, line: root.line }, masterKeys),
    persons: allUnder(root, 'masterdata', 'kontaktpersoner', 'person').map((one) => entryOf(one, personKeys)),
    papers: kinds.flatMap((kind) =>
      allUnder(root, kind.counterparty, kind.group, 'papir').map((one) => ({ ...kind, ...entryOf(one, kind.keys) })),
    ),
  };
}

export interface ReportFile {
  readonly name: string;
  readonly root: XmlElement;
  readonly report: Report;
}

/** Those of the files that are reports. */
export const reportFiles = (files: readonly FinishedFile[]): ReportFile[] =>
  files.flatMap(({ name, ...file }) =>
    'xml' in file && file.xml.root.name === 'REPO'
      ? { name, root: file.xml.root, report: reportOfFile(name, file.xml.root) }
      : [],
  );

/** An attribute as it is compared: `100.50` is `100.5`, and the CVR number is the same by either name. */
export function comparable({ attributes }: Pick<Entry, 'attributes'>, name: string): string {
  const text = (name.startsWith('cvrn') ? (attributes.cvrn ?? attributes.cvrnr) : attributes[name]) ?? '';
  return /^-?\d+\.\d+$/.test(text) ? new Big(text).toFixed() : text.trim();
}

/** The same for two entries exactly when they say the same. */
export const wholeOf = (entry: Entry): string =>
  JSON.stringify(Object.keys(entry.keys).map((name) => [name, comparable(entry, name)]));

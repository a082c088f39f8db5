import Big from 'big.js';
import { keyedElement } from '@/lib/core/authority-files/xml/layout';
import { DETAILS } from '@/lib/core/definition/filing';
import { hasRoot, type FinishedFile, type XmlFile } from '@/lib/core/definition/finished-file';
import type { Data, DetailsOf } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import type { Place } from '@/lib/values/problem';
import type { Counterparty } from '../fields/papers';
import type { Repo } from '../filing';
import { layout, masterKeys, paperLists, personKeys, type Attributes, type Group } from '../xml/layout';

/** An element with attributes: the master data, a person or a paper. */
export interface Entry {
  readonly attributes: Attributes;
  /** The field key for each allowed attribute. */
  readonly keys: Readonly<Record<string, string>>;
  /** Its row in a draft, or its line in a file. */
  readonly place: Place;
}

export interface Paper extends Entry {
  readonly counterparty: Counterparty;
  readonly group: Group;
}

/** A draft's or a file's contents, with the file's attribute names and order. */
export interface Report {
  readonly master: Entry;
  readonly persons: readonly Entry[];
  readonly papers: readonly Paper[];
}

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

/** Unreadable values are left out, so this also works for a draft with errors. */
export const reportOfDraft = memoize(({ details, tables }: Data<Repo>): Report => {
  const otherSpelling = details.known.cvrAttribute === 'cvrnr' ? 'cvrn' : 'cvrnr';
  const groupOf = (row: (typeof tables.papers)[number]): Group => (row.textOf('isin') ? 'medisinkode' : 'udenisinkode');
  return {
    master: masterOf(details),
    persons: tables.contacts.map((row) => entryOfRow(row, personKeys)),
    papers: paperLists.flatMap((list) =>
      tables.papers
        .filter((row) => row.known.counterparty === list.counterparty && groupOf(row) === list.group)
        .map((row) => ({ ...list, ...entryOfRow(row, list.keys, otherSpelling) })),
    ),
  };
});

/** Also looks under a parent that is wrongly repeated, so that no paper is missed. */
const allUnder = (root: XmlElement, path: readonly string[]) =>
  path.reduce((parents, name) => parents.flatMap((parent) => childrenOf(parent, name)), [root]);

export function reportOfFile({ name, xml: { root } }: XmlFile): Report {
  const itemsOf = (key: string) => allUnder(root, keyedElement(layout, key).path);
  const entryOf = ({ attributes, line }: Pick<XmlElement, 'attributes' | 'line'>, keys: Entry['keys']): Entry => ({
    attributes,
    keys,
    place: { table: name, row: line },
  });
  return {
    master: entryOf(childOf(root, 'masterdata') ?? { attributes: {}, line: root.line }, masterKeys),
    persons: itemsOf('persons').map((one) => entryOf(one, personKeys)),
    papers: paperLists.flatMap((list) => itemsOf(list.key).map((one) => ({ ...list, ...entryOf(one, list.keys) }))),
  };
}

export interface ReportFile {
  readonly name: string;
  readonly report: Report;
}

/** The other files of this filing are STINA's responses. */
export const isReport = (file: FinishedFile): file is XmlFile => hasRoot(file, layout.name);

export const reportFiles = (files: readonly FinishedFile[]): ReportFile[] =>
  files.filter(isReport).map((file) => ({ name: file.name, report: reportOfFile(file) }));

/** An attribute as it is compared: `100.50` is `100.5`, and the CVR number is the same by either name. */
export function comparable({ attributes }: Pick<Entry, 'attributes'>, name: string): string {
  const text = (name.startsWith('cvrn') ? (attributes.cvrn ?? attributes.cvrnr) : attributes[name]) ?? '';
  return /^-?\d+\.\d+$/.test(text) ? new Big(text).toFixed() : text.trim();
}

/** Equal for two entries exactly when all their attributes are equal. */
export const fingerprintOf = (entry: Entry): string =>
  JSON.stringify(Object.keys(entry.keys).map((name) => [name, comparable(entry, name)]));

import { layoutProblems } from '@/lib/core/authority-files/xml/check';
import { keyedElements, type Layout, type Values } from '@/lib/core/authority-files/xml/layout';
import { normalised, placeOfElement, XmlRecord } from '@/lib/core/authority-files/xml/read';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { childOf } from '@/lib/intake/xml';
import type { CorrectionMetadata } from '@/lib/output/file';
import type { ClockTime } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import type { Place, Problem } from '@/lib/values/problem';
import { fields, listText, type Entry, type Key } from '../model/entry';
import { fieldsIn, layouts } from './layout';
import { messagesIn, type MessageKind } from './recognise';
import { spellingOf } from './spellings';
import { momentIn, readListValue } from './values';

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
  readonly notifications: readonly (Notification & { at(key: keyof Notification): Place })[];
  readonly processing: readonly Processing[];
  /** Violations of the layouts. */
  readonly problems: readonly Problem[];
}

const valueOf = (key: Key, text: string) => listText(readListValue(fields[key], text).value) ?? (text || undefined);
const idIn = (text = '') => (valueOf('id', text) ?? '').toUpperCase();

function entryIn(file: string, record: XmlRecord<Values>): Entry {
  const keyed = keyedElements(record.layout);
  const texts = new Map<Key, string | undefined>();
  for (const { key } of fieldsIn(record.layout)) {
    const element = record.find(key);
    if (element) texts.set(key, valueOf(key, element.text.trim()));
  }
  /** A missing element is placed at its parent, or else at the record. */
  function at(key: Key): Place {
    const path = keyed.get(key)?.path;
    const parent = path && childOf(record.element, ...path.slice(0, -1));
    if (!parent) return { table: file, row: record.element.line };
    const element = record.find(key);
    return element ? placeOfElement(file, element) : { table: file, row: parent.line, key: path.at(-1) };
  }
  const parts = keyed.has('parts') ? record.list('parts').map((part) => entryIn(file, part)) : [];
  return { parts, text: (key) => texts.get(key), at };
}

const parse = memoize((file: FinishedFile): Messages => {
  const problems: Problem[][] = [];
  const all = <V>(kind: MessageKind, layout: Layout<V>) =>
    messagesIn(file, kind).map((message) => {
      const root = normalised(message, spellingOf);
      problems.push(layoutProblems(file.name, root, layout));
      return new XmlRecord(layout, root);
    });

  return {
    lists: all('list', layouts.list).map((list) => ({
      systemId: list.text('systemId') ?? '',
      time: momentIn(list.text('time')),
      enrolments: list.list('enrolments').map((one) => entryIn(file.name, one)),
      deleted: list
        .list('absent')
        .filter((one) => one.text('reason') === 'SLETTET')
        .map((one) => idIn(one.text('id'))),
      notified: file.memo ?? {},
    })),
    notifications: all('notification', layouts.notification).map((one) => ({
      transactionId: one.text('transactionId') ?? '',
      time: one.text('time') ?? '',
      id: one.text('id') ?? '',
      status: one.text('status') ?? '',
      start: one.text('start') ?? '',
      at: (key) => placeOfElement(file.name, one.find(key) ?? one.element),
    })),
    processing: all('processing', layouts.processing).map((one) => ({
      id: idIn(one.text('id')),
      time: momentIn(one.text('time')),
      status: one.text('status') ?? '',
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

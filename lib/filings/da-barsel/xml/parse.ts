import Big from 'big.js';
import { placeOfElement, XmlRecord } from '@/lib/core/authority-files/xml/read';
import type { XmlFile } from '@/lib/core/definition/finished-file';
import { quarterOf } from '../model/quarter';
import type { Entry, Report } from '../model/report';
import { layout } from './layout';

export const numberIn = (text = '') => (/^-?\d+$/.test(text) ? new Big(text) : undefined);

const periodIn = (record: { text(key: 'year' | 'quarter'): string | undefined }) =>
  quarterOf(numberIn(record.text('year'))?.toNumber(), /^[1-4]$/.exec(record.text('quarter') ?? '')?.[0]);

/** Reads a file into a report. A missing or unreadable value is undefined. */
export function parseFile({ name, bytes, xml }: XmlFile) {
  const root = new XmlRecord(layout, xml.root);
  const at = (element = xml.root) => placeOfElement(name, element);

  const records = root.list('entries').map((record) => {
    const entry: Entry = {
      cpr: record.text('cpr'),
      name: record.text('name'),
      period: periodIn(record),
      contribution: numberIn(record.text('contribution'))?.div(100),
      atp: numberIn(record.text('atp'))?.div(100),
      number: record.element.line,
      at: (key) => at(record.find(key) ?? record.element),
    };
    return { record, entry };
  });
  const report: Report = {
    period: periodIn(root),
    isNil: { 1: false, 2: true }[Number(root.text('reportType'))],
    activeEmployees: numberIn(root.text('activeEmployees'))?.toNumber(),
    entries: records.map(({ entry }) => entry),
    at: (key) => at(root.find(key === 'entries' ? 'reportType' : key)),
  };
  return { name, bytes, encoding: xml.encoding, root, records, report, at, problems: [] };
}

export type ParsedFile = ReturnType<typeof parseFile>;

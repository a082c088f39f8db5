import Big from 'big.js';
import { placeOfElement } from '@/lib/core/authority-files/xml-shape';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { childOf, childrenOf, type XmlDocument, type XmlElement } from '@/lib/intake/xml';
import { quarterOf } from '../model/quarter';
import type { Entry, Report } from '../model/report';

export const textAt = (parent: XmlElement | undefined, ...path: string[]) => childOf(parent, ...path)?.text.trim();
export const numberIn = (text = '') => (/^-?\d+$/.test(text) ? new Big(text) : undefined);
const periodIn = (parent: XmlElement | undefined) =>
  quarterOf(numberIn(textAt(parent, 'indbAar'))?.toNumber(), /^[1-4]$/.exec(textAt(parent, 'indbKvt') ?? '')?.[0]);

const elementNames = { cpr: 'cprNr', quarter: 'indbKvt', contribution: 'barBlb', atp: 'atpBlb' };

/** A file, with its parts found as far as they are there. */
export function parseFile({ name, bytes, xml }: FinishedFile & { xml: XmlDocument }) {
  const { root } = xml;
  const employer = childOf(root, 'indberetningsdata', 'arbejdsgiverIndberetning');
  const [start, list, end] = ['virksomhedsStartInfo', 'medarbejderindberetninger', 'virksomhedsSlutInfo'].map((part) =>
    childOf(employer, part),
  );
  const at = (element: XmlElement | undefined) => placeOfElement(name, element ?? root);

  const entryOf = (record: XmlElement): Entry => ({
    cpr: textAt(record, 'cprNr'),
    name: textAt(record, 'medarbNvn'),
    period: periodIn(record),
    contribution: numberIn(textAt(record, 'barBlb'))?.div(100),
    atp: numberIn(textAt(record, 'atpBlb'))?.div(100),
    number: record.line,
    at: (part) => at(childOf(record, elementNames[part]) ?? record),
  });
  const records = childrenOf(list, 'medarbejderindberetning').map((element) => ({ element, entry: entryOf(element) }));
  const report: Report = {
    period: periodIn(start),
    isNil: { 1: false, 2: true }[Number(textAt(start, 'indbTyp'))],
    activeEmployees: numberIn(textAt(end, 'aktivMedarbAnt'))?.toNumber(),
    entries: records.map(({ entry }) => entry),
    at: (part) =>
      at(
        part === 'activeEmployees'
          ? childOf(end, 'aktivMedarbAnt')
          : childOf(start, part === 'quarter' ? 'indbKvt' : 'indbTyp'),
      ),
  };
  return { name, bytes, xml, start, end, records, report, at };
}

export type ParsedFile = ReturnType<typeof parseFile>;

import Big from 'big.js';
import { danishNumber } from '@/lib/filing/contents';
import type { ContentsOf } from '@/lib/filing/engine';
import type { Fault } from '@/lib/filing/fault';
import type { FinishedFile, Reader } from '@/lib/filing/finished';
import { error, rulesAbout } from '@/lib/filing/rule';
import { placeOfElement, shapeFaults } from '@/lib/filing/xml-shape';
import { childOf, childrenOf, type XmlDocument, type XmlElement } from '@/lib/intake/xml';
import { sum } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { DaBarsel } from './filing';
import { ordinalOf, quarterOf, type Entry, type Report } from './report';
import { reportRules } from './rules';
import { delivery } from './shape';

const textAt = (parent: XmlElement | undefined, ...path: string[]) => childOf(parent, ...path)?.text.trim();
const numberIn = (text = '') => (/^-?\d+$/.test(text) ? new Big(text) : undefined);
const periodIn = (parent: XmlElement | undefined) =>
  quarterOf(numberIn(textAt(parent, 'indbAar'))?.toNumber(), /^[1-4]$/.exec(textAt(parent, 'indbKvt') ?? '')?.[0]);

const elementNames = { cpr: 'cprNr', quarter: 'indbKvt', contribution: 'barBlb', atp: 'atpBlb' };

/** A file, with its parts found as far as they are there. */
function partsOf({ name, bytes, xml }: FinishedFile & { xml: XmlDocument }) {
  const { root } = xml;
  const employer = childOf(root, 'indberetningsdata', 'arbejdsgiverIndberetning');
  const [start, list, end] = ['virksomhedsStartInfo', 'medarbejderindberetninger', 'virksomhedsSlutInfo'].map((part) =>
    childOf(employer, part),
  );
  const records = childrenOf(list, 'medarbejderindberetning');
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
  const report: Report = {
    period: periodIn(start),
    isNil: { 1: false, 2: true }[Number(textAt(start, 'indbTyp'))],
    activeEmployees: numberIn(textAt(end, 'aktivMedarbAnt'))?.toNumber(),
    entries: records.map(entryOf),
    at: (part) =>
      at(
        part === 'activeEmployees'
          ? childOf(end, 'aktivMedarbAnt')
          : childOf(start, part === 'quarter' ? 'indbKvt' : 'indbTyp'),
      ),
  };
  return { name, bytes, xml, start, end, records, report, at };
}

type Parts = ReturnType<typeof partsOf>;

const fileRule = rulesAbout('filing', (files: readonly Parts[]) => files);

/** Letters in ISO-8859-1 hardly ever happen to be valid UTF-8. */
function isUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  return text.length < bytes.length && !text.includes('\ufffd');
}

const theBytesAreLatin1 = fileRule(
  { code: 'barsel.encoding', section: 'Karaktersæt' },
  ({ name, bytes, xml: { encoding } }) => {
    const actual = encoding === 'ISO-8859-1' && isUtf8(bytes) ? 'UTF-8' : encoding;
    if (actual === 'ISO-8859-1') return undefined;
    return error(
      { table: name, row: 1, key: 'encoding', value: encoding },
      t(
        `Filen er i ${actual}, men både dens bytes og dens første linje skal være ISO-8859-1.`,
        `The file is in ${actual}, but both its bytes and its first line must be ISO-8859-1.`,
      ),
    );
  },
);

const theTotalsAddUp = fileRule(
  { code: 'barsel.wrong-total', section: 'slutInfo' },
  ({ xml: { root }, end, report: { entries }, at }) => {
    const amounts = entries.map(({ contribution }) => contribution);
    const oere = amounts.every((amount) => amount !== undefined) ? sum(amounts).times(100).toFixed() : undefined;
    const totals = [
      [childOf(end, 'arbMedarbIndbTot'), entries.length],
      [childOf(end, 'arbBarBlbTot'), oere],
      [childOf(root, 'slutInfo', 'arbTot'), 1],
      [childOf(root, 'slutInfo', 'medarbIndbTot'), entries.length],
      [childOf(root, 'slutInfo', 'barBlbTot'), oere],
    ] as const;
    return totals.map(([element, right]) =>
      right !== undefined && numberIn(element?.text)?.eq(right) === false
        ? error(
            at(element),
            t(
              `Totalen passer ikke med filens indhold. Den skal være ${right}.`,
              `The total does not fit what the file holds. It must be ${right}.`,
            ),
          )
        : undefined,
    );
  },
);

const theDeliveryIdIsUnique = fileRule({ code: 'barsel.delivery-id-reused', section: 'Startinfo' }, (file, files) => {
  const idOf = ({ xml }: Parts) => childOf(xml.root, 'startInfo', 'leveranceId');
  const first = files.find((other) => idOf(other)?.text === idOf(file)?.text);
  return first && first !== file && idOf(file)
    ? error(
        file.at(idOf(file)),
        t(
          `${first.name} har samme id. Hver leverance skal have sit eget.`,
          `${first.name} has the same id. Each delivery must have its own.`,
        ),
      )
    : undefined;
});

const xmlFiles = (files: readonly FinishedFile[]) => files.flatMap((file) => ('xml' in file ? partsOf(file) : []));

function check(files: readonly FinishedFile[], now: Date): Fault[] {
  const all = xmlFiles(files);
  return [
    ...all.flatMap(({ name, xml }) => shapeFaults(name, xml.root, delivery)),
    ...[theBytesAreLatin1, theTotalsAddUp, theDeliveryIdIsUnique].flatMap((rule) => rule.judge(all)),
    ...all.flatMap(({ report }) => reportRules.flatMap((rule) => rule.judge({ report, now }))),
  ];
}

/** What cannot be read goes in the draft as it stands, to be mended there. An amount is marked so that it is not taken for kroner. */
function contentsOf({ xml: { root }, start, end, records, report }: Parts): ContentsOf<DaBarsel> {
  const kroner = (text = '') => {
    const amount = numberIn(text);
    return amount ? danishNumber(amount.div(100), 2) : text && `${text} øre?`;
  };
  const employees = records.map((record) => {
    const period = periodIn(record);
    const isCurrent = period && report.period && ordinalOf(period) === ordinalOf(report.period);
    return {
      cpr: textAt(record, 'cprNr'),
      name: textAt(record, 'medarbNvn'),
      contribution: kroner(textAt(record, 'barBlb')),
      atp: kroner(textAt(record, 'atpBlb')),
      ...(!isCurrent && { year: textAt(record, 'indbAar'), quarter: textAt(record, 'indbKvt') }),
    };
  });
  const details = {
    year: textAt(start, 'indbAar'),
    quarter: textAt(start, 'indbKvt'),
    nilReport: report.isNil ? 'ja' : 'nej',
    source: report.isNil ? undefined : 'amounts',
    seNumber: textAt(start, 'seNr'),
    supplierCvr: textAt(root, 'startInfo', 'datalevNr'),
    activeEmployees: textAt(end, 'aktivMedarbAnt'),
    payrollSystem: textAt(root, 'startInfo', 'loenSyst'),
  };
  return { details, tables: { employees } };
}

const oneAtATime: Fault = {
  code: 'barsel.one-file',
  severity: 'error',
  message: t('En kladde er ét kvartal. Vælg kun én fil.', 'A draft is one quarter. Choose only one file.'),
};

export const reader: Reader = {
  check,
  open(files, now) {
    const [file, ...more] = xmlFiles(files);
    if (!file || more.length > 0) return { contents: { details: {}, tables: {} }, faults: [oneAtATime] };
    // The file's own faults do not keep it from opening: a draft is where they get mended.
    const faults = check(files, now).map((fault): Fault => ({ ...fault, severity: 'warning' }));
    return { contents: contentsOf(file), faults };
  },
};

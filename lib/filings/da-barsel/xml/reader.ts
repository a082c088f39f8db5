import { shapeFaults } from '@/lib/core/authority-files/xml-shape';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { ContentsOf } from '@/lib/core/engine/engine';
import type { Reader } from '@/lib/core/engine/reader';
import { asWarning, type Fault } from '@/lib/core/rules/problems';
import { danishNumber } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { isCurrent } from '../model/report';
import { fileRules } from '../rules/file';
import { reportRules } from '../rules/report';
import { numberIn, partsOf, textAt, type Parts } from './parse';
import { delivery } from './shape';

const xmlFiles = (files: readonly FinishedFile[]) => files.flatMap((file) => ('xml' in file ? partsOf(file) : []));

function check(files: readonly FinishedFile[], now: Date): Fault[] {
  const all = xmlFiles(files);
  return [
    ...all.flatMap(({ name, xml }) => shapeFaults(name, xml.root, delivery)),
    ...fileRules.flatMap((rule) => rule.judge(all)),
    ...all.flatMap(({ report }) => reportRules.flatMap((rule) => rule.judge({ report, now }))),
  ];
}

/** What cannot be read goes in the draft as it stands, to be mended there. An amount is marked so that it is not taken for kroner. */
function contentsOf({ xml: { root }, start, end, records, report }: Parts): ContentsOf<DaBarsel> {
  const kroner = (text = '') => {
    const amount = numberIn(text);
    return amount ? danishNumber(amount.div(100), 2) : text && `${text} øre?`;
  };
  const employees = records.map(({ element, entry }) => ({
    cpr: entry.cpr,
    name: entry.name,
    contribution: kroner(textAt(element, 'barBlb')),
    atp: kroner(textAt(element, 'atpBlb')),
    ...(!isCurrent(entry, report) && { year: textAt(element, 'indbAar'), quarter: textAt(element, 'indbKvt') }),
  }));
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
  message: t('En kladde dækker ét kvartal. Vælg kun én fil.', 'A draft covers one quarter. Choose only one file.'),
};

export const reader: Reader = {
  check,
  open(files, now) {
    const [file, ...more] = xmlFiles(files);
    if (!file || more.length > 0) return { contents: { details: {}, tables: {} }, faults: [oneAtATime] };
    // The file's own faults do not keep it from opening: a draft is where they get mended.
    const faults = check(files, now).map(asWarning);
    return { contents: contentsOf(file), faults };
  },
};

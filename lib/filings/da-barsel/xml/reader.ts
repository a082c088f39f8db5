import { shapeProblems } from '@/lib/core/authority-files/xml-shape';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { asWarning } from '@/lib/core/rules/problems';
import { danishNumber } from '@/lib/values/number';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { isCurrent } from '../model/report';
import { fileRules } from '../rules/file';
import { reportRules } from '../rules/report';
import { numberIn, parseFile, textAt, type ParsedFile } from './parse';
import { delivery } from './shape';

const xmlFiles = (files: readonly FinishedFile[]) => files.flatMap((file) => ('xml' in file ? parseFile(file) : []));

function check(files: readonly FinishedFile[], now: Date): Problem[] {
  const all = xmlFiles(files);
  return [
    ...all.flatMap(({ name, xml }) => shapeProblems(name, xml.root, delivery)),
    ...fileRules.flatMap((rule) => rule.check(all)),
    ...all.flatMap(({ report }) => reportRules.flatMap((rule) => rule.check({ report, now }))),
  ];
}

/** What cannot be read goes in the draft as it stands, to be mended there. An amount is marked so that it is not taken for kroner. */
function toSeed({ xml: { root }, start, end, records, report }: ParsedFile): DraftSeedOf<DaBarsel> {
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

const oneAtATime: Problem = {
  code: 'barsel.one-file',
  severity: 'error',
  message: t('En kladde dækker ét kvartal. Vælg kun én fil.', 'A draft covers one quarter. Choose only one file.'),
};

export const reader: FinishedFileReader = {
  check,
  open(files, now) {
    const [file, ...more] = xmlFiles(files);
    if (!file || more.length > 0) return { seed: { details: {}, tables: {} }, problems: [oneAtATime] };
    // The file's own problems do not keep it from opening: a draft is where they get mended.
    const problems = check(files, now).map(asWarning);
    return { seed: toSeed(file), problems };
  },
};

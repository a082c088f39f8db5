import type { DraftSeedOf } from '@/lib/core/engine/engine';
import { notOpened, xmlReader } from '@/lib/core/engine/xml-reader';
import { danishNumber } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { isCurrent } from '../model/report';
import { fileRules } from '../rules/file';
import { reportRules } from '../rules/report';
import { layout } from './layout';
import { numberIn, parseFile, type ParsedFile } from './parse';

/** An unreadable value is copied unchanged, to be fixed in the draft. An amount is marked so that it is not read as kroner. */
function toSeed({ root, records, report }: ParsedFile): DraftSeedOf<DaBarsel> {
  const kroner = (text = '') => {
    const amount = numberIn(text);
    return amount ? danishNumber(amount.div(100), 2) : text && `${text} øre?`;
  };
  const employees = records.map(({ record, entry }) => ({
    cpr: entry.cpr,
    name: entry.name,
    contribution: kroner(record.text('contribution')),
    atp: kroner(record.text('atp')),
    ...(!isCurrent(entry, report) && { year: record.text('year'), quarter: record.text('quarter') }),
  }));
  const details = {
    year: root.text('year'),
    quarter: root.text('quarter'),
    nilReport: report.isNil ? 'ja' : 'nej',
    source: report.isNil ? undefined : 'amounts',
    seNumber: root.text('seNumber'),
    supplierCvr: root.text('supplierCvr'),
    activeEmployees: root.text('activeEmployees'),
    payrollSystem: root.text('payrollSystem'),
  };
  return { details, tables: { employees } };
}

const notOneFile = notOpened(
  'barsel.one-file',
  t('En kladde dækker ét kvartal. Vælg kun én fil.', 'A draft covers one quarter. Choose only one file.'),
);

export const reader = xmlReader<ParsedFile>({
  layout,
  parse: parseFile,
  checkTogether: (files, now) => [
    ...fileRules.flatMap((rule) => rule.check(files)),
    ...files.flatMap(({ report }) => reportRules.flatMap((rule) => rule.check({ report, now }))),
  ],
  toSeed,
  notOneFile,
});

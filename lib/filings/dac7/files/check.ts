import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { codedError } from '@/lib/core/rules/problems';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { History } from '../corrections/history';
import { danishIdRules, finishedRules } from '../rules/finished';
import { periodRules } from '../rules/period';
import { acrossFilesRules, reportRules } from '../rules/report';
import { formulaRules } from '../rules/texts';
import { limits } from './format';
import type { ParsedFile } from './parsed-file';
import { parseFile } from './read';

const tooLarge = t('Filen fylder over 20 MB. Del den op.', 'The file is over 20 MB. Split it.');

function ruleProblems({ reports, format, isDanish }: ParsedFile, now: Date): Problem[] {
  const rules = [
    ...finishedRules,
    ...reportRules,
    ...(format === 'csv' ? formulaRules : []),
    ...(isDanish ? danishIdRules : []),
  ];
  return reports.flatMap((report) => [
    ...periodRules.flatMap((rule) => rule.check({ report, now })),
    ...rules.flatMap((rule) => rule.check(report)),
  ]);
}

export function check(files: readonly FinishedFile[], now: Date): Problem[] {
  const parsed = files.map(parseFile);
  const history = new History(parsed, true);
  const oversized = files.filter(({ bytes }) => bytes.length > limits.bytes);
  const { latest } = history;
  const combined =
    latest && files.length > 1
      ? [{ ...latest, sellers: Array.from(history.sellers.values(), ({ document }) => document) }]
      : [];
  return [
    ...oversized.map(({ name }) => codedError('dac7.too-large', tooLarge, { table: name })),
    ...parsed.flatMap((file) => [...file.problems, ...ruleProblems(file, now)]),
    ...history.problems,
    // Any extra bodies of an XML file are other operators' reports, so each is checked on its own.
    ...parsed.flatMap((file) =>
      file.reports.slice(1).flatMap((report) => new History([{ ...file, reports: [report] }], true).problems),
    ),
    ...combined.flatMap((report) => acrossFilesRules.flatMap((rule) => rule.check(report))),
  ];
}

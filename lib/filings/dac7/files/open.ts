import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { OpenedFiles } from '@/lib/core/engine/reader';
import { asWarning, isError } from '@/lib/core/rules/problems';
import { breaksTheChain, History } from '../corrections/history';
import { noPlaceInDraft } from './parsed-file';
import { parseFile } from './read';
import { seedFromHistory } from './to-draft';

export function open(files: readonly FinishedFile[]): OpenedFiles {
  const filed = files.map(parseFile);
  const history = new History(filed);
  const problems = [
    ...history.problems.filter((problem) => breaksTheChain(problem) || problem.code === 'dac7.other-report'),
    ...filed.flatMap(({ reports, problems: own, lost }) => [
      ...lost,
      ...reports.slice(1).map(({ operator }) => noPlaceInDraft(operator.content.at())),
      // A file's other problems do not keep it from opening, since a draft is where they get mended.
      ...(reports.length > 0 ? own.map(asWarning) : own),
    ]),
  ];
  if (!history.latest || problems.some(isError)) return { seed: { details: {}, tables: {} }, problems };
  return { seed: seedFromHistory(history, history.latest, filed.at(-1)?.format ?? 'csv'), problems };
}

import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { OpenedFiles } from '@/lib/core/engine/reader';
import { asWarning, isError } from '@/lib/core/rules/problems';
import { breaksIdChain, History } from '../corrections/history';
import { noPlaceInDraft } from './parsed-file';
import { parseFile } from './read';
import { seedFromHistory } from './to-draft';

export function open(files: readonly FinishedFile[]): OpenedFiles {
  const parsed = files.map(parseFile);
  const history = new History(parsed);
  const problems = [
    ...history.problems.filter((problem) => breaksIdChain(problem) || problem.code === 'dac7.other-report'),
    ...parsed.flatMap(({ reports, problems: own, lost }) => [
      ...lost,
      ...reports.slice(1).map(({ operator }) => noPlaceInDraft(operator.content.at())),
      // The draft is where the file's other errors get fixed, so they must not block opening it.
      ...(reports.length > 0 ? own.map(asWarning) : own),
    ]),
  ];
  if (!history.latest || problems.some(isError)) return { seed: { details: {}, tables: {} }, problems };
  return { seed: seedFromHistory(history, history.latest, parsed.at(-1)?.format ?? 'csv'), problems };
}

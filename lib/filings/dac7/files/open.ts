import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Opened } from '@/lib/core/engine/reader';
import { asWarning, isError } from '@/lib/core/rules/problems';
import { breaksTheChain, History } from '../corrections/history';
import { noPlaceInDraft } from './parsed-file';
import { filedOf } from './read';
import { contentsOfHistory } from './to-draft';

export function open(files: readonly FinishedFile[]): Opened {
  const filed = files.map(filedOf);
  const history = new History(filed);
  const faults = [
    ...history.faults.filter((fault) => breaksTheChain(fault) || fault.code === 'dac7.other-report'),
    ...filed.flatMap(({ reports, faults: own, lost }) => [
      ...lost,
      ...reports.slice(1).map(({ operator }) => noPlaceInDraft(operator.content.at())),
      // A file's other faults do not keep it from opening, since a draft is where they get mended.
      ...(reports.length > 0 ? own.map(asWarning) : own),
    ]),
  ];
  if (!history.latest || faults.some(isError)) return { contents: { details: {}, tables: {} }, faults };
  return { contents: contentsOfHistory(history, history.latest, filed.at(-1)?.format ?? 'csv'), faults };
}

import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { OpenedFiles, FinishedFileReader } from '@/lib/core/engine/reader';
import { codedError } from '@/lib/core/rules/problems';
import type { Problem } from '@/lib/values/problem';
import { sentences } from '@/lib/values/wording';
import { contactKeys } from '../fields/shared';
import type { Egu } from '../filing';
import { problemsIn, historyOf } from '../model/history';
import { bonusSummary } from '../review/summary';
import { say } from '../rules/messages';
import { messagesIn } from './recognise';
import { placementCells, planCells } from './to-draft';

/** The draft is AUB's register after the files, so building it with them as history sends nothing. */
function open(files: readonly FinishedFile[]): OpenedFiles {
  const { registered, refused } = historyOf(files);
  const plans = [...registered.plans.values()];
  const latest = plans.at(-1);

  const seed: DraftSeedOf<Egu> = {
    details: {
      seNumber: latest?.seNumber,
      alreadyFiled: 'ja',
      ...Object.fromEntries(contactKeys.map((key) => [key, latest?.[key]])),
      namespace: files.flatMap(messagesIn)[0]?.namespace,
    },
    tables: {
      plans: plans.map((plan) => ({
        ...planCells(plan),
        ...Object.fromEntries(contactKeys.filter((key) => plan[key] === latest?.[key]).map((key) => [key, ''])),
      })),
      placements: [...registered.placements.values()].map(placementCells),
    },
  };
  const problems = refused.map(({ file, problem }): Problem => ({
    ...problem,
    severity: 'warning',
    message: sentences(problem.message, say.countedOut(file, problem.authorityCode ?? '997')),
  }));
  if (!latest) problems.push(codedError('egu.no-plans', say.nothingToOpen));
  if (plans.some(({ seNumber }) => seNumber !== latest?.seNumber))
    problems.push(codedError('egu.other-institution', say.manyInstitutions));
  return { seed, problems };
}

export const reader: FinishedFileReader = {
  check: problemsIn,
  open,
  show: (files) => bonusSummary([...historyOf(files).registered.placements.values()]),
};

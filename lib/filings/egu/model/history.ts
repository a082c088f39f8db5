import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { isError } from '@/lib/core/rules/problems';
import type { Problem } from '@/lib/values/problem';
import { entryRules } from '../rules/entries';
import { referenceProblems } from '../rules/file';
import { parseRequests } from '../xml/parse';
import { Register } from './register';

/** Puts requests to AUB's rules in order. `counts` says, from its problems, whether a request changes the register. */
function replay(files: readonly FinishedFile[], counts: (problems: readonly Problem[]) => boolean) {
  const requests = parseRequests(files);
  const created = new Set(
    requests.flatMap(({ action, entry }) => (action === 'O' && entry.kind === 'plan' ? entry.id : [])),
  );
  const held = new Register();
  const verdicts = requests.map((sent) => {
    const { entry } = sent;
    const proposal = {
      plans: entry.kind === 'plan' ? [entry] : [],
      placements: entry.kind === 'placement' ? [entry] : [],
      held,
      desiredState: held,
    };
    const problems = [
      ...sent.problems,
      ...referenceProblems(sent, held, created),
      ...entryRules.flatMap((rule) => rule.check(proposal)),
    ];
    if (counts(problems)) held.put(entry);
    return { file: sent.file, problems };
  });
  return { held, verdicts };
}

/** Each request is judged as if those before it had been mended, so that one mistake gives one finding. */
export const problemsIn = (files: readonly FinishedFile[]): Problem[] =>
  replay(files, () => true).verdicts.flatMap(({ problems }) => problems);

/** An update shows that AUB has the record, even where the file that created it is not at hand. */
const refuses = (problem: Problem) =>
  problem.authorityCode === '034' || (isError(problem) && problem.code !== 'egu.not-created');

export interface History {
  readonly held: Register;
  readonly refused: readonly { readonly file: string; readonly problem: Problem }[];
}

/**
 * What AUB has after some requests. When one was rejected, those that rest on it were too, however they are marked.
 * Counting them out risks a refusal that the user sees, while counting them in would lose a change in silence.
 */
export function historyOf(files: readonly FinishedFile[]): History {
  const { held, verdicts } = replay(files, (problems) => !problems.some(refuses));
  const refused = verdicts.flatMap(({ file, problems }) =>
    problems
      .filter(refuses)
      .slice(0, 1)
      .map((problem) => ({ file, problem })),
  );
  return { held, refused };
}

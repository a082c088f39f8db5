import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { isError } from '@/lib/core/rules/problems';
import type { Problem } from '@/lib/values/problem';
import { entryRules } from '../rules/entries';
import { referenceProblems } from '../rules/file';
import { outcomeRules } from '../rules/outcome';
import { parseRequests } from '../xml/parse';
import { Register } from './register';

/** Runs AUB's rules on the requests in order. `counts` decides from a request's problems whether it is applied. */
function replay(files: readonly FinishedFile[], counts: (problems: readonly Problem[]) => boolean) {
  const requests = parseRequests(files);
  const created = new Set(
    requests.flatMap(({ action, entry }) => (action === 'O' && entry.kind === 'plan' ? entry.id : [])),
  );
  const [registered, replaced] = [new Register(), new Register()];
  const results = requests.map((sent) => {
    const { entry } = sent;
    const proposal = {
      plans: entry.kind === 'plan' ? [entry] : [],
      placements: entry.kind === 'placement' ? [entry] : [],
      registered,
      desiredState: registered,
    };
    const problems = [
      ...sent.problems,
      ...referenceProblems(sent, registered, created),
      ...entryRules.flatMap((rule) => rule.check(proposal)),
    ];
    if (counts(problems)) {
      const was = registered.find(entry);
      if (was) replaced.put(was);
      registered.put(entry);
    }
    return { file: sent.file, problems };
  });
  return { registered, replaced, results };
}

/** Each request is checked as if the earlier ones were accepted, so that one mistake gives one finding. */
export function problemsIn(files: readonly FinishedFile[], now: Date): Problem[] {
  const { registered, replaced, results } = replay(files, () => true);
  return [
    ...results.flatMap(({ problems }) => problems),
    ...outcomeRules.flatMap((rule) => rule.check({ after: registered, before: replaced, now })),
  ];
}

/** An update shows that AUB has the record, even if the file that created it was not given. */
const refuses = (problem: Problem) =>
  problem.authorityCode === '034' || (isError(problem) && problem.code !== 'egu.not-created');

export interface History {
  readonly registered: Register;
  readonly refused: readonly { readonly file: string; readonly problem: Problem }[];
}

/**
 * AUB's register after some requests. A request that depends on a rejected one counts as rejected, however it is
 * marked. Excluding it risks a visible rejection, while including it could silently lose a change.
 */
export function historyOf(files: readonly FinishedFile[]): History {
  const { registered, results } = replay(files, (problems) => !problems.some(refuses));
  const refused = results.flatMap(({ file, problems }) => {
    const problem = problems.find(refuses);
    return problem ? { file, problem } : [];
  });
  return { registered, refused };
}

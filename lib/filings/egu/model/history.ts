import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { isError, type Fault } from '@/lib/core/rules/problems';
import { entryRules } from '../rules/entries';
import { referenceFaults } from '../rules/file';
import { sentIn } from '../xml/parse';
import { Register } from './register';

/** Puts requests to AUB's rules in order. `counts` says, from its faults, whether a request changes the register. */
function replay(files: readonly FinishedFile[], counts: (faults: readonly Fault[]) => boolean) {
  const requests = sentIn(files);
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
      beside: held,
    };
    const faults = [
      ...sent.faults,
      ...referenceFaults(sent, held, created),
      ...entryRules.flatMap((rule) => rule.judge(proposal)),
    ];
    if (counts(faults)) held.put(entry);
    return { file: sent.file, faults };
  });
  return { held, verdicts };
}

/** Each request is judged as if those before it had been mended, so that one mistake gives one finding. */
export const faultsIn = (files: readonly FinishedFile[]): Fault[] =>
  replay(files, () => true).verdicts.flatMap(({ faults }) => faults);

/** An update shows that AUB has the record, even where the file that created it is not at hand. */
const refuses = (fault: Fault) => fault.authorityCode === '034' || (isError(fault) && fault.code !== 'egu.not-created');

export interface History {
  readonly held: Register;
  readonly refused: readonly { readonly file: string; readonly fault: Fault }[];
}

/**
 * What AUB has after some requests. When one was rejected, those that rest on it were too, however they are marked.
 * Counting them out risks a refusal that the user sees, while counting them in would lose a change in silence.
 */
export function historyOf(files: readonly FinishedFile[]): History {
  const { held, verdicts } = replay(files, (faults) => !faults.some(refuses));
  const refused = verdicts.flatMap(({ file, faults }) =>
    faults
      .filter(refuses)
      .slice(0, 1)
      .map((fault) => ({ file, fault })),
  );
  return { held, refused };
}

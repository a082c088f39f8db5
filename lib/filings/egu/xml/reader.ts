import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { ContentsOf } from '@/lib/core/engine/engine';
import type { Opened, Reader } from '@/lib/core/engine/reader';
import type { Fault } from '@/lib/core/rules/problems';
import { sentences, type Wording } from '@/lib/values/wording';
import { contactKeys } from '../fields/shared';
import type { Egu } from '../filing';
import { faultsIn, historyOf } from '../model/history';
import { bonusSummary } from '../review/summary';
import { say } from '../rules/messages';
import { placementCells, planCells } from './to-draft';

const refusal = (code: string, message: Wording): Fault => ({ code, severity: 'error', message });

/** The draft is what AUB would have after the files, so the same files as its history leave nothing to send. */
function open(files: readonly FinishedFile[]): Opened {
  const { held, refused } = historyOf(files);
  const plans = [...held.plans.values()];
  const latest = plans.at(-1);
  const [root] = files.flatMap((file) => ('xml' in file ? file.xml.root : []));

  const contents: ContentsOf<Egu> = {
    details: {
      seNumber: latest?.seNumber,
      alreadyFiled: 'ja',
      ...Object.fromEntries(contactKeys.map((key) => [key, latest?.[key]])),
      namespace: root?.namespace,
    },
    tables: {
      plans: plans.map((plan) => ({
        ...planCells(plan),
        ...Object.fromEntries(contactKeys.filter((key) => plan[key] === latest?.[key]).map((key) => [key, ''])),
      })),
      placements: [...held.placements.values()].map(placementCells),
    },
  };
  const faults = refused.map(({ file, fault }): Fault => ({
    ...fault,
    severity: 'warning',
    message: sentences(fault.message, say.countedOut(file, fault.authorityCode ?? '997')),
  }));
  if (!latest) faults.push(refusal('egu.no-plans', say.nothingToOpen));
  if (plans.some(({ seNumber }) => seNumber !== latest?.seNumber))
    faults.push(refusal('egu.other-institution', say.manyInstitutions));
  return { contents, faults };
}

export const reader: Reader = {
  check: faultsIn,
  open,
  show: (files) => bonusSummary([...historyOf(files).held.placements.values()]),
};

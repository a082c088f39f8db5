import { fileFindings, readFinishedFiles, type InputFile } from '@/lib/core/authority-files/finished';
import { checksFiles } from '@/lib/core/definition/filing';
import type { Summary } from '@/lib/core/results/summary';
import type { Finding } from '@/lib/core/rules/finding';
import { groupBy } from '@/lib/core/rules/groups';
import type { Wording } from '@/lib/values/wording';
import { loadEngine, loadFilings } from './registry';

export interface FileCheck {
  /** The files that were recognised, and as what. */
  readonly recognised: readonly { readonly name: string; readonly title: Wording }[];
  readonly findings: readonly Finding[];
  readonly summaries: readonly Summary[];
  readonly isRefused: boolean;
}

/** Checks finished files of any filing. Those of one filing are judged together, in the order given. */
export async function checkFiles(files: readonly InputFile[], now: Date): Promise<FileCheck> {
  const checkable = (await loadFilings()).filter(checksFiles);
  const { read, refusals } = await readFinishedFiles(files, checkable);
  let findings = refusals;
  const summaries: Summary[] = [];
  for (const [id, group] of groupBy(read, ({ filing }) => filing.id)) {
    const { reader } = await loadEngine(id);
    const own = group.map(({ file }) => file);
    findings = findings.concat(fileFindings(reader?.check(own, now) ?? []));
    summaries.push(...(reader?.show?.(own, now) ?? []));
  }
  const recognised = read.map(({ file, filing }) => ({ name: file.name, title: filing.title }));
  return { recognised, findings, summaries, isRefused: refusals.length > 0 };
}

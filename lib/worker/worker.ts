import { expose, proxy } from 'comlink';
import type { Finding } from '@/lib/core/rules/finding';
import { checkFiles } from '@/lib/filings/check-files';
import { givenBlob } from '@/lib/intake/file-kind';
import { newId } from '@/lib/values/id';
import type { Problem } from '@/lib/values/problem';
import { openSession, type OpenRequest } from './draft/open';
import type { Session } from './draft/session';
import { findingsView } from './findings-view';
import { orProblem } from './or-problem';

let session: Session | undefined;
let findings: readonly Finding[] = [];

const api = {
  /** Takes a lock for as long as the worker lives, and gives its name. */
  holdLock: () =>
    new Promise<string>((held, failed) => {
      const name = `klarfil.worker.${newId()}`;
      navigator.locks.request(name, () => new Promise(() => held(name))).catch(failed);
    }),

  /** The problem that keeps a draft from opening, or nothing once `session` gives it. */
  async open(opening: OpenRequest): Promise<Problem | undefined> {
    const opened = await orProblem(openSession(opening));
    if ('problem' in opened) return opened.problem;
    session = opened;
    return undefined;
  },
  session: () => session && proxy(session),

  /** Checks finished files, and says which were recognised and what they say. `findings` then gives what was found. */
  async check(files: readonly File[]) {
    const result = await checkFiles(files.map(givenBlob), new Date());
    findings = result.findings;
    return { recognised: result.recognised, summaries: result.summaries };
  },
  findings: (few: number, shown: Readonly<Record<string, number>>) => findingsView(findings, few, shown),
};

export type WorkerApi = typeof api;

expose(api);

import { expose, proxy } from 'comlink';
import type { Finding } from '@/lib/core/rules/finding';
import { checkFiles } from '@/lib/filings/check-files';
import { givenBlob } from '@/lib/intake/file-kind';
import { isZipOfSchemas } from '@/lib/intake/xsd/schema-files';
import { newId } from '@/lib/values/id';
import type { Problem } from '@/lib/values/problem';
import { takeKeysFromPage } from '@/lib/workspace/lock/keyring';
import { openSession, type OpenRequest } from './draft/open';
import type { Session } from './draft/session';
import { identify } from './dropped/identify';
import { findingsView } from './findings-view';
import { orProblem } from './or-problem';
import type { FindingLimits } from './views';

let session: Session | undefined;
let findings: readonly Finding[] = [];

const api = {
  /** Holds a lock for the worker's lifetime, and returns its name. */
  holdLock: () =>
    new Promise<string>((held, failed) => {
      const name = `klarfil.worker.${newId()}`;
      navigator.locks.request(name, () => new Promise(() => held(name))).catch(failed);
    }),

  /** Opens the draft that `session` returns, or returns why it cannot. */
  async open(request: OpenRequest): Promise<Problem | undefined> {
    const opened = await orProblem(openSession(request));
    if ('problem' in opened) return opened.problem;
    session = opened;
    return undefined;
  },
  session: () => session && proxy(session),

  identify,

  /** Those of the files that are zips of schemas. */
  async schemaZips(files: readonly File[]): Promise<string[]> {
    const names = [];
    for (const file of files.filter(({ name }) => /\.zip$/i.test(name))) {
      const holds = givenBlob(file)
        .read()
        .then((bytes) => isZipOfSchemas({ name: file.name, bytes }));
      if (await holds.catch(() => false)) names.push(file.name);
    }
    return names;
  },

  /** Checks finished files. The page then fetches the findings with `findings`. */
  async check(files: readonly File[], schemas: readonly File[]) {
    const given = schemas.length > 0 ? schemas.map(givenBlob) : undefined;
    const result = await orProblem(checkFiles(files.map(givenBlob), new Date(), given));
    if ('problem' in result) return result;
    findings = result.findings;
    return { recognised: result.recognised, summaries: result.summaries };
  },
  findings: (defaultLimit: number, limits?: FindingLimits) => findingsView(findings, defaultLimit, limits),
};

export type WorkerApi = typeof api;

takeKeysFromPage();
expose(api);

import { expose, proxy } from 'comlink';
import { Refusal } from '@/lib/values/problem';
import { openSession, type Opening } from './open';
import type { Session } from './session';

let session: Session | undefined;

const api = {
  /** The problem that keeps a draft from opening, or nothing once `session` gives it. */
  async open(opening: Opening) {
    try {
      session = await openSession(opening);
      return undefined;
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.problem;
      throw thrown;
    }
  },
  session: () => session && proxy(session),
};

export type WorkerApi = typeof api;

expose(api);

import { expose, proxy, wrap } from 'comlink';
import { expect, test } from 'vitest';
import { trackCalls } from './track-calls';

test('a call counts until it has answered or failed, also on a remote that a call returned', async () => {
  const { port1, port2 } = new MessageChannel();
  expose(
    { session: () => proxy({ imports: { add: (a, b) => a + b, fail: () => Promise.reject(new Error('No')) } }) },
    port1,
  );
  const calls = new Set();
  const session = await trackCalls(wrap(port2), calls).session();
  const [sum, failure] = [session.imports.add(1, 2), session.imports.fail().catch(String)];
  expect(calls.size).toBe(2);
  expect([await sum, await failure, calls.size]).toEqual([3, 'Error: No', 0]);
  port1.close();
});

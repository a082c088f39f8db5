import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { relayKey } from './key-relay';

beforeEach(() => {
  vi.useFakeTimers();
  void relayKey({ relay: 'keep', ticket: 'mine', visit: 'key' }, undefined);
});
afterEach(() => vi.useRealTimers());

const fetched = (ticket) => new Promise((postMessage) => relayKey({ relay: 'fetch', ticket }, { postMessage }));

test('the key is given only for its ticket', async () =>
  expect([await fetched('mine'), await fetched('another')]).toEqual(['key', undefined]));

test.each([
  ['20 seconds', () => vi.advanceTimersByTimeAsync(20_000)],
  ['a sleep in which no timer ran', () => vi.setSystemTime(Date.now() + 60_000)],
  ['locking', () => relayKey({ relay: 'forget' }, undefined)],
])('the key is gone after %s', async (_, happen) => {
  await happen();
  expect(await fetched('mine')).toBeUndefined();
});

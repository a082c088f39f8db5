import { equalBytes } from '@noble/ciphers/utils.js';
import { randomBytes } from '@noble/hashes/utils.js';
import { newId } from '@/lib/values/id';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import {
  dataStores,
  encryptedView,
  lockIn,
  plainView,
  settingsIn,
  transactRaw,
  type RawTransaction,
  type Transaction,
} from '@/lib/workspace/database';
import { damaged } from '@/lib/workspace/format';
import { undecryptable } from './encrypted-store';
import { holdKey, type LockKey } from './keyring';
import { unwrapKey, wrapKey, type LockRecord } from './lock-record';

// Each change of the lock is one transaction, so a closed tab or a full store leaves everything as it was.

const changedElsewhere = () =>
  new Refusal(
    'lock.changed-elsewhere',
    t(
      'Låsen eller lageret er lige blevet ændret i en anden fane. Genindlæs siden, og prøv igen.',
      'The lock or the store has just been changed in another tab. Reload the page and try again.',
    ),
  );

const readLock = () => transactRaw('readonly', lockIn);

/** Runs `work` only if the lock is still the one that was read before the slow derivation of a key. */
const replaceLock = (before: LockRecord | undefined, work: (raw: RawTransaction<'readwrite'>) => Promise<unknown>) =>
  transactRaw('readwrite', async (raw) => {
    const now = await lockIn(raw);
    if (now && before ? !equalBytes(now.salt, before.salt) : now !== before) throw changedElsewhere();
    await work(raw);
  });

/** One record is in memory at a time. */
async function moveRecords(from: Transaction<'readwrite'>, to: Transaction<'readwrite'>): Promise<void> {
  for (const name of dataStores) {
    const [source, target] = [from.objectStore(name), to.objectStore(name)];
    for (const key of await source.getAllKeys()) {
      const record = await source.get(key);
      if (!record || record === undecryptable) throw damaged();
      await target.put(record, name === 'settings' ? key : undefined);
    }
    await source.clear();
  }
}

async function currentLock(passphrase: string) {
  const lock = await readLock();
  if (!lock) throw changedElsewhere();
  return { lock, key: await unwrapKey(lock, passphrase) };
}

/** The key, or undefined if the lock is off. */
export async function unlock(passphrase: string): Promise<LockKey | undefined> {
  const lock = await readLock();
  const key = lock && (await unwrapKey(lock, passphrase));
  holdKey(key);
  return key;
}

export async function turnLockOn(passphrase: string): Promise<LockKey> {
  const key = { id: newId(), bytes: randomBytes(32) };
  const lock = await wrapKey(key, passphrase);
  await replaceLock(undefined, async (raw) => {
    if ((await settingsIn(plainView(raw))).isShared) throw changedElsewhere();
    await encryptedView(raw, key, (encrypted) => moveRecords(plainView(raw), encrypted));
    await raw.objectStore('lock').put(lock, 'lock');
  });
  holdKey(key);
  return key;
}

export async function turnLockOff(passphrase: string): Promise<void> {
  const { lock, key } = await currentLock(passphrase);
  await replaceLock(lock, async (raw) => {
    await encryptedView(raw, key, (encrypted) => moveRecords(encrypted, plainView(raw)));
    await raw.objectStore('encrypted').clear();
    await raw.objectStore('lock').clear();
  });
  holdKey(undefined);
}

/** The key stays the same, so no record is rewritten and other tabs work on. */
export async function changePassphrase(current: string, chosen: string): Promise<void> {
  const { lock, key } = await currentLock(current);
  const changed = await wrapKey(key, chosen);
  await replaceLock(lock, (raw) => raw.objectStore('lock').put(changed, 'lock'));
}

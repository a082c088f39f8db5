import { randomBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { iterations, passphraseCipher } from '@/lib/workspace/cipher';
import { damaged } from '@/lib/workspace/format';
import type { LockKey } from './keyring';

const bytes = z.instanceof(Uint8Array);
const lockRecord = z.object({ id: z.string(), iterations: z.int().min(1), salt: bytes, iv: bytes, data: bytes });

/** It is stored while the lock is on, and holds the key encrypted under the passphrase. */
export type LockRecord = z.infer<typeof lockRecord>;

export async function wrapKey({ id, bytes: key }: LockKey, passphrase: string): Promise<LockRecord> {
  const salt = randomBytes(16);
  const cipher = await passphraseCipher(passphrase, salt, iterations);
  return { id, iterations, salt, ...(await cipher.encrypt(key, id)) };
}

export async function unwrapKey(stored: LockRecord, passphrase: string): Promise<LockKey> {
  const lock = lockRecord.safeParse(stored).data;
  if (!lock) throw damaged();
  const cipher = await passphraseCipher(passphrase, lock.salt, lock.iterations);
  try {
    return { id: lock.id, bytes: await cipher.decrypt(lock, lock.id) };
  } catch {
    throw new Refusal(
      'lock.wrong-passphrase',
      t(
        'Adgangskoden er forkert. Der er forskel på store og små bogstaver.',
        'The passphrase is wrong. Capital and small letters differ.',
      ),
    );
  }
}

import { randomBytes } from '@noble/hashes/utils.js';

type Bytes = Uint8Array<ArrayBuffer>;

export interface Encrypted {
  readonly iv: Bytes;
  readonly data: Bytes;
}

/** AES-256-GCM. A text decrypts only under the `label` that it was encrypted under, so none can take another's place. */
export async function cipherOf(bytes: Bytes) {
  const key = await crypto.subtle.importKey('raw', bytes, 'AES-GCM', false, ['encrypt', 'decrypt']);
  const algorithm = (iv: Bytes, label: string) => ({
    name: 'AES-GCM',
    iv,
    additionalData: new TextEncoder().encode(label),
  });
  return {
    async encrypt(plain: Bytes, label: string, iv: Bytes = randomBytes(12)): Promise<Encrypted> {
      return { iv, data: new Uint8Array(await crypto.subtle.encrypt(algorithm(iv, label), key, plain)) };
    },
    decrypt: async ({ iv, data }: Encrypted, label: string): Promise<Bytes> =>
      new Uint8Array(await crypto.subtle.decrypt(algorithm(iv, label), key, data)),
  };
}

export type Cipher = Awaited<ReturnType<typeof cipherOf>>;

/** OWASP's figure for PBKDF2 with SHA-256. */
export const iterations = 600_000;

export async function passphraseCipher(passphrase: string, salt: Bytes, rounds: number): Promise<Cipher> {
  // Keyboards differ in whether å is typed as one code point or two.
  const typed = new TextEncoder().encode(passphrase.normalize('NFC'));
  const secret = await crypto.subtle.importKey('raw', typed, 'PBKDF2', false, ['deriveBits']);
  const bits = await crypto.subtle.deriveBits(
    { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: rounds },
    secret,
    256,
  );
  return cipherOf(new Uint8Array(bits));
}

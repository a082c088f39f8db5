import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';

/** What a company needs to ask for sealed answers and to open them. */
export const formKey = z.object({
  /** An ECDH key on P-256, with its private part, as a JSON Web Key. */
  jwk: z.object({ kty: z.literal('EC'), crv: z.literal('P-256'), x: z.string(), y: z.string(), d: z.string() }),
  /** The HMAC key of the references. */
  secret: z.hex().length(64),
  createdAt: z.iso.datetime(),
});

export type FormKey = z.infer<typeof formKey>;

export async function newFormKey(now: Date): Promise<FormKey> {
  const { exportJWK, generateKeyPair } = await import('jose');
  const { privateKey } = await generateKeyPair('ECDH-ES', { crv: 'P-256', extractable: true });
  const [jwk, secret] = [await exportJWK(privateKey), bytesToHex(randomBytes(32))];
  return formKey.parse({ jwk, secret, createdAt: now.toISOString() });
}

/** The public key as it stands in a link: its two coordinates. */
export const publicKeyOf = ({ jwk }: FormKey): string => `${jwk.x}.${jwk.y}`;

/** Hexadecimal with letters for digits, since mail filters take a run of ten digits for a CPR number. */
const tagOf = ({ secret }: FormKey, parts: readonly unknown[], length: number) =>
  bytesToHex(hmac(sha256, hexToBytes(secret), utf8ToBytes(JSON.stringify(parts))))
    .slice(0, length)
    .replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)));

/** How many of a reference's letters stand for the id and for what was asked. The rest is for the name. */
export const idTagLength = 32;

export const idTagOf = (key: FormKey, id: string, asks: readonly string[]): string =>
  tagOf(key, ['id', id, asks], idTagLength);

/**
 * Stands for one person and what they were asked. Only the key's owner can make one, or tell whom it is for.
 * It is worked out and not stored, so it outlasts a new import of the list, and any backup with the key can read it.
 */
export const referenceOf = (
  key: FormKey,
  { id, name }: { id: string; name: string },
  asks: readonly string[],
): string => idTagOf(key, id, asks) + tagOf(key, ['name', id, name], 8);

import { calculateJwkThumbprint, compactDecrypt, CompactEncrypt, decodeProtectedHeader, importJWK } from 'jose';
import * as z from 'zod';
import { publicKeyOf, type FormKey } from './keys';

// An answer is JSON in a compact JWE (RFC 7516), between two marker lines so that it can be found in a mail.

const [alg, enc] = ['ECDH-ES', 'A256GCM'];

const answer = z.object({
  reference: z.string(),
  asks: z.array(z.string()).readonly(),
  /** Texts by field key, written the Danish way. */
  cells: z.record(z.string(), z.string()),
});

export type Answer = z.infer<typeof answer>;

function publicJwk(publicKey: string) {
  const [x, y] = publicKey.split('.');
  return { kty: 'EC', crv: 'P-256', x, y };
}

/** Throws if the text is not a point on the curve. */
export const importPublicKey = (publicKey: string) => importJWK(publicJwk(publicKey), alg);

export async function sealAnswer(contents: Answer, publicKey: string): Promise<string> {
  const kid = await calculateJwkThumbprint(publicJwk(publicKey));
  // Spaces fill it up, so that its length says little about a name or a number.
  const json = JSON.stringify(contents);
  const jwe = await new CompactEncrypt(new TextEncoder().encode(json.padEnd(128 * Math.ceil(json.length / 128))))
    .setProtectedHeader({ alg, enc, kid })
    .encrypt(await importPublicKey(publicKey));
  return `-----BEGIN KLARFIL ANSWER-----\n${jwe.replace(/.{1,60}/g, '$&\n')}-----END KLARFIL ANSWER-----\n`;
}

/** The key that an answer says it is sealed to. Throws if its header cannot be read. */
export async function keyFor(jwe: string, keys: readonly FormKey[]): Promise<FormKey | undefined> {
  const { kid } = z.object({ kid: z.string() }).parse(decodeProtectedHeader(jwe));
  const ids = await Promise.all(keys.map((key) => calculateJwkThumbprint(publicJwk(publicKeyOf(key)))));
  return keys[ids.indexOf(kid)];
}

/** Throws if anything in the answer has been changed. */
export async function openAnswer(jwe: string, key: FormKey): Promise<Answer> {
  const { plaintext } = await compactDecrypt(jwe, await importJWK(key.jwk, alg), {
    keyManagementAlgorithms: [alg],
    contentEncryptionAlgorithms: [enc],
  });
  return answer.parse(JSON.parse(new TextDecoder().decode(plaintext)));
}

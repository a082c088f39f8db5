import { gcm } from '@noble/ciphers/aes.js';
import { bytesToHex, hexToBytes, randomBytes } from '@noble/ciphers/utils.js';
import type { LockKey } from '@/lib/workspace/lock/keyring';

// Unsaved edits in sessionStorage. A reload gives no time to wait for Web Crypto, so this AES-GCM is a synchronous one.

const prefix = 'klarfil.unsaved.';
const encrypted = /^encrypted:(\w+):(\w+)$/;

const encode = (text: string) => new TextEncoder().encode(text);
const names = () =>
  Object.keys(sessionStorage).flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : []));

/** Undefined if there is none, or if it is encrypted with another key. */
export function readText(name: string, key: LockKey | undefined): string | undefined {
  try {
    const stored = sessionStorage.getItem(prefix + name) ?? undefined;
    const [, iv, data] = encrypted.exec(stored ?? '') ?? [];
    if (!iv || !data) return stored;
    return key && new TextDecoder().decode(gcm(key.bytes, hexToBytes(iv), encode(name)).decrypt(hexToBytes(data)));
  } catch {
    return undefined;
  }
}

function encrypt(name: string, text: string, key: LockKey): string {
  const iv = randomBytes(12);
  return `encrypted:${bytesToHex(iv)}:${bytesToHex(gcm(key.bytes, iv, encode(name)).encrypt(encode(text)))}`;
}

/** With no text, it removes. */
export function writeText(name: string, text: string | undefined, key: LockKey | undefined): void {
  try {
    // Removing first leaves no plain or outdated text where there is no room for the new one.
    sessionStorage.removeItem(prefix + name);
    if (text !== undefined) sessionStorage.setItem(prefix + name, key ? encrypt(name, text, key) : text);
  } catch {
    // The worker's own save is what counts, and the page says when something is not saved.
  }
}

export function rewriteTexts(from: LockKey | undefined, to: LockKey | undefined): void {
  for (const name of names()) writeText(name, readText(name, from), to);
}

export function clearTexts(): void {
  for (const name of names()) writeText(name, undefined, undefined);
}

import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { memoize } from '@/lib/values/memoize';

/** SHA-256, as `sha256sum` prints it. Web Crypto is missing from a page that is not served securely. */
export const checksumOf = (bytes: Uint8Array): string => bytesToHex(sha256(bytes));

const checksumOfBytes = memoize(checksumOf);

/** The same for a file whose bytes never change, computed once. */
export const checksumOfFile = ({ bytes }: { readonly bytes: Uint8Array }): string => checksumOfBytes(bytes);

import { bytesToHex, concatBytes, hexToBytes, randomBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { checksumOf } from './checksum';
import { iterations, passphraseCipher } from './cipher';
import { FORMAT } from './format';

// A backup file is a line with its kind and format, a line of JSON, the body, and a checksum of all that.
// docs/privacy.md describes it for those who must open one without Klarfil.

const signature = /^KLARFIL BACKUP (\d+)\n(.*\n)?/;
const checksumLength = 64;

const hex = (length: number) => z.hex().length(2 * length);
const header = z.object({
  createdAt: z.iso.datetime(),
  encryption: z
    .object({
      cipher: z.literal('AES-256-GCM'),
      derivation: z.literal('PBKDF2-SHA-256'),
      // A file must not be able to keep the browser busy for hours.
      iterations: z
        .int()
        .min(1)
        .max(20 * iterations),
      salt: hex(16),
      iv: hex(12),
    })
    .optional(),
});

type Encryption = NonNullable<z.infer<typeof header>['encryption']>;

const refusals = {
  'not-a-backup': t('Filen er ikke en sikkerhedskopi fra Klarfil.', 'The file is not a Klarfil backup.'),
  'newer-format': t(
    'Sikkerhedskopien er lavet af en nyere udgave af Klarfil. Opdatér Klarfil, og prøv igen.',
    'The backup was made by a newer version of Klarfil. Update Klarfil and try again.',
  ),
  damaged: t(
    'Sikkerhedskopien er beskadiget eller ufuldstændig. Prøv med en anden kopi.',
    'The backup is damaged or has been cut short. Try another copy.',
  ),
  'passphrase-needed': t('Sikkerhedskopien har en adgangskode.', 'The backup has a passphrase.'),
  'wrong-passphrase': t(
    'Adgangskoden er forkert. Der er forskel på store og små bogstaver.',
    'The passphrase is wrong. It is case-sensitive.',
  ),
  'too-large': t(
    'Der er gemt mere, end én sikkerhedskopi kan rumme. Hent de største filer fra arkivet, slet dem eller de største kladder, og prøv igen.',
    'More is stored than one backup can hold. Download the largest files from the archive, delete them or the largest drafts, and try again.',
  ),
  insecure: t(
    'Browseren kan kun kryptere på en adresse med https, eller på denne computer.',
    'The browser can encrypt only at an address with https, or on this computer.',
  ),
};

export const backupRefusal = (cause: keyof typeof refusals) => new Refusal(`backup.${cause}`, refusals[cause]);

export const isBackup = (bytes: Uint8Array): boolean => signature.test(new TextDecoder().decode(bytes.subarray(0, 30)));

const encode = (text: string) => new TextEncoder().encode(text);

/** The two lines are authenticated along with the body. */
async function cipherOf({ salt, iv, iterations: rounds }: Encryption, passphrase: string, lines: string) {
  if (!('subtle' in crypto)) throw backupRefusal('insecure');
  const cipher = await passphraseCipher(passphrase, hexToBytes(salt), rounds);
  return {
    encrypt: async (body: Uint8Array<ArrayBuffer>) => (await cipher.encrypt(body, lines, hexToBytes(iv))).data,
    decrypt: (data: Uint8Array<ArrayBuffer>) => cipher.decrypt({ iv: hexToBytes(iv), data }, lines),
  };
}

export async function seal(body: Uint8Array<ArrayBuffer>, passphrase: string, now: Date) {
  const [salt, iv] = [bytesToHex(randomBytes(16)), bytesToHex(randomBytes(12))];
  const encryption = passphrase
    ? ({ cipher: 'AES-256-GCM', derivation: 'PBKDF2-SHA-256', iterations, salt, iv } as const)
    : undefined;
  const lines = `KLARFIL BACKUP ${FORMAT}\n${JSON.stringify({ createdAt: now.toISOString(), encryption })}\n`;
  const inner = encryption ? await (await cipherOf(encryption, passphrase, lines)).encrypt(body) : body;
  const checked = concatBytes(encode(lines), inner);
  return concatBytes(checked, encode(checksumOf(checked)));
}

function parseHeader(line = '') {
  try {
    return header.parse(JSON.parse(line));
  } catch {
    throw backupRefusal('damaged');
  }
}

/** The checksum is verified first, so that a damaged file is not reported as a wrong passphrase. */
export async function unseal(bytes: Uint8Array<ArrayBuffer>, passphrase: string) {
  const [lines, version, line] = signature.exec(new TextDecoder().decode(bytes.subarray(0, 1000))) ?? [];
  if (!lines) throw backupRefusal('not-a-backup');
  const format = Number(version);
  if (format > FORMAT) throw backupRefusal('newer-format');
  const checked = bytes.subarray(0, -checksumLength);
  if (new TextDecoder().decode(bytes.subarray(-checksumLength)) !== checksumOf(checked)) throw backupRefusal('damaged');

  const { createdAt, encryption } = parseHeader(line);
  const inner = checked.subarray(encode(lines).length);
  if (!encryption) return { format, createdAt, body: inner };
  if (!passphrase) throw backupRefusal('passphrase-needed');
  const cipher = await cipherOf(encryption, passphrase, lines);
  const body = await cipher.decrypt(inner).catch(() => Promise.reject(backupRefusal('wrong-passphrase')));
  return { format, createdAt, body };
}

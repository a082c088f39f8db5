import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

const largestTextFile = 250_000_000;

/** Call it before a file is read into memory. */
export function refuseIfTooLarge(bytes: number): void {
  if (bytes <= largestTextFile) return;
  throw new Refusal(
    'file.too-large',
    t('Filen er større end 250 MB. Del den op.', 'The file is larger than 250 MB. Split it up.'),
  );
}

export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  refuseIfTooLarge(file.size);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal(
      'file.unreadable',
      t(
        'Filen kunne ikke læses. Den er måske flyttet eller ændret. Vælg den igen.',
        'The file could not be read. It may have been moved or changed. Choose it again.',
      ),
    );
  }
}

export const givenBlob = (file: File) => ({ name: file.name, read: () => bytesOf(file) });

const workbook = t('en projektmappe eller en zip-fil', 'a workbook or a zip file');
const olderOffice = t('en ældre eller låst Office-fil', 'an older or password-protected Office file');
const image = t('et billede', 'an image');

const signatures: readonly (readonly [start: string, kind: Wording])[] = [
  ['PK\x03\x04', workbook],
  ['\xd0\xcf\x11\xe0', olderOffice],
  ['%PDF-', t('en PDF', 'a PDF')],
  ['\x89PNG', image],
  ['\xff\xd8\xff', image],
  ['GIF8', image],
  ['\x1f\x8b', t('en pakket fil', 'a compressed file')],
];

export const notASheet = (kind: Wording): Refusal =>
  new Refusal(
    'file.wrong-kind',
    t(
      `Filen er ${kind.da}, ikke et regneark. Vælg en Excel-, ODS- eller CSV-fil.`,
      `The file is ${kind.en}, not a spreadsheet. Choose an Excel, ODS or CSV file.`,
    ),
  );

export const isWorkbook = (bytes: Uint8Array): boolean =>
  [workbook, olderOffice].some((kind) => kind === binaryKindOf(bytes));

/** The kind of a binary file, detected from its first bytes and never from its name. */
export function binaryKindOf(bytes: Uint8Array): Wording | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return signatures.find(([signature]) => start.startsWith(signature))?.[1];
}

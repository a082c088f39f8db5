import type { Attachment } from '@/lib/core/definition/finished-file';
import { headerOf } from '@/lib/core/fields/table';
import { sheetFile } from '@/lib/output/csv';
import type { CorrectionMetadata, OutputFile } from '@/lib/output/file';
import { cellOf, entryKeys, type Entry } from './entry';
import { holdings } from './fields';

export function registerOf(name: string, entries: readonly Entry[]): OutputFile {
  const keys = entryKeys.filter((key) => key !== 'ownerShare' || entries.some(({ ownerShare }) => ownerShare));
  return sheetFile(name, [
    keys.map((key) => headerOf(holdings.fields[key]).da),
    ...entries.map((entry) => keys.map((key) => cellOf(entry, key))),
  ]);
}

/** A PDF cannot be read again, so it is archived with its register, whether or not the user downloads that too. */
export const asMetadata = ({ bytes }: OutputFile): CorrectionMetadata => ({
  register: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
});

/** An older PDF has no register with it. An empty one stands for it, so that a rule can warn of the gap. */
export const recoverFile = ({ name, memo }: Attachment): Attachment =>
  memo?.register
    ? { name, bytes: new TextEncoder().encode(memo.register) }
    : { ...registerOf(name, []), memo: { isLost: 'true' } };

export const isPaperWithoutRegister = ({ memo }: Attachment): boolean => memo?.isLost !== undefined;

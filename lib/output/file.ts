import { danishTime } from '@/lib/values/calendar';

export interface OutputFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** A file that is costly to make, and so is made only when somebody asks for it. */
export interface DeferredFile extends Omit<OutputFile, 'bytes'> {
  make(): Promise<OutputFile['bytes']>;
}

export const made = async (file: OutputFile | DeferredFile): Promise<OutputFile> =>
  'bytes' in file ? file : { name: file.name, type: file.type, bytes: await file.make() };

/** `20260115-093000` in Danish time. In a file's name it keeps a later build from replacing the one that was filed. */
export const fileStamp = (now: Date): string => danishTime(now).replace(/[-:]/g, '').replace('T', '-');

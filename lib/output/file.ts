import { danishTime } from '@/lib/values/calendar';

export interface OutputFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Named as in the stored records. */
  readonly memo?: CorrectionMetadata;
}

/** Data that a later correction needs but the file has no place for. The archive stores it with the bytes. */
export type CorrectionMetadata = Readonly<Record<string, string>>;

/** Awaited at intervals by slow tasks, with the fraction done. It throws if the user has cancelled. */
export type ReportProgress = (done: number) => Promise<void>;

/** A file that is costly to make, and so is made only when somebody asks for it. */
export interface DeferredFile extends Omit<OutputFile, 'bytes'> {
  /** Making it validates it against a schema, and may fail. Hosts therefore make it before they offer it. */
  readonly isValidated?: boolean;
  make(reportProgress: ReportProgress): Promise<OutputFile['bytes']>;
}

export const makeFile = async (
  file: OutputFile | DeferredFile,
  reportProgress: ReportProgress = () => Promise.resolve(),
): Promise<OutputFile> =>
  'bytes' in file
    ? file
    : { name: file.name, type: file.type, memo: file.memo, bytes: await file.make(reportProgress) };

/** `20260115-093000` in Danish time. In a file's name it keeps a later build from replacing the one that was filed. */
export const fileStamp = (now: Date): string => danishTime(now).replace(/[-:]/g, '').replace('T', '-');

import { danishTime } from '@/lib/values/calendar';

export interface OutputFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** `20260115-093000` in Danish time. In a file's name it keeps a later build from replacing the one that was filed. */
export const fileStamp = (now: Date): string => danishTime(now).replace(/[-:]/g, '').replace('T', '-');

import { zipSync, type Zippable } from 'fflate';
import { danishDate } from '@/lib/values/calendar';
import type { OutputFile } from './file';

/**
 * Noon on the Danish date. Zip times have no zone and fflate reads a Date in local time, so the time must be one that
 * every zone has: an hour that a computer skips for summer time would come out as the next.
 */
export function timeInZip(now: Date): Date {
  const time = new Date(`${danishDate(now)}T12:00:00`);
  // fflate throws for any other year.
  time.setFullYear(Math.min(Math.max(time.getFullYear(), 1980), 2099));
  return time;
}

/** Info-ZIP's `unzip` garbles æ, ø and å in an entry that says it is from DOS, so such an entry says Unix. */
const originOf = (name: string) => (/\P{ASCII}/u.test(name) ? { os: 3, attrs: 0o100644 * 2 ** 16 } : {});

export function zipFile(name: string, files: readonly OutputFile[], now: Date): OutputFile {
  const entries: Zippable = Object.fromEntries(
    files.map((file) => [
      file.name,
      [file.bytes, { level: file.type === 'application/pdf' ? 0 : 6, ...originOf(file.name) }],
    ]),
  );
  if (Object.keys(entries).length < files.length) throw new Error(`Two files in ${name} have the same name`);
  return { name, type: 'application/zip', bytes: zipSync(entries, { mtime: timeInZip(now) }) };
}

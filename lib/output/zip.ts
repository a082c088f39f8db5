import { zipSync, type Zippable } from 'fflate';
import { danishTime } from '@/lib/values/calendar';
import type { OutputFile } from './file';

/** Zip times have no zone, and fflate reads a Date in local time. This gives Danish time on any computer. */
function timeInZip(now: Date): Date {
  const time = new Date(danishTime(now));
  // fflate throws for any other year.
  time.setFullYear(Math.min(Math.max(time.getFullYear(), 1980), 2099));
  return time;
}

export function zipFile(name: string, files: readonly OutputFile[], now: Date): OutputFile {
  const entries: Zippable = Object.fromEntries(
    files.map((file) => [file.name, [file.bytes, { level: file.type === 'application/pdf' ? 0 : 6 }]]),
  );
  if (Object.keys(entries).length < files.length) throw new Error(`Two files in ${name} have the same name`);
  return { name, type: 'application/zip', bytes: zipSync(entries, { mtime: timeInZip(now) }) };
}

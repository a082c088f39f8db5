import { zipSync } from 'fflate';
import { danishTime } from '@/lib/values/calendar';
import type { OutputFile } from './file';

export function zipFile(name: string, files: readonly OutputFile[], now: Date): OutputFile {
  // A zip has no zone, and fflate reads the time in the computer's. Danish time written with no zone comes out the same anywhere.
  const mtime = new Date(danishTime(now));
  const entries = files.map(
    ({ name: entry, type, bytes }) => [entry, [bytes, { level: type === 'application/pdf' ? 0 : 6 }]] as const,
  );
  return {
    name,
    type: 'application/zip',
    bytes: new Uint8Array(zipSync(Object.fromEntries(entries) as Parameters<typeof zipSync>[0], { mtime })),
  };
}

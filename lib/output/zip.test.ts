import { unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { zipFile } from './zip';

const file = { name: 'Sælgere.csv', type: 'text/csv', bytes: Uint8Array.of(1) };

test.each(['1970-01-01', '2100-06-01'])('a zip is made on %s, which its own dates cannot hold', (day) =>
  expect({ ...unzipSync(zipFile('a.zip', [file], new Date(day)).bytes) }).toEqual({ 'Sælgere.csv': file.bytes }),
);

test('a file never replaces another of the same name', () =>
  expect(() => zipFile('a.zip', [file, file], new Date('2026-01-15'))).toThrow('same name'));

test.each(['UTC', 'America/New_York', 'Pacific/Auckland'])('a zip has the Danish date on a computer in %s', (zone) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  // 02:30 in Denmark, which New York does not have on that day.
  const { bytes } = zipFile('a.zip', [file], new Date('2026-03-08T01:30:00Z'));
  expect(Buffer.from(bytes).readUInt32LE(10)).toBe(((2026 - 1980) << 25) | (3 << 21) | (8 << 16) | (12 << 11));
});

test('an entry with a Danish letter is marked as a plain Unix file, so that unzip keeps its name', () => {
  const zip = Buffer.from(zipFile('a.zip', [file], new Date('2026-01-15')).bytes);
  const entry = zip.indexOf('PK\x01\x02');
  expect([zip[entry + 5], zip.readUInt16LE(entry + 40)]).toEqual([3, 0o100644]);
});

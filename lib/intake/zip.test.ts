import { createHash } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filesInZip } from './zip';

test.each(['PK\x03\x04', 'PK\x07\x08', 'PK\x01\x02'])(
  'a zip with its sizes after its data is read where that holds %j',
  (mark) => {
    const text = 'a'.repeat(50) + mark + 'b'.repeat(50);
    const pieces = [];
    const zip = new Zip((_, piece) => pieces.push(piece));
    const entry = new ZipDeflate('a.xml', { level: 0 });
    zip.add(entry);
    entry.push(strToU8(text), true);
    zip.end();
    expect(filesInZip(Buffer.concat(pieces)).map(([, bytes]) => strFromU8(bytes))).toEqual([text]);
  },
);

test('a zip gives no files where one is larger than its index lists', () => {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, text] of [
    ['a', `${'a'.repeat(50)}PK\x01\x02${'b'.repeat(50)}`],
    ['b', 'c'.repeat(100_000)],
  ]) {
    const entry = new ZipDeflate(name, { level: name === 'a' ? 0 : 6 });
    zip.add(entry);
    entry.push(strToU8(text), true);
  }
  zip.end();
  const untrue = Buffer.concat(pieces);
  untrue.writeUInt32LE(5, untrue.lastIndexOf('PK\x01\x02') + 24);
  expect(filesInZip(untrue)).toBeUndefined();
});

test('a zip gives no files once a digit in it has changed', () => {
  const zip = Buffer.from(zipSync({ 'a.csv': strToU8('Beløb\n1250'), empty: new Uint8Array() }, { level: 0 }));
  expect(filesInZip(zip).map(([, bytes]) => strFromU8(bytes))).toEqual(['Beløb\n1250', '']);
  zip.write('7', zip.indexOf('1250'));
  expect(filesInZip(zip)).toBeUndefined();
});

test('a zip whose index says that it unpacks too far is refused', () => {
  const zip = Buffer.from(zipSync({ a: Uint8Array.of(1) }, { level: 0 }));
  zip.writeUInt32LE(500_000_001, zip.indexOf('PK\x01\x02') + 24);
  expect(() => filesInZip(zip)).toThrow('500 MB unpacked');
});

test.each([
  ['Windows', 'S\x91lger.xml'],
  ['a Mac', 'S\xc3\xa6lger.xml'],
])('a name from %s keeps its letters', (_, written) => {
  const standIn = 'x'.repeat(written.length);
  const zip = Buffer.from(zipSync({ [standIn]: Uint8Array.of(1) })).toString('latin1');
  expect(filesInZip(Buffer.from(zip.replaceAll(standIn, written), 'latin1'))[0][0]).toBe('Sælger.xml');
});

test('a zip whose index is in the ZIP64 form is read', () => {
  const zip = Buffer.from(zipSync({ a: strToU8('1250') }, { level: 0 }));
  const [start, end] = [zip.indexOf('PK\x01\x02'), zip.indexOf('PK\x05\x06')];
  const mark = (text) => Buffer.from(text, 'latin1');
  const wide = (...numbers) => Buffer.from(BigUint64Array.from(numbers, BigInt).buffer);
  // Both sizes and the offset move to an extra field.
  const entry = Buffer.concat([zip.subarray(start, end), mark('\x01\0\x18\0'), wide(4, 4, 0)]);
  entry.fill(255, 20, 28).fill(255, 42, 46).writeUInt16LE(28, 30);
  const zip64 = Buffer.concat([
    zip.subarray(0, start),
    entry,
    ...[mark('PK\x06\x06'), wide(44), mark('-\0-\0'), wide(0, 1, 1, entry.length, start)],
    ...[mark('PK\x06\x07\0\0\0\0'), wide(start + entry.length), mark('\x01\0\0\0')],
    Buffer.from(zip.subarray(end)).fill(255, 8, 20),
  ]);
  expect(strFromU8(unzipSync(zip64).a)).toBe('1250');
  expect(filesInZip(zip64).map(([name, bytes]) => [name, strFromU8(bytes)])).toEqual([['a', '1250']]);
});

test.each([0, 1, 6])('a large file that hardly packs is read whole at level %d', (level) => {
  const contents = Buffer.concat(
    Array.from({ length: 20_000 }, (_, at) => createHash('sha256').update(`${at}`).digest()),
  );
  const [[, read]] = filesInZip(zipSync({ a: contents }, { level }));
  expect(contents.equals(read)).toBe(true);
});

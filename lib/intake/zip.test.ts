import { strFromU8, strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { filesInZip, verifiedZip } from './zip';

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

test('a zip that cannot be counted is refused where it holds more than its index lists', () => {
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
  expect(() => verifiedZip(untrue)).toThrow('damaged');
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

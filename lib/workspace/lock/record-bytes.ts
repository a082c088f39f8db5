import { concatBytes } from '@noble/hashes/utils.js';

// A record as bytes: a line of JSON, then the record's byte arrays. The JSON is `{ record, arrays }`, where `arrays`
// has each one's path and length. A replacer and a reviver would be simpler, but are called for every cell of a draft.

type Path = readonly string[];
type Branch = Record<string, unknown>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export function recordToBytes(record: unknown): Uint8Array<ArrayBuffer> {
  const found: { path: Path; bytes: Uint8Array }[] = [];
  function withoutBytes(value: unknown, path: Path): unknown {
    if (!isObject(value)) return value;
    if (value instanceof Uint8Array) {
      found.push({ path, bytes: value });
      return null;
    }
    if (Array.isArray(value))
      return value.some(isObject) ? value.map((item, index) => withoutBytes(item, [...path, `${index}`])) : value;
    if (Object.prototype.toString.call(value) !== '[object Object]')
      throw new TypeError(`JSON would change the value at ${path.join('.')}`);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutBytes(item, [...path, key])]));
  }
  const json = JSON.stringify({
    record: withoutBytes(record, ['record']),
    arrays: found.map(({ path, bytes }) => [path, bytes.length]),
  });
  return concatBytes(new TextEncoder().encode(`${json}\n`), ...found.map(({ bytes }) => bytes));
}

export function recordFromBytes(bytes: Uint8Array): unknown {
  let at = bytes.indexOf(0x0a) + 1;
  const line = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at))) as Branch & { arrays: [Path, number][] };
  for (const [path, length] of line.arrays) {
    const parent = path.slice(0, -1).reduce<Branch>((branch, key) => branch[key] as Branch, line);
    parent[path.at(-1) ?? ''] = bytes.slice(at, (at += length));
  }
  return line.record;
}

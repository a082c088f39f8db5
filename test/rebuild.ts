import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8 } from 'fflate';
import { expect } from 'vitest';
import { writeTree } from './invented-schemas';
import { folderWith, klarfil } from './run';

/** Unpacks an audit pack and runs one of its commands: from the `rows`, or from the `imported` files. */
export async function rebuild({ files }, which) {
  const folder = writeTree(folderWith(), files);
  const line = strFromU8(files['rebuild.txt'] ?? files['genskab.txt']).match(/^klarfil .*/gm)[which === 'rows' ? 0 : 1];
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const args = words.map((word, at) =>
    /^--(details|table|previous|answer|mapping|schemas|out)$/.test(words[at - 1])
      ? word.replace(/^([\w-]+=)?/, `$1${folder}/`)
      : word,
  );
  const { code, out, err } = await klarfil(...args.slice(1));
  expect(code, out + err).toBe(0);
  return readdirSync(args.at(-1)).map((name) => ({ name, bytes: readFileSync(join(args.at(-1), name)) }));
}

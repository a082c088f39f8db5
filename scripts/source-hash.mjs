// A fingerprint of all that a build is made from.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';

const folders = ['app', 'components', 'lib', 'public', 'scripts'];
const files = ['LICENSE', 'next.config.mjs', 'package.json', 'package-lock.json', 'tsconfig.json'];

export function sourceHash() {
  const paths = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => !path.endsWith('.test.ts') && statSync(path).isFile())
    .map((path) => path.replaceAll(sep, '/'));
  const hash = createHash('sha256').update(process.env.KLARFIL_BASE_PATH ?? '');
  for (const path of [...files, ...paths].sort()) hash.update(`\0${path}\0`).update(readFileSync(path));
  return hash.digest('hex').slice(0, 20);
}

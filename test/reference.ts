import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';

const folder = process.env.KLARFIL_REFERENCE_DIR;

/** Tests against other people's files, which are not part of the project. */
export function describeWithReference(name, tests) {
  if (folder) return describe(name, tests);
  console.warn(`Skipped, since KLARFIL_REFERENCE_DIR is not set: ${name}`);
  return describe.skip(`${name} (needs KLARFIL_REFERENCE_DIR)`, tests);
}

export const referencePath = (...parts) => join(folder ?? '', ...parts);
export const reference = (...parts) => readFileSync(referencePath(...parts));

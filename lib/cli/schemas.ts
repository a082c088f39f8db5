import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { InputFile } from '@/lib/core/authority-files/finished';
import { pickSchema, readGivenSchemas } from '@/lib/core/authority-files/schemas';
import type { Filing } from '@/lib/core/definition/filing';
import type { Known } from '@/lib/core/fields/table';
import type { Schema } from '@/lib/intake/xsd/schema';
import { mayHoldSchemas } from '@/lib/intake/xsd/schema-files';
import { t } from '@/lib/values/wording';
import { readBytes } from './disk';

export const schemasHelp = t(
  'XML-skemaer at validere mod: en zip-fil, en mappe eller en .xsd-fil; kan gentages',
  'XML schemas to validate against: a zip, a folder or an .xsd file; repeatable',
);

/** A link inside a folder is not followed, since it leads outside what was given. */
async function filesUnder(path: string, name: string): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const entry of await readdir(path, { withFileTypes: true })) {
    const [inner, innerName] = [join(path, entry.name), `${name}/${entry.name}`];
    if (entry.isDirectory()) files.push(...(await filesUnder(inner, innerName).catch(() => [])));
    else if (entry.isFile() && mayHoldSchemas(entry.name))
      files.push({ name: innerName, read: () => readBytes(inner) });
  }
  return files;
}

/** The files that `--schemas` stands for. Their names start at the given file or folder, and so hold no private path. */
export async function schemasAt(paths: readonly string[]): Promise<InputFile[]> {
  const filesAt = async (path: string) => {
    const name = basename(resolve(path));
    // Reading the path as a file gives the refusal that says what is wrong with it.
    const asFile = [{ name, read: () => readBytes(path) }];
    return stat(path)
      .then((found) => (found.isDirectory() ? filesUnder(path, name) : asFile))
      .catch(() => asFile);
  };
  return (await Promise.all(paths.map(filesAt))).flat();
}

/** A draft with no year gets none. It has an error of its own. */
export async function loadSchemas({ schemas: need }: Filing, paths: readonly string[], details: Known) {
  const year = need?.year(details);
  const schemas: Schema[] = [];
  if (need && year !== undefined && paths.length > 0)
    schemas.push(await pickSchema(await readGivenSchemas(await schemasAt(paths)), need, year));
  return schemas;
}

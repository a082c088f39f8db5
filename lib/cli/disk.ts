import { mkdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { refuseIfTooLarge } from '@/lib/intake/file-kind';
import { makeFile, type DeferredFile, type OutputFile } from '@/lib/output/file';
import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

const causes: Record<string, Wording> = {
  ENOENT: t('den findes ikke', 'it does not exist'),
  EISDIR: t('det er en mappe', 'it is a folder'),
  EACCES: t('der er ikke adgang', 'access is denied'),
  EPERM: t('der er ikke adgang', 'access is denied'),
  EBUSY: t('den er åben i et andet program', 'it is open in another program'),
  EEXIST: t('det er en fil, ikke en mappe', 'it is a file, not a folder'),
  ENOTDIR: t('en del af stien er ikke en mappe', 'part of the path is not a folder'),
  ENOSPC: t('disken er fuld', 'the disk is full'),
};

function causeOf(thrown: unknown): Wording {
  const { code } = thrown as NodeJS.ErrnoException;
  if (thrown instanceof Refusal || !code) throw thrown;
  return causes[code] ?? t(code, code);
}

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    refuseIfTooLarge((await stat(path)).size);
    return await readFile(path);
  } catch (thrown) {
    const cause = causeOf(thrown);
    throw new Refusal(
      'file.unreadable',
      t(`${path} kan ikke læses: ${cause.da}.`, `${path} cannot be read: ${cause.en}.`),
    );
  }
}

export const attachmentAt = async (name: string) => ({ name, bytes: await readBytes(name) });

export const fileAtPath = (name: string) => ({ name, read: () => readBytes(name) });

/** Returns the files' names. They hold CPR numbers, so only their owner may read them. */
export async function writeFiles(folder: string, files: readonly (OutputFile | DeferredFile)[]): Promise<string[]> {
  try {
    if (files.length > 0) await mkdir(folder, { recursive: true });
    for (const file of files) await writeFile(join(folder, file.name), (await makeFile(file)).bytes, { mode: 0o600 });
    return files.map(({ name }) => name);
  } catch (thrown) {
    const cause = causeOf(thrown);
    throw new Refusal(
      'file.unwritable',
      t(`Der kan ikke skrives i ${folder}: ${cause.da}.`, `Cannot write in ${folder}: ${cause.en}.`),
    );
  }
}

/** A template must not replace one that has been filled in. */
export async function refuseToOverwrite(folder: string, files: readonly OutputFile[]): Promise<void> {
  for (const { name, bytes } of files) {
    const path = join(folder, name);
    const present = await readFile(path).catch(() => undefined);
    if (present && !present.equals(bytes)) {
      throw new Refusal(
        'file.exists',
        t(
          `${path} findes allerede med andet indhold. Vælg en anden mappe.`,
          `${path} already exists with other contents. Choose another folder.`,
        ),
      );
    }
  }
}

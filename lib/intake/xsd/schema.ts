import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { normalisePath, type Reference, type SchemaFile, type SchemaFiles } from './schema-files';

/** The schema of one root element, with every file that it needs. */
export interface Schema {
  /** The zip, folder or files that it came in. */
  readonly name: string;
  readonly namespace: string;
  /** Of the files' contents, whatever they are named or packed in. */
  readonly sha256: string;
  /** The main file comes first. `targets` has the index of the file that each `schemaLocation` stands for. */
  readonly files: readonly (SchemaFile & { readonly targets: ReadonlyMap<string, number> })[];
}

const refusals = {
  address: (file: string, location: string) =>
    new Refusal(
      'schema.outside',
      t(
        `${file} henviser til ${location}, som ligger uden for det, du har valgt. Klarfil henter ikke noget. Brug et sæt skemaer, der kun henviser til hinanden.`,
        `${file} refers to ${location}, which is outside what you chose. Klarfil fetches nothing. Use a set of schemas that refer only to each other.`,
      ),
    ),
  missing: (file: string, location: string) =>
    new Refusal(
      'schema.outside',
      t(
        `${file} henviser til ${location}, som ikke er med i det, du har valgt. Vælg hele zip-filen eller hele mappen med skemaerne.`,
        `${file} refers to ${location}, which is not among what you chose. Choose the whole zip file or the whole folder of schemas.`,
      ),
    ),
  ambiguous: (root: string, one: string, other: string) =>
    new Refusal(
      'schema.ambiguous',
      t(
        `Der er to forskellige skemaer for ${root}: ${one} og ${other}. Vælg kun det sæt, der gælder.`,
        `There are two different schemas for ${root}: ${one} and ${other}. Choose only the set that applies.`,
      ),
    ),
};

const isAbsolute = (location: string) => /^(?:[a-z][a-z\d+.-]*:|[\\/])/i.test(location);

function unescaped(location: string): string {
  try {
    return decodeURIComponent(location);
  } catch {
    return location;
  }
}

/** Where a reference leads, and then beside the file itself, since loose files have lost their folders. */
function pathsOf(from: SchemaFile, { location }: Reference): string[] {
  if (isAbsolute(location)) return [];
  const path = unescaped(location);
  return [path, path.split(/[\\/]/).at(-1)].map((one) => normalisePath(`${from.name}/../${one}`).toLowerCase());
}

/** Case is ignored, as on Windows. Loose files of several years may share a name, so the namespace decides. */
function targetOf({ files }: SchemaFiles, from: SchemaFile, reference: Reference): SchemaFile | undefined {
  const [exact = [], beside = []] = pathsOf(from, reference).map((path) =>
    files.filter((file) => file !== from && file.name.length === path.length && file.name.toLowerCase() === path),
  );
  const named = exact.length > 0 ? exact : beside;
  return named.find(({ namespace }) => namespace === reference.namespace) ?? named[0];
}

function whyMissing({ unreadable }: SchemaFiles, from: SchemaFile, reference: Reference): Refusal {
  if (isAbsolute(reference.location)) return refusals.address(from.name, reference.location);
  const paths = pathsOf(from, reference);
  const [, refusal] = [...unreadable].find(([name]) => paths.includes(name.toLowerCase())) ?? [];
  return refusal ?? refusals.missing(from.name, reference.location);
}

/** A file may rely on types that only the file which includes it brings in. */
function mainFileOf(given: SchemaFiles, file: SchemaFile, below: readonly SchemaFile[] = []): SchemaFile {
  const [including, another] = given.files.filter((other) =>
    other.references.some((reference) => !reference.isImport && targetOf(given, other, reference) === file),
  );
  return including && !another && !below.includes(including) ? mainFileOf(given, including, [...below, file]) : file;
}

function schemaFrom(given: SchemaFiles, declaring: SchemaFile): Schema {
  const needed = [mainFileOf(given, declaring)];
  const files: Schema['files'][number][] = [];
  const hash = sha256.create();
  for (const file of needed) {
    const targets = new Map<string, number>();
    for (const reference of file.references) {
      const target = targetOf(given, file, reference);
      if (!target) throw whyMissing(given, file, reference);
      if (!needed.includes(target)) needed.push(target);
      targets.set(reference.location, needed.indexOf(target));
    }
    files.push({ ...file, targets });
    hash.update(file.bytes);
  }
  return { name: given.name, namespace: declaring.namespace, sha256: bytesToHex(hash.digest()), files };
}

/** The namespaces in which the given files declare that root element. */
export const namespacesOf = ({ files }: SchemaFiles, root: string): string[] => [
  ...new Set(files.filter(({ roots }) => roots.includes(root)).map(({ namespace }) => namespace)),
];

/** Undefined if there is none. It refuses a schema that needs a file which was not given, and two that differ. */
export function findSchema(
  given: SchemaFiles,
  root: string,
  isWanted: (namespace: string) => boolean,
): Schema | undefined {
  const [schema, ...others] = given.files
    .filter(({ roots, namespace }) => roots.includes(root) && isWanted(namespace))
    .map((file) => schemaFrom(given, file));
  const other = others.find((one) => one.sha256 !== schema?.sha256);
  if (other) throw refusals.ambiguous(root, schema?.files[0]?.name ?? '', other.files[0]?.name ?? '');
  return schema;
}

/** Names a schema so that it can be told from another edition. */
export const schemaLabel = ({ name, namespace, sha256: checksum }: Schema): string =>
  `"${name}" (${namespace && `${namespace}, `}SHA-256 ${checksum.slice(0, 12)})`;

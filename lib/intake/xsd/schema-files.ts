import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { readXml } from '@/lib/intake/xml';
import { filesInZip } from '@/lib/intake/zip';

const XSD = 'http://www.w3.org/2001/XMLSchema';

export interface NamedBytes {
  /** A path, with `/` between its parts. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Reference {
  readonly location: string;
  /** The namespace that the other file is expected to have. */
  readonly namespace: string;
  readonly isImport: boolean;
}

export interface SchemaFile extends NamedBytes {
  readonly namespace: string;
  /** Its global elements, each of which can be the root of a document. */
  readonly roots: readonly string[];
  readonly references: readonly Reference[];
}

/** All that the user gave, which may hold the schemas of several formats. */
export interface SchemaFiles {
  /** The zip, folder or files, as the user knows them. */
  readonly name: string;
  readonly files: readonly SchemaFile[];
  /** Why a file could not be read. That matters only if a schema needs the file. */
  readonly unreadable: ReadonlyMap<string, Refusal>;
}

/** The files to take from a folder or a zip. A Mac adds hidden files with the same extension. */
export const mayHoldSchemas = (path: string): boolean => /(?:^|\/)[^./][^/]*\.(?:xsd|zip)$/i.test(path);

/** Resolves `.` and `..`. What climbs above the top keeps its `..`, and so names no given file. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** A zip counts as a folder, also inside another zip. */
function unpacked({ name, bytes }: NamedBytes, depth = 2): NamedBytes[] {
  const inside = depth > 0 ? filesInZip(bytes) : undefined;
  if (!inside) return [{ name, bytes }];
  return inside
    .map(([path, contents]) => ({ name: `${name}/${normalisePath(path).replaceAll('../', '')}`, bytes: contents }))
    .filter((file) => mayHoldSchemas(file.name))
    .flatMap((file) => unpacked(file, depth - 1));
}

export const isZipOfSchemas = (file: NamedBytes): boolean =>
  unpacked(file).some(({ name }) => name !== file.name && /\.xsd$/i.test(name));

function readSchemaFile({ name, bytes }: NamedBytes): SchemaFile {
  const { root } = readXml(bytes);
  if (root.name !== 'schema' || root.namespace !== XSD)
    throw new Refusal('schema.unreadable', t(`Roden er ${root.name}.`, `Its root is ${root.name}.`));
  const namespace = root.attributes.targetNamespace ?? '';
  return {
    name,
    bytes,
    namespace,
    roots: root.children.flatMap((child) => (child.name === 'element' && child.attributes.name) || []),
    references: root.children.flatMap(({ name: kind, attributes }) => {
      const [location, isImport] = [attributes.schemaLocation, kind === 'import'];
      return location ? { location, isImport, namespace: isImport ? (attributes.namespace ?? '') : namespace } : [];
    }),
  };
}

function nameOf(given: readonly NamedBytes[]): string {
  const tops = [...new Set(given.map(({ name }) => name.split('/')[0]))].sort();
  return tops.slice(0, 4).join(', ') + (tops.length > 4 ? ' …' : '');
}

/** Reads schemas given as zips, as the files of a folder, or loose. */
export function readSchemaFiles(given: readonly NamedBytes[]): SchemaFiles {
  const files: SchemaFile[] = [];
  const unreadable = new Map<string, Refusal>();
  for (const file of given.flatMap(({ name, bytes }) => unpacked({ name: normalisePath(name), bytes }))) {
    try {
      files.push(readSchemaFile(file));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const { da, en } = thrown.problem.message;
      const message = t(
        `${file.name} kan ikke læses som et XML-skema. ${da}`,
        `${file.name} cannot be read as an XML schema. ${en}`,
      );
      if (/\.xsd$/i.test(file.name)) unreadable.set(file.name, new Refusal('schema.unreadable', message));
    }
  }
  if (files.length > 0) return { name: nameOf(given), files, unreadable };
  throw (
    [...unreadable.values()][0] ??
    new Refusal(
      'schema.none',
      t(
        'Der er ingen XML-skemaer i det, du har valgt. Vælg en zip-fil eller en mappe med .xsd-filer.',
        'There are no XML schemas in what you chose. Choose a zip file or a folder with .xsd files.',
      ),
    )
  );
}

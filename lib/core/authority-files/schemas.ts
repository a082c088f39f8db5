import type { Filing } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { SchemaNeed } from '@/lib/core/definition/schema-need';
import type { Known } from '@/lib/core/fields/table';
import { findSchema, namespacesOf, type Schema } from '@/lib/intake/xsd/schema';
import { readSchemaFiles, type SchemaFiles } from '@/lib/intake/xsd/schema-files';
import { assertUsable } from '@/lib/intake/xsd/validate';
import { zipFile } from '@/lib/output/zip';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { InputFile } from './finished';

// The XML schemas that a user brings.

export async function readGivenSchemas(given: readonly InputFile[]): Promise<SchemaFiles> {
  const files = [];
  for (const one of given) files.push({ name: one.name, bytes: await one.read() });
  return readSchemaFiles(files);
}

/** Why the given files have no schema for that root. `namespace` is that of a finished file. */
export function noSchemaFor(given: SchemaFiles, root: string, namespace?: string): Refusal {
  const namespaces = namespacesOf(given, root).map((one) => `"${one}"`);
  if (namespaces.length > 0) {
    return new Refusal(
      'schema.other-namespace',
      t(
        `${given.name} har kun et skema for ${root} i navnerummet ${namespaces.join(', ')}${namespace === undefined ? '' : `, men filen bruger "${namespace}"`}. Vælg skemaerne for det rigtige år og format.`,
        `${given.name} has a schema for ${root} only in the namespace ${namespaces.join(', ')}${namespace === undefined ? '' : `, but the file uses "${namespace}"`}. Choose the schemas for the right year and format.`,
      ),
    );
  }
  return (
    [...given.unreadable.values()][0] ??
    new Refusal(
      'schema.other-system',
      t(
        `${given.name} har ikke noget skema for ${root}. Skemaerne er til et andet system, eller hovedfilen mangler.`,
        `${given.name} has no schema for ${root}. The schemas are for another system, or the main file is missing.`,
      ),
    )
  );
}

function otherYear({ name }: SchemaFiles, years: readonly number[], year: number): Refusal {
  const list = (language: string) => new Intl.ListFormat(language).format(years.map(String).sort());
  return new Refusal(
    'schema.other-year',
    t(
      `Skemaerne i ${name} er for ${list('da')}, men indberetningen er for ${year}. Vælg skemaerne for ${year}.`,
      `The schemas in ${name} are for ${list('en')}, but the report is for ${year}. Choose the schemas for ${year}.`,
    ),
  );
}

/** A filing's schema for one year, or a `Refusal` that says why the given files have none. */
export async function pickSchema(given: SchemaFiles, need: SchemaNeed, year: number): Promise<Schema> {
  const schema = findSchema(given, need.root, (namespace) => need.yearOfNamespace(namespace) === year);
  if (!schema) {
    const years = namespacesOf(given, need.root).flatMap((namespace) => need.yearOfNamespace(namespace) ?? []);
    throw years.length > 0 ? otherYear(given, years, year) : noSchemaFor(given, need.root);
  }
  await assertUsable(schema);
  return schema;
}

export function schemaForYear({ schemas: need }: Filing, schemas: readonly Schema[], details: Known) {
  const year = need?.year(details);
  return year === undefined ? undefined : schemas.find(({ namespace }) => need?.yearOfNamespace(namespace) === year);
}

/** A schema's own files as a zip, which can be given as schemas again. */
export function packSchema({ files }: Schema): Uint8Array<ArrayBuffer> {
  const entries = files.map(({ name, bytes }) => ({ name, type: 'application/xml', bytes: new Uint8Array(bytes) }));
  return zipFile('', entries, new Date(0)).bytes;
}

export const unpackSchema = ({ name, root, bytes }: Attachment & { root: string }): Schema | undefined =>
  findSchema({ ...readSchemaFiles([{ name: 'schemas.zip', bytes }]), name }, root, () => true);

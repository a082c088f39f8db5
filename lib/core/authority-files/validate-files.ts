import type { XmlFile } from '@/lib/core/definition/finished-file';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { findSchema, schemaLabel, type Schema } from '@/lib/intake/xsd/schema';
import type { SchemaFiles } from '@/lib/intake/xsd/schema-files';
import { validate } from '@/lib/intake/xsd/validate';
import { Refusal, type Problem } from '@/lib/values/problem';
import { counted, t } from '@/lib/values/wording';
import { noSchemaFor } from './schemas';

function usedNote(schema: Schema, count: number): Problem {
  const [files, label] = [counted(count, t('fil', 'file'), t('filer', 'files')), schemaLabel(schema)];
  const message = t(`${files.da} er valideret mod ${label}.`, `${files.en} validated against ${label}.`);
  return { code: 'schema.used', severity: 'note', message };
}

async function validateAlike(files: Group<XmlFile>, given: SchemaFiles): Promise<Finding[]> {
  const { name: root, namespace } = files[0].xml.root;
  const schema = findSchema(given, root, (one) => one === namespace);
  if (!schema) throw noSchemaFor(given, root, namespace);
  const results = await validate(
    schema,
    files.map(({ bytes }) => bytes),
  );
  const errors = files.flatMap(({ name }, index) =>
    (results[index] ?? []).map(({ line, element, value, message }): Finding => {
      const place = { table: name, row: line, key: element, value };
      const position = { table: name, row: line, column: element ?? null, value: value ?? null };
      return { code: 'schema.invalid', severity: 'error', message, place, ...position };
    }),
  );
  return [...errors, unplacedFinding(usedNote(schema, files.length))];
}

/** Validates each finished file against the given schema for its root. A file that has none is refused. */
export async function validateFiles(files: readonly XmlFile[], given: SchemaFiles) {
  let findings: Finding[] = [];
  const refusals: Finding[] = [];
  for (const alike of groupBy(files, ({ xml: { root } }) => `${root.namespace} ${root.name}`).values()) {
    try {
      findings = findings.concat(await validateAlike(alike, given));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusals.push(unplacedFinding(thrown.problem, alike[0].name));
    }
  }
  return { findings, refusals };
}

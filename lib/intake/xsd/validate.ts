import { decodeXml } from '@/lib/intake/xml-encoding';
import { loadFailure } from '@/lib/values/load-failure';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Schema } from './schema';
import { violationOf, type Violation } from './violation';

/**
 * Each batch starts the validator and compiles the schema again. Between two, the work can be cancelled. The file names
 * go on the validator's stack of 64 kB, so a batch cannot be much larger.
 */
const [filesPerBatch, bytesPerBatch] = [1000, 20_000_000];

/** 2 GB. A page is taken only when it is needed. */
const maxMemoryPages = 32_768;

/** The validator knows few encodings, so it gets text. Every line keeps its number. */
const textOf = (bytes: Uint8Array) =>
  decodeXml(bytes).text.replace(/^(<\?xml[^>]*\sencoding\s*=\s*["'])[^"']*/, '$1UTF-8');

/** The validator sees only these files, under plain names, so no reference can lead anywhere else. */
const inputsOf = ({ files }: Schema) =>
  files.map(({ bytes, targets }, index) => ({
    fileName: `${index}.xsd`,
    contents: textOf(bytes).replace(/(?<=\sschemaLocation\s*=\s*)(["'])(.*?)\1/g, (whole, _, location: string) => {
      const target = targets.get(location.replaceAll('&amp;', '&'));
      return target === undefined ? whole : `"${target}.xsd"`;
    }),
  }));

const SCHEMA_DOES_NOT_COMPILE = 5;

function whyNotRun(thrown: unknown, { files }: Schema): Refusal {
  const { code, message = '' } = thrown as { code?: number; message?: string };
  if (code === SCHEMA_DOES_NOT_COMPILE) {
    const [, index = 0, line, cause = message.trim()] = /^(\d+)\.xsd:(\d+):.*? error : (.*)/m.exec(message) ?? [];
    const file = `${files[Number(index)]?.name}${line ? `:${line}` : ''}`;
    return new Refusal(
      'schema.unusable',
      t(
        `Skemaerne kan ikke bruges, for ${file} er ikke gyldig XML Schema 1.0. Hent dem igen. Årsag: ${cause}`,
        `The schemas cannot be used, since ${file} is not valid XML Schema 1.0. Fetch them again. Cause: ${cause}`,
      ),
    );
  }
  const cause = message.trim().split('\n').at(-1);
  return new Refusal(
    'schema.validator-failed',
    cause
      ? t(`Valideringen kunne ikke gennemføres. Årsag: ${cause}`, `The validation could not be run. Cause: ${cause}`)
      : loadFailure,
  );
}

async function validateBatch(schema: Schema, documents: readonly Uint8Array[]): Promise<Violation[][]> {
  const { validateXML } = await import('xmllint-wasm');
  const inputs = inputsOf(schema);
  const xml = documents.map((bytes, index) => ({ fileName: `${index}.xml`, contents: textOf(bytes) }));
  const { valid, rawOutput } = await validateXML({
    xml,
    schema: inputs.slice(0, 1),
    preload: inputs.slice(1),
    maxMemoryPages,
  }).catch((thrown: unknown) => {
    throw whyNotRun(thrown, schema);
  });

  const violations = documents.map((): Violation[] => []);
  if (valid) return violations;
  // A message quotes the value, which may span lines.
  const messages = rawOutput.split(/^(?=\d+\.xml[: ])/m);
  for (const message of messages) {
    const [, index, line, text] = /^(\d+)\.xml:(\d+):.*? error : (.*)/s.exec(message) ?? [];
    if (text) violations[Number(index)]?.push(violationOf(Number(line), text.trim()));
  }
  // Only the validator's own word counts as a pass.
  const passed = new Set(messages.map((message) => /^(\d+)\.xml validates/.exec(message)?.[1]));
  return violations.map((found, index) =>
    found.length > 0 || passed.has(String(index)) ? found : [violationOf(1, 'The file fails to validate.')],
  );
}

/** For each document, what the schema has against it. libxml2 does the work, in a worker that is loaded on demand. */
export async function validate(
  schema: Schema,
  documents: readonly Uint8Array[],
  reportProgress?: (done: number) => Promise<void>,
): Promise<Violation[][]> {
  const results: Violation[][] = [];
  while (results.length < documents.length) {
    let size = 0;
    const batch = documents
      .slice(results.length, results.length + filesPerBatch)
      .filter(({ length }, index) => (size += length) < bytesPerBatch || index === 0);
    results.push(...(await validateBatch(schema, batch)));
    await reportProgress?.(results.length / documents.length);
  }
  return results;
}

/** Throws a `Refusal` unless the validator can compile the schema. */
export const assertUsable = async (schema: Schema): Promise<void> =>
  void (await validate(schema, [new TextEncoder().encode('<trial/>')]));

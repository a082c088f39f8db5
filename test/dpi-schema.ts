import { validateXML } from 'xmllint-wasm';
import { reference } from './reference';

const schemaFile = (fileName) => ({ fileName, contents: reference('dpi/xsd', fileName).toString() });

/** For each document, what the OECD's own schema has against it. */
export async function schemaErrors(documents) {
  const { rawOutput } = await validateXML({
    xml: documents.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    schema: schemaFile('DPIXML_v1.0.xsd'),
    preload: ['isodpitypes_v1.0.xsd', 'oecddpitypes_v1.0.xsd'].map(schemaFile),
    maxMemoryPages: 8192,
  });
  const lines = rawOutput.split('\n');
  return documents.map((_, index) =>
    lines.includes(`${index}.xml validates`)
      ? []
      : ['invalid', ...lines.filter((line) => line.startsWith(`${index}.xml:`))],
  );
}

// What Klarfil is held against: papaparse only parsing a sheet, or xmllint only checking the schema.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const [kind, file] = process.argv.slice(2);
const contents = readFileSync(file, 'utf8');

if (kind === 'parse') {
  const { default: Papa } = await import('papaparse');
  Papa.parse(contents, { delimiter: ';' });
} else {
  const { validateXML, memoryPages } = await import('xmllint-wasm');
  const [schema, ...preload] = ['DPIXML', 'isodpitypes', 'oecddpitypes']
    .map((name) => `${name}_v1.0.xsd`)
    .map((fileName) => ({
      fileName,
      contents: readFileSync(join(process.env.KLARFIL_REFERENCE_DIR, 'dpi/xsd', fileName), 'utf8'),
    }));
  const { valid } = await validateXML({
    xml: { fileName: 'report.xml', contents },
    schema,
    preload,
    maxMemoryPages: memoryPages.GiB,
  });
  process.exitCode = valid ? 0 : 1;
}

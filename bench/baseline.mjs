// What Klarfil is held against: papaparse only parsing a sheet, SheetJS only reading a workbook, or xmllint only
// checking the schema.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const [kind, ...files] = process.argv.slice(2);
const texts = kind === 'sheetjs' ? [] : files.map((file) => readFileSync(file, 'utf8'));

if (kind === 'parse') {
  const { default: Papa } = await import('papaparse');
  Papa.parse(texts[0], { delimiter: ';' });
} else if (kind === 'sheetjs') {
  const { read } = await import('@e965/xlsx');
  read(readFileSync(files[0]));
} else {
  const { validateXML, memoryPages } = await import('xmllint-wasm');
  const [schema, ...preload] = ['DPIXML', 'isodpitypes', 'oecddpitypes']
    .map((name) => `${name}_v1.0.xsd`)
    .map((fileName) => ({
      fileName,
      contents: readFileSync(join(process.env.KLARFIL_REFERENCE_DIR, 'dpi/xsd', fileName), 'utf8'),
    }));
  const { valid } = await validateXML({
    xml: texts.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    schema,
    preload,
    maxMemoryPages: memoryPages.GiB,
  });
  process.exitCode = valid ? 0 : 1;
}

import type { Steps } from '@/lib/intake/steps';
import type { Archive } from './archive';
import { OdsStyles } from './ods-styles';
import { OdsTables } from './ods-tables';
import { passwordProtected } from './refusals';
import type { Workbook } from './sheet-builder';
import type { XmlHandler } from './xml-stream';

const manifest = 'META-INF/manifest.xml';

export const isOds = (archive: Archive): boolean => archive.has('content.xml');

export function* readOds(archive: Archive): Steps<Workbook> {
  // The manifest is searched and not parsed, since OpenOffice gives it a DOCTYPE.
  if (archive.has(manifest) && archive.text(manifest).includes('encryption-data')) throw passwordProtected();

  const styles = new OdsStyles();
  if (archive.has('styles.xml')) yield* archive.parse('styles.xml', styles);

  // The content has styles of its own, and then the body.
  const tables = new OdsTables(styles);
  let section: Required<XmlHandler> = styles;
  yield* archive.parse('content.xml', {
    open(name, attributes, parent) {
      if (name === 'body') section = tables;
      return section.open(name, attributes, parent);
    },
    text: (text, element) => section.text(text, element),
    close: (name) => section.close(name),
  });
  if (tables.sheets.length === 0) throw new Error('The document has no sheets');
  return { sheets: tables.sheets, title: yield* archive.title('meta.xml') };
}

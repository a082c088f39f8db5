import type { Steps } from '@/lib/intake/steps';
import { unpack, verifyEntries } from '@/lib/intake/zip';
import type { ZipEntry } from '@/lib/intake/zip-index';
import type { Archive } from './archive';
import { OdsStyles } from './ods-styles';
import { OdsTables } from './ods-tables';
import { passwordProtected } from './refusals';
import type { Workbook } from './sheet-builder';
import type { XmlHandler } from './xml-stream';

export const isOds = (archive: Archive): boolean => archive.has('content.xml');

/** Call it before the whole zip is verified, as encrypted parts may fail their checksums. */
export function refuseIfLockedOds(entries: readonly ZipEntry[]): void {
  const manifest = entries.find(({ name }) => name === 'META-INF/manifest.xml');
  if (!manifest) return;
  Array.from(verifyEntries([manifest]));
  // The manifest is searched and not parsed, since OpenOffice gives it a DOCTYPE.
  if (new TextDecoder().decode(unpack(manifest)).includes('encryption-data')) throw passwordProtected();
}

export function* readOds(archive: Archive): Steps<Workbook> {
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

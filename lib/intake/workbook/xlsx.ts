import type { Steps } from '@/lib/intake/steps';
import type { Archive } from './archive';
import { unescaped } from './cell-text';
import { numberFormats } from './number-format';
import { SheetBuilder, type Workbook } from './sheet-builder';
import { readSharedStrings } from './xlsx-strings';
import { readFormatCodes } from './xlsx-styles';
import { readWorksheet } from './xlsx-worksheet';
import { isTrue, withoutPrefixes } from './xml-stream';

interface Relationship {
  readonly id: string;
  /** The last word of its URI, which is the same in strict OOXML. */
  readonly type: string;
  readonly path: string;
}

const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1);

/** The parts that a part refers to. Those of the package itself are under the empty path. */
function* readRelationships(archive: Archive, part: string): Steps<Relationship[]> {
  const folder = folderOf(part);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const found: Relationship[] = [];
  if (!archive.has(list)) return found;
  yield* archive.parse(list, {
    open(name, { Id: id = '', Type: uri = '', Target: target = '', TargetMode: mode }) {
      if (name !== 'Relationship' || mode === 'External') return;
      const encoded = new URL(target, `file:///${folder}`).pathname.slice(1);
      const path = archive.has(encoded) ? encoded : decodeURIComponent(encoded);
      found.push({ id, type: uri.slice(uri.lastIndexOf('/') + 1), path });
    },
  });
  return found;
}

const pathOf = (relationships: readonly Relationship[], wanted: string) =>
  relationships.find(({ type }) => type === wanted)?.path;

function* readSheetList(archive: Archive, path: string) {
  const list = { from1904: false, sheets: [] as { id: string; name: string; isHidden: boolean }[] };
  yield* archive.parse(path, {
    open(element, attributes, parent) {
      if (element === 'workbookPr' && parent === 'workbook') list.from1904 = isTrue(attributes.date1904);
      if (element !== 'sheet' || parent !== 'sheets') return;
      const { id = '', name = '', state } = withoutPrefixes(attributes);
      list.sheets.push({ id, name: unescaped(name), isHidden: state === 'hidden' || state === 'veryHidden' });
    },
  });
  if (list.sheets.length === 0) throw new Error('The workbook has no sheets');
  return list;
}

/** Reads xlsx and xlsm. It gives undefined for a zip whose main part is not XML, such as xlsb. */
export function* readXlsx(archive: Archive): Steps<Workbook | undefined> {
  const ofPackage = yield* readRelationships(archive, '');
  const main = pathOf(ofPackage, 'officeDocument') ?? 'xl/workbook.xml';
  if (main.endsWith('.bin') || !archive.has(main)) return undefined;

  const { from1904, sheets: listed } = yield* readSheetList(archive, main);
  const parts = yield* readRelationships(archive, main);
  const stringsPath = pathOf(parts, 'sharedStrings') ?? `${folderOf(main)}sharedStrings.xml`;
  const stylesPath = pathOf(parts, 'styles') ?? `${folderOf(main)}styles.xml`;
  const strings = archive.has(stringsPath) ? yield* readSharedStrings(archive, stringsPath) : [];
  // Without the styles that a workbook refers to, its dates would pass for numbers.
  const hasStyles = pathOf(parts, 'styles') !== undefined || archive.has(stylesPath);
  const codes = hasStyles ? yield* readFormatCodes(archive, stylesPath) : [];
  const formatOf = numberFormats(from1904);
  const lookups = { strings, formats: codes.map(formatOf), general: formatOf('General'), from1904 };

  const sheets = [];
  for (const { id, name, isHidden } of listed) {
    const part = parts.find((one) => one.id === id);
    // A macro module is listed as a hidden sheet with no part.
    if (!part && (id || !isHidden)) throw new Error('A sheet has no part');
    const hasCells = part && part.type !== 'chartsheet';
    const cells = hasCells ? yield* readWorksheet(archive, part.path, lookups) : new SheetBuilder();
    sheets.push({ name, isHidden, cells });
  }
  return { sheets, title: yield* archive.title(pathOf(ofPackage, 'core-properties') ?? 'docProps/core.xml') };
}

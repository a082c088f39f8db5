import type { Language } from '@/lib/values/wording';
import type { OutputFile } from './file';
import { mainNamespace, styles } from './workbook-styles';
import { splitToExcelLimits, worksheetFile, type WorkbookSheet } from './worksheet';
import { recordFile, type Element } from './xml-text';
import { zipFile } from './zip';

// Written here, since the library that reads workbooks cannot write fills or drop-downs, and those that can are large.

const schemas = 'http://schemas.openxmlformats.org';
const relation = `${schemas}/officeDocument/2006/relationships`;
const typeOf = (part: string) => `application/vnd.openxmlformats-officedocument.spreadsheetml.${part}+xml`;

const relations = (targets: readonly (readonly [type: string, target: string])[]): Element => [
  'Relationships',
  targets.map(([Type, Target], index) => ['Relationship', '', { Id: `rId${index + 1}`, Type, Target }]),
  { xmlns: `${schemas}/package/2006/relationships` },
];

/** Every cell is text, so none runs as a formula. The document's title records the number convention for import. */
export function workbookFile(name: string, given: readonly WorkbookSheet[], convention: Language): OutputFile {
  const sheets = given.flatMap(splitToExcelLimits);
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const override = (PartName: string, ContentType: string): Element => ['Override', '', { PartName, ContentType }];
  const types: Element[] = [
    ['Default', '', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }],
    override('/docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml'),
    override('/xl/workbook.xml', typeOf('sheet.main')),
    override('/xl/styles.xml', typeOf('styles')),
    ...paths.map((path) => override(`/xl/${path}`, typeOf('worksheet'))),
  ];
  const listed = sheets.map(({ name: title, isHidden }, index): Element => [
    'sheet',
    '',
    { name: title, sheetId: String(index + 1), state: isHidden ? 'hidden' : undefined, 'r:id': `rId${index + 1}` },
  ]);
  const parts: Record<string, Element> = {
    '[Content_Types].xml': ['Types', types, { xmlns: `${schemas}/package/2006/content-types` }],
    '_rels/.rels': relations([
      [`${relation}/officeDocument`, 'xl/workbook.xml'],
      [`${schemas}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    'docProps/core.xml': [
      'cp:coreProperties',
      [['dc:title', `Klarfil ${convention}`]],
      {
        'xmlns:cp': `${schemas}/package/2006/metadata/core-properties`,
        'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      },
    ],
    'xl/workbook.xml': ['workbook', [['sheets', listed]], { xmlns: mainNamespace, 'xmlns:r': relation }],
    'xl/_rels/workbook.xml.rels': relations([
      ...paths.map((path) => [`${relation}/worksheet`, path] as const),
      [`${relation}/styles`, 'styles.xml'],
    ]),
    'xl/styles.xml': styles,
  };
  const files = [
    ...Object.entries(parts).map(([path, root]) => recordFile(path, root)),
    ...sheets.map((sheet, index) => worksheetFile(`xl/${paths[index]}`, sheet)),
  ];
  // A fixed time makes the output reproducible.
  return {
    ...zipFile(name, files, new Date('2026-01-01T12:00:00Z')),
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  };
}

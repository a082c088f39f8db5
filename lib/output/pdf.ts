import type { Content, CustomTableLayout, TableCell, TDocumentDefinitions } from 'pdfmake/interfaces';
import { danishTime, dayFirstTime } from '@/lib/values/calendar';
import { printable } from '@/lib/values/printable';
import { t, type Language } from '@/lib/values/wording';
import type { DeferredFile } from './file';

export interface PdfTable {
  /** Each column's share of the page's width. They are fixed, so that a long word wraps and cannot push a column out. */
  readonly columns: readonly { readonly title?: string; readonly share: number; readonly isFigure?: boolean }[];
  readonly rows: readonly (readonly string[])[];
  readonly total?: readonly string[];
  /** Heading and help are rows of the table, so that no page break separates them from it. */
  readonly heading?: string;
  readonly help?: string;
  /** Smaller type, for a table that must fit on one page. */
  readonly isDense?: boolean;
}

export type PdfBlock = { readonly title: string; readonly under?: string } | { readonly paragraph: string } | PdfTable;

export interface PdfDocument {
  /** For the document's properties, so it holds no personal data. */
  readonly title: string;
  /** Whom the document is from, at the top left of every page. Klarfil unless given. */
  readonly sender?: string;
  /** The client and the period, at the top of every page. */
  readonly subject: string;
  /** A short sentence at the foot of every page. */
  readonly footnote?: string;
  readonly language: Language;
  readonly now: Date;
  /** Each starts on a new page. */
  readonly parts: readonly (readonly PdfBlock[])[];
}

const margin = 42;
const textWidth = 595 - 2 * margin;
const [padding, rowPadding] = [4, 2.5];
const [brand, muted] = ['#0b4f4a', '#555555'];

const tableLayout: CustomTableLayout = {
  vLineWidth: () => 0,
  hLineColor: () => '#c8c8c8',
  paddingLeft: () => padding,
  paddingRight: () => padding,
  paddingTop: () => rowPadding,
  paddingBottom: () => rowPadding,
};

/** Several rows as one, which no page break can split. It keeps a total with the row above it. */
const keptTogether = (body: TableCell[][], widths: number[]): TableCell[] => [
  {
    colSpan: widths.length,
    margin: [-padding, -rowPadding],
    layout: { ...tableLayout, hLineWidth: (index) => (index > 0 && index < body.length ? 0.5 : 0) },
    table: { widths, body },
  },
  ...widths.slice(1).map(() => ''),
];

function tableOf({ columns, rows, total, heading, help, isDense }: PdfTable): Content {
  const shares = columns.reduce((sum, { share }) => sum + share, 0);
  const line = (cells: readonly string[], style: object = {}): TableCell[] =>
    columns.map(({ isFigure }, index) => ({
      text: printable(cells[index] ?? ''),
      alignment: isFigure ? 'right' : 'left',
      ...style,
    }));
  const titles = columns.map(({ title = '' }) => title);
  const header = titles.some(Boolean) ? [line(titles, { bold: true, fillColor: '#f0f0f0' })] : [];
  const spanningRow = (text: string | undefined, style: object): TableCell[][] =>
    text
      ? [
          [
            { text: printable(text), colSpan: columns.length, border: [false, false, false, false], ...style },
            ...columns.slice(1).map((): TableCell => ({ text: '', border: [false, false, false, false] })),
          ],
        ]
      : [];
  const top = [
    ...spanningRow(heading, { bold: true, fontSize: 11, margin: [-padding, 6, 0, 0] }),
    ...spanningRow(help, { color: muted, marginLeft: -padding }),
    ...header,
  ];
  const widths = columns.map(({ share }) => (textWidth * share) / shares - 2 * padding);
  const body = rows.map((cells) => line(cells));
  if (total) body.push(keptTogether([...body.splice(-1), line(total, { bold: true })], widths));
  return {
    // pdfmake draws the top line over the columns that a heading spans, whatever its border.
    layout: { ...tableLayout, hLineWidth: (index) => (index === 0 && (heading || help) ? 0 : 0.5) },
    fontSize: isDense ? 6.5 : undefined,
    margin: [0, 0, 0, 6],
    table: {
      headerRows: top.length,
      keepWithHeaderRows: top.length > 0 ? 1 : 0,
      dontBreakRows: true,
      widths,
      body: [...top, ...body],
    },
  };
}

function contentOf(block: PdfBlock): Content {
  if ('rows' in block) return tableOf(block);
  if ('paragraph' in block) return { text: printable(block.paragraph), color: muted, margin: [0, 0, 0, 6] };
  return [
    { text: printable(block.title), bold: true, fontSize: 15 },
    { text: printable(block.under ?? ''), color: muted, margin: [0, 2, 0, 8] },
  ];
}

/** The longest sender that is sure to fit in the page's header. */
const longestSender = 36;

function definitionOf(document: PdfDocument): TDocumentDefinitions {
  const { title, sender = 'Klarfil', subject, footnote = '', language, now, parts } = document;
  const senderWidth = document.sender ? textWidth * 0.6 : 60;
  const shownSender = sender.length > longestSender ? `${sender.slice(0, longestSender)}…` : sender;
  const made = dayFirstTime(danishTime(now)).slice(0, 16);
  const origin = t(
    `Lavet med Klarfil ${made}. Ikke udstedt af en myndighed.`,
    `Made with Klarfil ${made}. Not issued by an authority.`,
  );
  return {
    info: { title, creator: 'Klarfil', producer: 'Klarfil', creationDate: now },
    language,
    pageSize: 'A4',
    pageMargins: [margin, 54, margin, 46],
    // A ligature such as "fi" would be lost to whoever copies or searches the text.
    defaultStyle: { fontSize: 9, fontFeatures: { liga: false } as never },
    header: () => ({
      columns: [
        { text: printable(shownSender), bold: true, fontSize: 12, color: brand, width: senderWidth },
        {
          text: printable(subject),
          width: textWidth - senderWidth,
          alignment: 'right',
          fontSize: 8,
          color: muted,
          marginTop: 3,
        },
      ],
      margin: [margin, 28, margin, 0],
    }),
    footer: (page, pages) => ({
      columns: [`${origin[language]} ${footnote}`, { text: `${page} / ${pages}`, alignment: 'right', width: 60 }],
      fontSize: 8,
      color: muted,
      margin: [margin, 12, margin, 0],
    }),
    content: parts.map((blocks, index) => ({
      stack: blocks.map(contentOf),
      pageBreak: index > 0 ? 'before' : undefined,
    })),
  };
}

/** The browser build serves the command line too: it reads no files, and so can be bundled. */
async function loadLibrary() {
  const [{ default: library }, { default: fonts }] = await Promise.all([
    import('pdfmake/build/pdfmake'),
    import('pdfmake/build/vfs_fonts'),
  ]);
  library.addVirtualFileSystem(fonts);
  library.setUrlAccessPolicy(() => false);
  return library;
}

let library: ReturnType<typeof loadLibrary> | undefined;

/** Neither the document nor the PDF library is touched until the bytes are asked for. */
export const pdfFile = (name: string, document: () => PdfDocument): DeferredFile => ({
  name,
  type: 'application/pdf',
  make: async () =>
    new Uint8Array(await (await (library ??= loadLibrary())).createPdf(definitionOf(document())).getBuffer()),
});

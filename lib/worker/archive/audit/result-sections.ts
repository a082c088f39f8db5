import { notCheckedText } from '@/lib/core/definition/not-checked';
import { listBlock } from '@/lib/core/results/findings-report';
import { amountInWords, type KeyFigure } from '@/lib/core/results/headline';
import { findingTables } from '@/lib/core/results/pdf-findings';
import { pdfTableOf } from '@/lib/core/results/pdf-summary';
import { summaryText } from '@/lib/core/results/summary';
import { type PdfBlock } from '@/lib/output/pdf';
import { formatNumber } from '@/lib/values/number';
import { rowCount, sayIn, t, type Language } from '@/lib/values/wording';
import type { Basis } from '@/lib/worker/archive/basis';
import { names } from './layout';
import { note, shortened, type Section } from './section';

// What the build came to.

function summaryTable(summary: Basis['summaries'][number], language: Language): PdfBlock {
  const { columns, rows, count } = summary;
  const widthOf = (at: number) =>
    Math.max(...[columns, ...rows, summary.total ?? []].map((row) => summaryText(row[at] ?? '', language).length));
  const table = pdfTableOf(
    summary,
    language,
    columns.map((_, at) => Math.min(widthOf(at), 40) + 4),
  );
  const cut = t(
    `Her står de første ${rows.length} af ${rowCount(count).da}.`,
    `These are the first ${rows.length} of ${rowCount(count).en}.`,
  );
  const help = [table.help, count > rows.length && cut[language]].filter(Boolean).join(' ');
  return { ...table, rows: table.rows.map((row) => row.map(shortened)), help, isDense: columns.length > 6 };
}

export const figures: Section = ({ download, grounds }, language) => {
  const say = sayIn(language);
  const heading = say('Hovedtal', 'Key figures');
  const all: readonly KeyFigure[] = grounds?.basis.figures ?? [download.keyFigure ?? []].flat();
  if (all.length === 0)
    return [
      note(
        heading,
        say('Kendes ikke. Tallene står i de indberettede filer.', 'Not known. The figures are in the filed files.'),
      ),
    ];
  const remark = grounds?.basis.remark;
  return [
    {
      heading,
      help: remark && `${say(remark.tag)}: ${say(remark.text)}`,
      columns: [{ share: 3 }, { share: 2, isFigure: true }, { share: 4 }],
      rows: all.map((figure) => [say(figure.label), say(amountInWords(figure)), figure.note?.[language] ?? '']),
    },
  ];
};

export const reconciliation: Section = ({ grounds }, language) => {
  const say = sayIn(language);
  const heading = say('Afstemning', 'Reconciliation');
  if (!grounds) return [note(heading, say('Kendes ikke.', 'Not known.'))];
  const { reconciliations } = grounds.basis;
  if (reconciliations.length === 0)
    return [
      note(
        heading,
        say(
          'Klarfil har ikke lavet en afstemning af denne indberetning.',
          'Klarfil made no reconciliation of this filing.',
        ),
      ),
    ];
  return reconciliations.map((one) => ({
    ...summaryTable(one, language),
    heading: say(one.title).startsWith(heading) ? say(one.title) : `${heading}: ${say(one.title)}`,
  }));
};

export const warnings: Section = ({ filing, download, findings }, language) => {
  const say = sayIn(language);
  const heading = say('Advarsler og bemærkninger', 'Warnings and notes');
  if (download.isGiven) return [note(heading, say('Kendes ikke.', 'Not known.'))];
  const { warning, note: notes } = download.counts;
  const counts = say(
    `Da filerne blev lavet: advarsler ${formatNumber(warning, 'da')}, bemærkninger ${formatNumber(notes, 'da')}.`,
    `When the files were built: warnings ${formatNumber(warning, 'en')}, notes ${formatNumber(notes, 'en')}.`,
  );
  return [
    note(
      heading,
      findings.length > 0
        ? `${counts} ${say(`Alle står i ${names.findings.da}.`, `All are in ${names.findings.en}.`)}`
        : say('Ingen.', 'None.'),
    ),
    ...findingTables(filing, findings, language),
    ...listBlock(say('Ikke kontrolleret', 'Not checked'), (filing.notChecked ?? []).map(notCheckedText), language),
  ];
};

export const summaries: Section = ({ grounds }, language) =>
  grounds?.basis.summaries.map((one) => summaryTable(one, language)) ?? [];

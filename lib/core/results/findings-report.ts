import type { Filing } from '@/lib/core/definition/filing';
import { notCheckedText } from '@/lib/core/definition/not-checked';
import type { Data } from '@/lib/core/draft/data';
import { countBySeverity, type Finding } from '@/lib/core/rules/finding';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp, type DeferredFile } from '@/lib/output/file';
import { pdfFile, type PdfBlock } from '@/lib/output/pdf';
import { formatNumber } from '@/lib/values/number';
import { severityNames } from '@/lib/values/problem';
import { sayIn, t, type Language, type Wording } from '@/lib/values/wording';
import type { Export } from './export';
import { subjectOf } from './paper';
import { columnOf, findingHeaders, findingTables } from './pdf-findings';

export const listBlock = (heading: string, points: readonly Wording[], language: Language): PdfBlock[] =>
  points.length > 0 ? [{ heading, columns: [{ share: 1 }], rows: points.map((point) => [point[language]]) }] : [];

/** A PDF of what was checked, found and left unchecked. `name` has no extension. */
export function findingsReport(
  name: string,
  filing: Filing,
  data: Data,
  findings: readonly Finding[],
  language: Language,
): DeferredFile {
  const say = sayIn(language);
  const { known } = data.details;
  return pdfFile(`${name}.pdf`, () => {
    const title = `${say('Kontrolrapport', 'Findings report')}: ${filing.title[language]}`;
    const subject = subjectOf(filing, data, language);
    const counts = countBySeverity(findings);
    const { source, unconfirmed } = filing.evidence(known);
    const blocks: PdfBlock[] = [
      { title, under: subject },
      {
        paragraph: `${say('Grundlag:', 'Source:')} ${source[language]} ${say('Rapporten er ikke en indberetning.', 'This report is not a filing.')}`,
      },
      {
        columns: [{ share: 3 }, { share: 1, isFigure: true }],
        rows: [
          ...Object.entries(filing.tables).map(([table, { title: rows }]) => [
            `${rows[language]} (${say('rækker', 'rows')})`,
            formatNumber(data.tables[table]?.length ?? 0, language),
          ]),
          [say('Fejl', 'Errors'), formatNumber(counts.error, language)],
          [say('Advarsler', 'Warnings'), formatNumber(counts.warning, language)],
          [say('Bemærkninger', 'Notes'), formatNumber(counts.note, language)],
        ],
      },
      ...findingTables(filing, findings, language, { namesCodes: true }),
      ...listBlock(say('Ikke kontrolleret', 'Not checked'), (filing.notChecked ?? []).map(notCheckedText), language),
      ...listBlock(say('Ikke bekræftet', 'Not confirmed'), unconfirmed, language),
    ];
    return { title, subject, language, now: data.now, parts: [blocks] };
  });
}

/** Every finding as CSV. It is available while the draft has errors. */
export const findingsList = (filing: Filing): Export<Pick<Data, 'now'>> => ({
  id: 'findings',
  title: t('Liste over fund', 'List of findings'),
  help: t(
    'Alle fejl, advarsler og bemærkninger som et ark, til den, der skal rette dem. Det kan indeholde CPR-numre.',
    'Every error, warning and note as a sheet, for whoever is to correct them. It may hold CPR numbers.',
  ),
  needsValidData: false,
  files({ now }, findings, language) {
    const name = `${filing.id}_${t('fund', 'findings')[language]}_${fileStamp(now)}.csv`;
    const make = () => {
      const lines = findings.map((finding) => {
        const { severity, code, authorityCode, table, row, value, message } = finding;
        const place = [filing.tables[table ?? '']?.title[language], row, columnOf(filing, finding, language)];
        const cells = [severityNames[severity][language], code, authorityCode, ...place, value, message[language]];
        return cells.map((cell) => String(cell ?? ''));
      });
      return Promise.resolve(
        sheetFile(name, [Object.values(findingHeaders).map((header) => header[language]), ...lines]).bytes,
      );
    };
    return findings.length > 0 ? [{ label: name, file: { name, type: 'text/csv', make } }] : [];
  },
});

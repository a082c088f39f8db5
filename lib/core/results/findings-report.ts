import { formOf, type Filing } from '@/lib/core/definition/filing';
import { notCheckedText } from '@/lib/core/definition/not-checked';
import { reporterIn } from '@/lib/core/definition/reporter';
import type { Data } from '@/lib/core/draft/data';
import { headerOf } from '@/lib/core/fields/table';
import { countBySeverity, groupFindings, type Finding } from '@/lib/core/rules/finding';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp, type DeferredFile } from '@/lib/output/file';
import { pdfFile, type PdfBlock } from '@/lib/output/pdf';
import { formatNumber } from '@/lib/values/number';
import { severityNames } from '@/lib/values/problem';
import { sayIn, t, type Language, type Wording } from '@/lib/values/wording';
import type { Export } from './export';

const maxPerKind = 50;

const headers = {
  severity: t('Slags', 'Kind'),
  code: t('Kode', 'Code'),
  authorityCode: t('Myndighedens nr.', "Authority's number"),
  table: t('Tabel', 'Table'),
  row: t('Række', 'Row'),
  column: t('Kolonne', 'Column'),
  value: t('Værdi', 'Value'),
  message: t('Forklaring', 'Explanation'),
};

/** `Finding.column` is the template's header. This is the header in the reader's language. */
function columnOf(filing: Filing, { place, column }: Finding, language: Language): string | null {
  const field = place?.key === undefined ? undefined : formOf(filing, place.table).fields[place.key];
  return field ? headerOf(field)[language] : column;
}

function groupTable(filing: Filing, group: Group<Finding>, language: Language): PdfBlock {
  const [first] = group;
  const { severity, code, authorityCode } = first;
  const name = [
    severityNames[severity][language],
    columnOf(filing, first, language),
    authorityCode && `${headers.authorityCode[language]} ${authorityCode}`,
    code,
  ];
  const truncated = t(
    `Her står de første ${maxPerKind}. Klarfils "Liste over fund" har dem alle.`,
    `These are the first ${maxPerKind}. Klarfil's "List of findings" has them all.`,
  );
  const printed = group.slice(0, maxPerKind);
  const isOneMessage = printed.every(({ message }) => message.en === first.message.en);
  const columns = [
    { title: headers.row, share: 5, of: (same: Group<Finding>) => same.flatMap(({ row }) => row ?? []).join(', ') },
    { title: headers.value, share: 4, of: ([{ value }]: Group<Finding>) => value?.slice(0, 200) ?? '' },
    { title: headers.message, share: 8, of: ([{ message }]: Group<Finding>) => message[language] },
  ];
  const lines = [...groupBy(printed, ({ value, message }) => `${value}\n${message.en}`).values()];
  // A message shared by all lines is printed once, above them.
  const hasSharedMessage = isOneMessage && lines.length > 1;
  const shown = columns.filter(({ title, of }) => (title === headers.message ? !hasSharedMessage : lines.some(of)));
  const help = [hasSharedMessage && first.message[language], group.length > printed.length && truncated[language]];
  return {
    heading: `${name.filter(Boolean).join(' · ')} (${formatNumber(group.length, language)})`,
    help: help.filter(Boolean).join(' '),
    columns: shown.map(({ title, share }) => ({ title: title[language], share })),
    rows: lines.map((same) => shown.map(({ of }) => of(same))),
  };
}

const listBlock = (heading: string, points: readonly Wording[], language: Language): PdfBlock[] =>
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
    const reporter = reporterIn(filing.reporter, known);
    const counts = countBySeverity(findings);
    const { source, unconfirmed } = filing.evidence(known);
    const blocks: PdfBlock[] = [
      {
        title,
        under: [reporter?.name, reporter?.number, filing.period.name(known)?.[language]].filter(Boolean).join(' · '),
      },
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
      ...[...groupFindings(findings).values()].map((group) => groupTable(filing, group, language)),
      ...listBlock(say('Ikke kontrolleret', 'Not checked'), (filing.notChecked ?? []).map(notCheckedText), language),
      ...listBlock(say('Ikke bekræftet', 'Not confirmed'), unconfirmed, language),
    ];
    return { title, language, now: data.now, parts: [blocks] };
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
        sheetFile(name, [Object.values(headers).map((header) => header[language]), ...lines]).bytes,
      );
    };
    return findings.length > 0 ? [{ label: name, file: { name, type: 'text/csv', make } }] : [];
  },
});

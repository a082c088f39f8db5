import { formOf, type Filing } from '@/lib/core/definition/filing';
import { headerOf } from '@/lib/core/fields/table';
import { groupFindings, type Finding } from '@/lib/core/rules/finding';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import type { PdfBlock } from '@/lib/output/pdf';
import { formatNumber } from '@/lib/values/number';
import { severityNames } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';

const maxPerKind = 50;

export const findingHeaders = {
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
export function columnOf(filing: Filing, { place, column }: Finding, language: Language): string | null {
  const field = place?.key === undefined ? undefined : formOf(filing, place.table).fields[place.key];
  return field ? headerOf(field)[language] : column;
}

function groupTable(filing: Filing, group: Group<Finding>, language: Language, namesCodes: boolean): PdfBlock {
  const [first] = group;
  const { severity, code, authorityCode } = first;
  const name = [
    severityNames[severity][language],
    Object.keys(filing.tables).length > 1 && filing.tables[first.table ?? '']?.title[language],
    columnOf(filing, first, language),
    authorityCode && `${findingHeaders.authorityCode[language]} ${authorityCode}`,
    namesCodes && code,
  ];
  const truncated = t(
    `Her står de første ${maxPerKind}. Klarfils "Liste over fund" har dem alle.`,
    `These are the first ${maxPerKind}. Klarfil's "List of findings" has them all.`,
  );
  const printed = group.slice(0, maxPerKind);
  const isOneMessage = printed.every(({ message }) => message.en === first.message.en);
  const columns = [
    {
      title: findingHeaders.row,
      share: 5,
      of: (same: Group<Finding>) => same.flatMap(({ row }) => row ?? []).join(', '),
    },
    { title: findingHeaders.value, share: 4, of: ([{ value }]: Group<Finding>) => value?.slice(0, 200) ?? '' },
    { title: findingHeaders.message, share: 8, of: ([{ message }]: Group<Finding>) => message[language] },
  ];
  const lines = [...groupBy(printed, ({ value, message }) => `${value}\n${message.en}`).values()];
  // A message shared by all lines is printed once, above them.
  const hasSharedMessage = isOneMessage && lines.length > 1;
  const shown = columns.filter(({ title, of }) =>
    title === findingHeaders.message ? !hasSharedMessage : lines.some(of),
  );
  const help = [hasSharedMessage && first.message[language], group.length > printed.length && truncated[language]];
  return {
    heading: `${name.filter(Boolean).join(' · ')} (${formatNumber(group.length, language)})`,
    help: help.filter(Boolean).join(' '),
    columns: shown.map(({ title, share }) => ({ title: title[language], share })),
    rows: lines.map((same) => shown.map(({ of }) => of(same))),
  };
}

/** A table for each kind of finding. The codes are for a report that is read beside the list of findings. */
export const findingTables = (
  filing: Filing,
  findings: readonly Finding[],
  language: Language,
  { namesCodes = false } = {},
): PdfBlock[] =>
  Array.from(groupFindings(findings).values(), (group) => groupTable(filing, group, language, namesCodes));

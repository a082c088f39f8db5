import type { Filing } from '@/lib/core/definition/filing';
import { reporterIn } from '@/lib/core/definition/reporter';
import type { Data } from '@/lib/core/draft/data';
import type { Known } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import type { DeferredFile } from '@/lib/output/file';
import { pdfFile, type PdfBlock, type PdfDocument } from '@/lib/output/pdf';
import { counted, sayIn, t, type Language } from '@/lib/values/wording';
import { findingTables } from './pdf-findings';

/** Two lines of the page's header hold a name of this length beside the number and the period. */
const longestName = 80;

/** "Kystly ApS · CVR/SE 12345674 · 2025" */
export function subjectOf(filing: Filing, { details }: { details: { known: Known } }, language: Language): string {
  const { name = '', number } = reporterIn(filing.reporter, details.known) ?? {};
  return [
    name.length > longestName ? `${name.slice(0, longestName)}…` : name,
    number && `CVR/SE ${number}`,
    filing.period.name(details.known)?.[language],
  ]
    .filter(Boolean)
    .join(' · ');
}

/** What a paper is made from. */
export interface PaperSource {
  readonly filing: Filing;
  readonly data: Pick<Data, 'details' | 'now'>;
  readonly findings: readonly Finding[];
  readonly language: Language;
}

interface Paper extends Pick<PdfDocument, 'title' | 'parts'> {
  /** Each part is a form's page, so the warnings get a page of their own. */
  readonly isForm?: boolean;
}

/** A PDF for the reporter's own records. Each page names the client and the period, and the warnings come last. */
export function paperFile(name: string, source: PaperSource, paper: () => Paper): DeferredFile {
  const { filing, data, findings, language } = source;
  const say = sayIn(language);
  return pdfFile(name, () => {
    const { title, parts, isForm } = paper();
    const warnings = findings.filter(({ severity }) => severity === 'warning');
    const document = { title, subject: subjectOf(filing, data, language), language, now: data.now, parts };
    if (warnings.length === 0) return { ...document, footnote: say('Ingen advarsler.', 'No warnings.') };

    const count = say(counted(warnings.length, t('advarsel', 'warning'), t('advarsler', 'warnings')));
    const tables = findingTables(filing, warnings, language);
    const heading: PdfBlock = { title: say('Advarsler, der ikke er rettet', 'Unresolved warnings') };
    return {
      ...document,
      footnote: say(`${count}: se sidst i dokumentet.`, `${count}: see the end of the document.`),
      parts: isForm ? [...parts, [heading, ...tables]] : [...parts.slice(0, -1), [...(parts.at(-1) ?? []), ...tables]],
    };
  });
}

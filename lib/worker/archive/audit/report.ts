import { subjectOf } from '@/lib/core/results/paper';
import type { DeferredFile } from '@/lib/output/file';
import { pdfFile } from '@/lib/output/pdf';
import { t, type Language } from '@/lib/values/wording';
import { identify } from '@/lib/workspace/subject';
import { names } from './layout';
import { answers, checksums, edits, origins } from './input-sections';
import { gaps, history, overview } from './record-sections';
import { responses } from './responses';
import { figures, reconciliation, summaries, warnings } from './result-sections';
import { type Source } from './section';

const sections = [
  overview,
  gaps,
  figures,
  reconciliation,
  history,
  responses,
  origins,
  edits,
  warnings,
  summaries,
  answers,
  checksums,
];

/** The PDF of an auditor's pack. It says what is not known, and never fills that in from the draft. */
export const auditReport = (source: Source, language: Language, now: Date): DeferredFile =>
  pdfFile(`${names.report[language]}.pdf`, () => {
    const { filing, download } = source;
    const title = `${t('Revisionsgrundlag', 'Audit basis')[language]}: ${filing.title[language]}`;
    const subject = subjectOf(filing, { details: identify(filing, download) }, language);
    const blocks = sections.flatMap((section) => section(source, language));
    return { title, subject, language, now, parts: [[{ title, under: subject }, ...blocks]] };
  });

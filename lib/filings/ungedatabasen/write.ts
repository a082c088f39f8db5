import { findingsReport } from '@/lib/core/results/findings-report';
import { paperFile } from '@/lib/core/results/paper';
import { pdfTableOf } from '@/lib/core/results/pdf-summary';
import { registerFile } from '@/lib/core/results/register';
import { summaryText, type Summary } from '@/lib/core/results/summary';
import type { Finding } from '@/lib/core/rules/finding';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp, type DeferredFile, type OutputFile } from '@/lib/output/file';
import { t, type Language } from '@/lib/values/wording';
import { codeSets, labelIn, statuses } from './fields/codes';
import { filing } from './filing';
import { codeOf, type Input } from './model/courses';
import { degrees } from './model/degree';
import { grants } from './model/grant';
import { entries } from './review/entries';
import { joinPhrases } from './review/phrases';

function entryFile(name: string, sheet: Summary, data: Input, language: Language, findings: readonly Finding[]) {
  const { details } = data;
  const title = `${filing.title[language]}: ${sheet.title[language]}`;
  const under = joinPhrases([details.name, details.institution, filing.period.name(details.known)])[language];
  return paperFile(`${name}.pdf`, { filing, data, findings, language }, () => {
    const table = { ...pdfTableOf(sheet, language, [6, 4, 4, 8]), heading: undefined };
    return { title, parts: [[{ title, under }, table]] };
  });
}

const calculationFile = (name: string, { columns, rows }: Summary, language: Language) =>
  sheetFile(
    `${name}.csv`,
    [columns, ...rows].map((cells) => cells.map((cell) => summaryText(cell, language))),
  );

export function write(data: Input, language: Language, findings: readonly Finding[]): (OutputFile | DeferredFile)[] {
  const named = (da: string, en: string) => `${filing.id}_${t(da, en)[language]}_${fileStamp(data.now)}`;
  const { events, contacts, wishes, followUps, incomes, leavers } = data.tables;
  const { tables } = filing;
  const sheet = entries(data);

  return [
    sheet.rows.length > 0 && entryFile(named('tasteark', 'entry-sheet'), sheet, data, language, findings),
    events.length > 0 &&
      registerFile(named('haendelser', 'events'), tables.events, events, (event) => ({
        status: labelIn(statuses, event.status)?.da,
        codeSet: labelIn(codeSets, event.codeSet)?.da,
        code: codeOf(event),
      })),
    contacts.length > 0 && registerFile(named('kontaktpersoner', 'contacts'), tables.contacts, contacts),
    wishes.length > 0 && registerFile(named('oensker', 'wishes'), tables.wishes, wishes),
    followUps.length > 0 && registerFile(named('kontakt-og-tilbud', 'follow-ups'), tables.followUps, followUps),
    incomes.length > 0 && calculationFile(named('beskaeftigelsesgrad', 'employment-degree'), degrees(data), language),
    leavers.length > 0 && calculationFile(named('udslusningstilskud', 'transition-grant'), grants(data), language),
    findingsReport(named('kontrolrapport', 'findings-report'), filing, data, findings, language),
  ].filter((file) => file !== false);
}

import { isFigure, summaryText, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import { countBySeverity, groupFindings, publicFinding, type Finding } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { severityNames } from '@/lib/values/problem';
import { counted, t, type Language } from '@/lib/values/wording';

export interface Terminal {
  /** It may return a promise that holds back further output until the reader has caught up. */
  out(text: string): unknown;
  err(text: string): void;
}

export interface Outcome {
  /** Names inside `--out`, in upload order. */
  readonly files: readonly string[];
  readonly findings: readonly Finding[];
  /** What checked files hold. */
  readonly summaries?: readonly Summary[];
  /** The call was wrong, or a file could not be read at all. */
  readonly isRefused?: boolean;
}

export const exitCodeOf = ({ findings, isRefused }: Outcome): number =>
  isRefused ? 2 : findings.some(isError) ? 1 : 0;

const maxPerKind = 20;

function formatFinding(
  { severity, code, table, file, row, column, value, message }: Finding,
  language: Language,
): string {
  const place = [
    table,
    file,
    row && `${t('række', 'row')[language]} ${row}`,
    column,
    value && JSON.stringify(value),
  ].filter(Boolean);
  return `${severityNames[severity][language].toLowerCase()} ${code}: ${place.length > 0 ? `${place.join(', ')}: ` : ''}${message[language]}`;
}

function findingLines(findings: readonly Finding[], language: Language): string[] {
  const lines = [...groupFindings(findings).values()].flatMap((group) => {
    const more = group.length - maxPerKind;
    const rest = t(
      `… og ${more} mere af samme slags. --json viser alle.`,
      `… and ${more} more of that kind. --json shows them all.`,
    );
    return [
      ...group.slice(0, maxPerKind).map((finding) => formatFinding(finding, language)),
      ...(more > 0 ? [rest[language]] : []),
    ];
  });
  const errors = countBySeverity(findings).error;
  return errors > 1 ? [...lines, `${counted(errors, t('fejl', 'error'), t('fejl', 'errors'))[language]}.`] : lines;
}

/** A figure is exact text with a decimal point and no grouping, whatever the language. */
function publicSummary({ title, help, columns, rows, total }: Summary, language: Language) {
  const texts = (cells: readonly SummaryCell[]) =>
    cells.map((cell) => (isFigure(cell) ? cell.number : summaryText(cell, language)));
  return {
    title: title[language],
    help: help?.[language] ?? null,
    columns: texts(columns),
    rows: rows.map(texts),
    total: total ? texts(total) : null,
  };
}

const findingsPerWrite = 1000;

/** What `JSON.stringify` gives with an indent of two, written in parts, since a million findings would fill the memory. */
async function printJson(outcome: Outcome, terminal: Terminal, language: Language): Promise<void> {
  const { files, findings } = outcome;
  const summaries = outcome.summaries?.map((summary) => publicSummary(summary, language));
  const jsonOf = (part: readonly Finding[]) =>
    JSON.stringify({ findings: part.map((finding) => publicFinding(finding, language)) }, null, 2);
  await terminal.out(`${JSON.stringify({ files, summaries }, null, 2).slice(0, -'\n}'.length)},\n  "findings": [`);
  for (let start = 0; start < findings.length; start += findingsPerWrite) {
    const json = jsonOf(findings.slice(start, start + findingsPerWrite));
    await terminal.out((start > 0 ? ',' : '') + json.slice(json.indexOf('[') + 1, -'\n  ]\n}'.length));
  }
  await terminal.out(`${findings.length > 0 ? '\n  ' : ''}]\n}\n`);
}

/** Files go to standard output and findings to standard error, unless both are asked for as JSON. */
export async function print(outcome: Outcome, terminal: Terminal, language: Language, asJson: boolean): Promise<void> {
  if (asJson) return printJson(outcome, terminal, language);
  const { files, findings } = outcome;
  for (const line of findingLines(findings, language)) terminal.err(`${line}\n`);
  for (const name of files) terminal.out(`${name}\n`);
  printSummaries(outcome.summaries ?? [], terminal, language);
}

/** Prints each summary as a title and tab-separated rows. */
function printSummaries(summaries: readonly Summary[], terminal: Terminal, language: Language): void {
  for (const { title, help, columns, rows, total } of summaries) {
    const lines = [[title], ...(help ? [[help]] : []), columns, ...rows, ...(total ? [total] : [])].map((cells) =>
      cells.map((cell) => summaryText(cell, language)).join('\t'),
    );
    terminal.out(`${lines.join('\n')}\n\n`);
  }
}

import { check, type Checked } from '@/lib/filing/check';
import { DETAILS, formOf } from '@/lib/filing/declaration';
import { Draft } from '@/lib/filing/draft';
import type { Engine } from '@/lib/filing/engine';
import { findingOf, unplaced, type Finding } from '@/lib/filing/finding';
import { readFinishedFiles } from '@/lib/filing/finished';
import { importRows, type Imported } from '@/lib/filing/import';
import type { Ambiguity } from '@/lib/intake/conventions';
import { readCsv } from '@/lib/intake/csv';
import { danish, type Convention } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { importDetails } from './details';
import { givenPath, readBytes } from './disk';
import type { Outcome } from './outcome';

export interface Inputs {
  readonly details: string;
  /** Paths by table name. */
  readonly tables: ReadonlyMap<string, string>;
  readonly previous: readonly string[];
  readonly answers: Partial<Convention>;
  readonly now: Date;
}

const questions = {
  decimal: {
    code: 'import.ambiguous-number',
    message: t(
      'Det kan ikke afgøres, om tegnet skiller decimaler eller tusinder. Angiv --decimal comma eller --decimal point.',
      'It cannot be told whether the mark is for decimals or thousands. Give --decimal comma or --decimal point.',
    ),
  },
  dateOrder: {
    code: 'import.ambiguous-date',
    message: t(
      'Det kan ikke afgøres, om dagen eller måneden står først. Angiv --date-order day-first eller --date-order month-first.',
      'It cannot be told whether the day or the month comes first. Give --date-order day-first or --date-order month-first.',
    ),
  },
};

function unanswered({ key, aspect, text }: Ambiguity, table: string, { filing }: Engine, draft: Draft): Finding {
  const rows = draft.rows(table);
  const row = rows.indexes().find((index) => rows.text(index, key) === text);
  return findingOf({ ...questions[aspect], severity: 'error', place: { table, row, key } }, filing, draft);
}

/** In the wizard a hidden table is left over from other answers. Here it was asked for, so the call contradicts itself. */
const strictly = (finding: Finding): Finding =>
  finding.code === 'table.unused' ? { ...finding, severity: 'error' } : finding;

/** Reads the files that a call names and checks them as one draft, or says which of them were refused. */
export async function load(engine: Engine, request: Inputs): Promise<Checked | Outcome> {
  const { filing } = engine;
  const { answers } = request;
  const draft = new Draft(danish);
  const findings: Finding[] = [];
  const refusals: Finding[] = [];

  const read = (table: string, bytes: Uint8Array): Imported => {
    const { fields } = formOf(filing, table);
    if (table !== DETAILS) return importRows(fields, readCsv(bytes), { answers, otherwise: danish });
    const details = importDetails(fields, bytes, answers);
    findings.push(...details.findings);
    return details;
  };

  for (const [table, path] of [[DETAILS, request.details], ...request.tables] as const) {
    try {
      const { rows, ambiguities } = read(table, await readBytes(path));
      draft.apply({ kind: 'replace', table, rows });
      findings.push(...ambiguities.map((ambiguity) => unanswered(ambiguity, table, engine, draft)));
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusals.push({ ...unplaced(thrown.problem, table), value: path });
    }
  }
  const earlier = await readFinishedFiles(request.previous.map(givenPath), [filing]);
  draft.apply({ kind: 'attach', files: earlier.read.map(({ file }) => file) });
  refusals.push(...earlier.refusals);
  if (refusals.length > 0) return { files: [], findings: refusals, isRefused: true };

  const checked = check(engine, draft, request.now);
  return { ...checked, findings: findings.concat(checked.findings.map(strictly)) };
}

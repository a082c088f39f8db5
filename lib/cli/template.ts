import { fileFindings, readFinishedFiles } from '@/lib/core/authority-files/finished';
import { Rows } from '@/lib/core/draft/rows';
import { initialCells, type DraftSeed } from '@/lib/core/draft/seed';
import { checksFiles } from '@/lib/core/definition/filing';
import type { Engine } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import { templateFile } from '@/lib/core/results/template';
import { templateWorkbook } from '@/lib/core/results/workbooks';
import { isError } from '@/lib/core/rules/problems';
import { loadEngine, loadFilings } from '@/lib/filings/registry';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import { Refusal } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';
import { fileAtPath, refuseToOverwrite, writeFiles } from './disk';
import type { Outcome } from './outcome';

const detailsFile = (details: Cells): OutputFile => ({
  name: 'details.json',
  type: 'application/json',
  bytes: new TextEncoder().encode(`${JSON.stringify(details, null, 2)}\n`),
});

/** Lists every key. Initial values of conditional fields are left blank, since they may not apply. */
function blankFiles({ filing: { details, tables } }: Engine): OutputFile[] {
  const initial = initialCells(details.fields, new Rows(), danishDate(new Date()));
  const alwaysAsked = new Set(details.sections.flatMap(({ when, fields }) => (when ? [] : fields)));
  const cells = Object.keys(details.fields).map((key) => [key, (alwaysAsked.has(key) && initial[key]) || '']);
  return [
    detailsFile(Object.fromEntries(cells) as Cells),
    ...Object.entries(tables).map(([name, { fields }]) => templateFile(name, fields)),
  ];
}

const seedFiles = ({ filing }: Engine, { details, tables }: DraftSeed): OutputFile[] => [
  detailsFile(details),
  ...Object.entries(filing.tables).flatMap(([name, { fields }]) =>
    tables[name]?.length ? templateFile(name, fields, tables[name]) : [],
  ),
];

async function writeNew(out: string, files: readonly OutputFile[]): Promise<string[]> {
  await refuseToOverwrite(out, files);
  return writeFiles(out, files);
}

export async function templateCommand(
  engine: Engine,
  out: string,
  withExample: boolean,
  language: Language,
): Promise<Outcome> {
  const sheets = withExample ? seedFiles(engine, engine.example) : blankFiles(engine);
  const workbook = templateWorkbook(engine.filing, language, withExample ? engine.example : undefined);
  return { files: await writeNew(out, [...sheets, workbook]), findings: [] };
}

/** Turns finished files into the details and tables that would build them. The first file says which filing it is. */
export async function openCommand(paths: readonly string[], out: string, now: Date): Promise<Outcome> {
  const first = await readFinishedFiles(paths.slice(0, 1).map(fileAtPath), await loadFilings());
  const filing = first.read[0]?.filing;
  const rest = filing ? await readFinishedFiles(paths.slice(1).map(fileAtPath), [filing]) : first;
  if (!filing || rest.refusals.length > 0) return { files: [], findings: rest.refusals, isRefused: true };

  const engine = await loadEngine(filing.id);
  if (!engine.reader?.open)
    throw new Refusal(
      'file.no-draft',
      checksFiles(filing)
        ? t(
            'Filen kan kontrolleres med check, men kan ikke blive til ark.',
            'The file can be checked with check, but cannot be turned into sheets.',
          )
        : t(
            'Filen er allerede et ark. Giv den til build med --table eller --previous.',
            'The file is a sheet already. Give it to build with --table or --previous.',
          ),
    );
  const opened = engine.reader.open(
    [...first.read, ...rest.read].map(({ file }) => file),
    now,
  );
  const findings = fileFindings(opened.problems);
  return {
    files: !findings.some(isError) ? await writeNew(out, seedFiles(engine, opened.seed)) : [],
    findings,
  };
}

import { initialCells } from '@/lib/filing/contents';
import type { Engine } from '@/lib/filing/engine';
import { Rows } from '@/lib/filing/rows';
import type { Cells } from '@/lib/filing/table';
import { templateFile } from '@/lib/filing/template';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import { refuseToOverwrite, writeFiles } from './disk';
import type { Outcome } from './outcome';

const detailsFile = (details: Cells): OutputFile => ({
  name: 'details.json',
  type: 'application/json',
  bytes: new TextEncoder().encode(`${JSON.stringify(details, null, 2)}\n`),
});

/** Every key, so that none has to be looked up. A start value that only a form would show beside its field is left out. */
function blankFiles({ filing: { details, tables } }: Engine): OutputFile[] {
  const initial = initialCells(details.fields, new Rows(), danishDate(new Date()));
  const alwaysAsked = new Set(details.sections.flatMap(({ when, fields }) => (when ? [] : fields)));
  const cells = Object.keys(details.fields).map((key) => [key, (alwaysAsked.has(key) && initial[key]) || '']);
  return [
    detailsFile(Object.fromEntries(cells) as Cells),
    ...Object.entries(tables).map(([name, { fields }]) => templateFile(name, fields)),
  ];
}

const exampleFiles = ({ filing, example }: Engine): OutputFile[] => [
  detailsFile(example.details),
  ...Object.entries(filing.tables).flatMap(([name, { fields }]) => {
    const rows = example.tables[name];
    return rows ? templateFile(name, fields, rows) : [];
  }),
];

export async function templateCommand(engine: Engine, out: string, withExample: boolean): Promise<Outcome> {
  const files = withExample ? exampleFiles(engine) : blankFiles(engine);
  await refuseToOverwrite(out, files);
  return { files: await writeFiles(out, files), findings: [] };
}

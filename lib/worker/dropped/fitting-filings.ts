import { tableOf, type Filing } from '@/lib/core/definition/filing';
import type { Engine } from '@/lib/core/engine/engine';
import { Refusal } from '@/lib/values/problem';
import { bestSheet } from '@/lib/worker/import/detect-table';
import type { StagedFile } from '@/lib/worker/import/staged-file';

/** Where in a filing some sheets are imported, and how well they fit there. */
export interface Fit {
  readonly filing: string;
  /** The place in a new draft. From a list, `back` leads to the first step, whose questions were passed over. */
  readonly route: { readonly step: string; readonly table?: string; readonly back?: string };
  /** The share of the columns that are understood plus the share of the required ones that are there: 0 to 2. */
  readonly score: number;
}

/** The score of an export that a source recognises, and of a list that says what its clients must file. */
export const recognised = 4;
/** A lower score is taken for chance, and from `convincing` the user is not asked to confirm. */
const [possible, convincing] = [0.5, 1.2];
const inconclusive = 0.9;
/** A filing is a rival if it has this share of the best score. */
const rivalShare = 0.75;

function scoreOf(engine: Engine, file: StagedFile, name: string): number {
  const { fields, splits } = tableOf(engine.filing, name);
  const { location, body, columns, fits, score } = bestSheet(engine, file, name);
  if (location.source) return recognised;
  const named = columns.flatMap(({ target }) => target ?? []);
  const filled = named.flatMap((target) => splits?.[target]?.into ?? target);
  const required = Object.keys(fields).filter((key) => fields[key]?.need === 'always');
  const share = (part: number, whole: number) => part / Math.max(1, whole);
  // A column that is only proposed counts half.
  const understood = share((named.length + score) / 2, body.headers.length);
  const present =
    required.length > 0 ? share(required.filter((key) => filled.includes(key)).length, required.length) : understood;
  // Nearly every list has a name and a CPR number, so a few known headers say little.
  const weight = Math.min(1, named.length / Math.min(4, Object.keys(fields).length));
  const matched = Math.min((understood + present) * weight, named.length < 3 ? inconclusive : Infinity);
  // A table that declares how it is told apart is offered even if no header is known.
  return fits ? Math.max(matched, possible) + 0.25 : matched;
}

/** The import itself says what is wrong with rows that cannot be read. */
export function scoreOrZero(score: () => number): number {
  try {
    return score();
  } catch (thrown) {
    if (thrown instanceof Refusal) return 0;
    throw thrown;
  }
}

/** The steps that a draft can begin at with a sheet. An import step stands for its tables. */
function importingSteps({ steps }: Filing) {
  const together = steps.find(({ imports }) => imports);
  return together ? [together] : steps.filter(({ table }) => table);
}

/** The filing's step that the files fit best. Undefined if it imports nothing. */
export function fitOf(engine: Engine, files: readonly StagedFile[]): Fit | undefined {
  const { filing } = engine;
  const fits = importingSteps(filing).map(({ id, table, imports = table ? [table] : [] }) => {
    const scores = files.map((file) =>
      Math.max(...imports.map((name) => scoreOrZero(() => scoreOf(engine, file, name)))),
    );
    const route = table ? { step: id, table, back: filing.steps[0]?.id } : { step: id };
    return { filing: filing.id, route, score: scores.reduce((a, b) => a + b) / files.length };
  });
  return fits.toSorted((a, b) => b.score - a.score)[0];
}

/** The filings that the files may be for, the best first, and whether the first is beyond doubt. */
export function likeliest(fits: readonly Fit[], asClients: number) {
  const best = Math.max(...fits.map(({ score }) => score));
  const least = Math.max(possible, rivalShare * best);
  const likely = fits.filter(({ score }) => score >= least).sort((a, b) => b.score - a.score);
  const mayBeClients = asClients >= least;
  return { likely, mayBeClients, isSure: likely.length === 1 && !mayBeClients && best >= convincing };
}

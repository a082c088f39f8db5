import { DETAILS, PREVIOUS, usesTable, type Filing, type Step } from '@/lib/core/definition/filing';
import { convertCells } from '@/lib/core/draft/seed';
import { knownValues } from '@/lib/core/fields/cell';
import { isShown, type Cells, type Known, type Section } from '@/lib/core/fields/table';
import type { Convention } from '@/lib/values/convention';
import type { Place } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Overview } from '@/lib/worker/views';
import type { Route } from './route';

/** The steps that end every filing. Only filings that read a response have the last one. */
export const lastSteps = {
  findings: { id: 'findings', title: t('Fejl og advarsler', 'Errors and warnings') },
  review: { id: 'review', title: t('Tjek dine svar', 'Check your answers') },
  download: { id: 'download', title: t('Hent og indberet', 'Download and file') },
  answer: { id: 'answer', title: t('Myndighedens svar', "The authority's answer") },
} satisfies Record<string, Step>;

export const detailsOf = (filing: Filing, { details, convention }: Overview): Known =>
  knownValues(filing.details.fields, details, { columns: {}, otherwise: convention });

export const sectionsOf = (filing: Filing, step: Step): Section[] =>
  filing.details.sections.filter((section) => section.step === step.id);

/** The details as the forms show them: what has been typed, and what is prefilled where nothing has. */
export function shownDetails(filing: Filing, typed: Cells, details: Known, convention: Convention): Cells {
  const prefilled = filing.details.sections.map((section) =>
    convertCells(filing.details.fields, section.prefilled?.(details) ?? {}, () => convention),
  );
  return [...prefilled, typed].reduce((all, cells) => ({ ...all, ...cells }));
}

/** The steps that the answers so far call for. */
export function stepsOf(filing: Filing, overview: Overview): Step[] {
  const details = detailsOf(filing, overview);
  const isNeeded = (step: Step) => {
    const usesAttached = overview.previous.length > 0 && usesTable(filing, PREVIOUS, details);
    if (step.asksPrevious && (overview.hasHistory || usesAttached)) return true;
    if (step.when?.(details) === false) return false;
    if (step.imports) return step.imports.some((table) => usesTable(filing, table, details));
    const table = step.asksPrevious ? PREVIOUS : step.table;
    return table
      ? usesTable(filing, table, details)
      : sectionsOf(filing, step).some((section) => isShown(section, details));
  };
  return [
    ...filing.steps.filter(isNeeded),
    ...Object.values(lastSteps).filter((step) => step !== lastSteps.answer || filing.answer),
  ];
}

/** Where a draft opens. A finished import step is skipped, unless the draft comes from the previous period. */
export function firstStep(steps: readonly Step[], { tables }: Overview, { after }: Route): Step {
  const isDone = ({ imports }: Step) => !after && imports?.some((table) => tables[table]?.count);
  return steps.find((step) => !isDone(step)) ?? lastSteps.findings;
}

/** The next step. Tables that an import step has filled are skipped, unless the user is already on a table step. */
export function stepAfter(step: Step, steps: readonly Step[], { tables }: Overview) {
  const imported = steps.flatMap(({ imports = [] }) => imports).filter((table) => tables[table]?.files.length);
  const later = steps.slice(steps.findIndex(({ id }) => id === step.id) + 1);
  return later.find(({ table = '' }) => step.table ?? !imported.includes(table));
}

/** The route to a table's import screen. */
export function routeToImport(table: string, filing: Filing, steps: readonly Step[]): Route {
  const step = steps.find(({ imports }) => imports?.includes(table));
  return step ? { step: step.id } : { ...routeTo({ table }, filing, steps), view: 'import' };
}

/** The route to the field, row or table that a finding points at. */
export function routeTo({ table, row, key }: Place, filing: Filing, steps: readonly Step[]): Route {
  if (table === PREVIOUS) return { step: steps.find(({ asksPrevious }) => asksPrevious)?.id };
  if (table === DETAILS) {
    return {
      step: filing.details.sections.find(({ fields }) => key && fields.includes(key))?.step ?? steps[0]?.id,
      field: key,
    };
  }
  const home =
    steps.find((step) => step.table === table) ??
    steps.findLast(({ more }) => more?.tables.includes(table)) ??
    steps[0];
  if (row === undefined) return { step: home?.id, table: home?.table === table ? undefined : table };
  return { step: home?.id, table, row: String(row), field: key };
}

/** The target of the Back link: the step with the Change link, a row's list, a table's step, or the previous step. */
export function routeBack({ back, table, row }: Route, step: Step, steps: readonly Step[]): Route | undefined {
  if (back) return { step: back };
  if (table ?? row) return { step: step.id, table: row === undefined || table === step.table ? undefined : table };
  if (step.under) return { step: step.under };
  const before = steps[steps.indexOf(step) - 1];
  return before && { step: before.id };
}

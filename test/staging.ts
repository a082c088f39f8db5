import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { busy, figuresIn } from './exports';
import { handIn, open, set } from './session';

const details = JSON.parse(readFileSync('test/cases/exports/details.json', 'utf8'));
export const services = { constants: { activity: 'services', currency: 'DKK' } };

/** The import screen of DAC7's first step, as the page drives it. */
export async function screenOf(session, files = {}) {
  const { imports } = session;
  imports.begin(['payouts', 'sellers']);
  expect(
    await imports.add(
      Object.entries(files).map(([name, text]) => new File([text], name, { lastModified: 0 })),
      false,
    ),
  ).toEqual([]);
  const screen = {
    session,
    view: await imports.view(),
    set: (table = 'payouts') => screen.view.sets.find((one) => one.table === table),
    async answer(answer, table = 'payouts') {
      await imports.answer({ set: screen.set(table)?.key, ...answer });
      screen.view = await imports.view();
    },
    map: (mapping, table = 'payouts') => screen.answer({ kind: 'mapping', mapping }, table),
    /** Answers the question whose id starts that way with its answer at that position. */
    choose: (id, position = 0, table = 'payouts') =>
      screen.map(
        screen.set(table).questions.find((one) => one.id.startsWith(id)).choice.answers[position].mapping,
        table,
      ),
    /** What each target is filled from. */
    columns: (table = 'payouts') =>
      Object.fromEntries(screen.set(table).columns.flatMap(({ name, target }) => (target ? [[name, target]] : []))),
    quarters: () => screen.view.totals.charts[0].bars.map(({ amount }) => Number(amount.number)),
    finish: async (lostEdits = 0) => expect(await imports.finish(lostEdits)).toBeDefined(),
  };
  return screen;
}

/** A new draft with the company typed in and the year left to the files. */
export async function newDraft(id = 'a') {
  const session = await open(id);
  const cells = Object.entries({ ...details, year: undefined, alreadyFiled: 'nej' }).filter(([, text]) => text);
  await session.edit([set(0, Object.fromEntries(cells), 'details')]);
  return session;
}

export const dropping = async (files, id = 'a') => screenOf(await newDraft(id), files);

export const downloadedFigures = async (session, status = 'unsent') =>
  busy(figuresIn((await handIn(session, status))[0].bytes));

/** The reconciliation's considerations by line, in English. */
export function reconciled(session, currency = 'DKK') {
  const { rows, total } = session.results.summaries().find(({ title }) => title.en === `Reconciliation, ${currency}`);
  return Object.fromEntries([...rows, total].map(([label, amount]) => [label.en, Number(amount.number)]));
}

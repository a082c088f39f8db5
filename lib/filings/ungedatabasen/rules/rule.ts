import { rulesAbout, rulesFor } from '@/lib/core/rules/rule';
import type { Ungedatabasen } from '../filing';
import { stepsOf, type Input } from '../model/courses';

export const { detailsRule, filingRule, groupRule, rowRule } = rulesFor<Ungedatabasen>();

/** What is annulled was a mistake, and what has been reported is past mending, so neither is judged again. */
export const eventRule = rulesAbout('row', ({ tables }: Input) =>
  tables.events.filter(({ known }) => !known.isReported && !known.isAnnulment),
);

export const courseRule = rulesAbout('group', stepsOf);

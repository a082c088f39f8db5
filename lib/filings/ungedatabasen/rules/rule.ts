import { rulesAbout, rulesFor } from '@/lib/core/rules/rule';
import type { Ungedatabasen } from '../filing';
import { courseEventsOf, type Input } from '../model/courses';

export const { detailsRule, filingRule, groupRule, rowRule } = rulesFor<Ungedatabasen>();

/** Skips annulments and events that are already reported, since neither can be changed. */
export const eventRule = rulesAbout('row', ({ tables }: Input) =>
  tables.events.filter(({ known }) => !known.isReported && !known.isAnnulment),
);

export const courseRule = rulesAbout('group', courseEventsOf);

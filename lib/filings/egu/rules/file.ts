import { error, warning, type RuleProblem } from '@/lib/core/rules/rule';
import type { Place, Problem } from '@/lib/values/problem';
import type { Register } from '../model/register';
import type { ParsedRequest } from '../xml/parse';
import { say } from './messages';

const coded = (code: string, authorityCode: string, problem: RuleProblem) => [{ ...problem, code, authorityCode }];

/** The rules of section 5 that check a request's ids and pupil against earlier requests. */
export function referenceProblems(
  { action, entry }: ParsedRequest,
  registered: Register,
  created: ReadonlySet<string>,
): Problem[] {
  const was = registered.find(entry);
  const planId = entry.kind === 'plan' ? entry.id : entry.planId;
  // If none of the files creates the plan, its history is unknown and cannot be checked.
  const lacking = (code: string, authorityCode: string, place: Place) =>
    created.has(planId)
      ? coded(code, authorityCode, error(place, say.notCreated))
      : coded('egu.history-not-given', authorityCode, warning(place, say.notGiven));

  if (!entry.id || !planId) return [];
  if (entry.kind === 'plan') {
    if (was && action === 'O') return coded('egu.plan-id-taken', '001', error(entry.at('id'), say.exists(was)));
    if (!was && action === 'R') return lacking('egu.not-created', '010', entry.at('id'));
    const isRenumbered = was?.cpr && entry.cpr && was.cpr !== entry.cpr;
    return isRenumbered ? coded('egu.other-pupil', '008', warning(entry.at('cpr'), say.renumbered)) : [];
  }

  const plan = registered.plans.get(planId);
  if (!plan) return lacking('egu.no-such-plan', '034', entry.at('planId'));
  if (was && action === 'O') return coded('egu.placement-id-taken', '016', error(entry.at('id'), say.exists(was)));
  if (was?.kind === 'placement' && was.planId !== planId)
    return coded('egu.other-plan', '015', error(entry.at('id'), say.otherPlan));
  if (entry.cpr && plan.cpr && !registered.isPlanOf(entry.cpr, planId))
    return coded('egu.not-the-pupil', '024', error(entry.at('cpr'), say.notThePupil));
  return !was && action === 'R' ? lacking('egu.not-created', '015', entry.at('id')) : [];
}

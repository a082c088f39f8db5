import { PREVIOUS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { isError } from '@/lib/core/rules/problems';
import { error, note, rulesAbout, rulesFor, rulesOnDerived, warning } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import { contactKeys } from '../fields/shared';
import type { Egu } from '../filing';
import { bonusOf } from '../model/bonus';
import { compareDraft, type DraftComparison } from '../model/desired-state';
import { orderOf } from '../model/order';
import { isCancelled, isInForce, Register, type Entry } from '../model/register';
import { entryRules, placementRule, planRule } from './entries';
import { say } from './messages';
import { outcomeRules, type Outcome } from './outcome';

const { filingRule } = rulesFor<Egu>();
const roundRule = rulesAbout('filing', (comparison: DraftComparison) => [comparison]);
const previous = { table: PREVIOUS };

const eachRowHasAnId = filingRule(
  {
    code: 'egu.id-missing',
    section: '5.2, 5.3',
    authorityCode: '002',
    description: 'Each row has its ids, of 32 characters at most.',
  },
  ({ tables: { plans, placements } }) => [
    ...[...plans, ...placements].map((row) => (row.textOf('planId') ? undefined : error(row.at('planId'), say.noId))),
    ...placements.map((row) => (row.textOf('placementId') ? undefined : error(row.at('placementId'), say.noId))),
  ],
);

const idsDiffer = (kind: Entry['kind'], section: string, authorityCode: string) =>
  rulesAbout('filing', (comparison: DraftComparison) =>
    duplicatesBy<Entry>(comparison[`${kind}s`], ({ id }) => id || undefined),
  )(
    { code: `egu.${kind}-id-taken`, section, authorityCode, description: `No two ${kind}s have the same id.` },
    ([first, ...rest]) => rest.map((entry) => error(entry.at('id'), say.idTwice(first.rowNumber))),
  );

/** While a row lacks a unique id, a record that seems to be missing may be that row. */
const hasOwnIds = (entries: readonly Entry[], { desiredState }: Pick<DraftComparison, 'desiredState'>) =>
  entries.every((entry) => desiredState.find(entry) === entry);

const aPlacementHasAPlan = roundRule(
  {
    code: 'egu.no-such-plan',
    section: '5.3',
    authorityCode: '034',
    description: "A placement's plan is among the plans.",
  },
  (comparison) => {
    const ids = new Set(comparison.plans.map(({ id }) => id));
    const orphans = hasOwnIds(comparison.plans, comparison)
      ? comparison.placements.filter(({ planId }) => planId && !ids.has(planId))
      : [];
    return orphans.map((placement) => error(placement.at('planId'), say.noSuchPlan));
  },
);

const aPlacementStaysInItsPlan = placementRule(
  {
    code: 'egu.other-plan',
    section: '5.3',
    authorityCode: '015',
    description: 'A placement that was sent stays in its plan.',
  },
  (placement, { registered, desiredState }) => {
    const was = registered.placements.get(placement.id);
    return was && was.planId !== placement.planId && desiredState.plans.has(placement.planId)
      ? error(placement.at('planId'), say.otherPlan)
      : undefined;
  },
);

const aPlanKeepsItsPupil = planRule(
  {
    code: 'egu.other-pupil',
    section: '5.2, 4.6.5',
    authorityCode: '008',
    description: 'A plan changes CPR number only where the former one is given.',
  },
  (plan, { registered, desiredState }) => {
    const sent = registered.find(plan)?.cpr;
    return sent && plan.cpr && desiredState.find(plan) === plan && ![plan.cpr, plan.formerCpr].includes(sent)
      ? error(plan.at('cpr'), say.otherPupil(sent))
      : undefined;
  },
);

const someOrderWorks = roundRule(
  {
    code: 'egu.no-order',
    section: '5.2, 6.1.2',
    authorityCode: '003',
    description: "A pupil's plans can reach their new dates without overlapping on the way.",
  },
  (comparison) => {
    const { blocked } = orderOf(comparison);
    if (blocked.length === 0 || entryRules.some((rule) => rule.check(comparison).some(isError))) return undefined;
    return blocked.map(({ plan, blocker }) =>
      error(plan.rowNumber ? plan.at('start') : { table: 'plans' }, say.noOrder(plan, blocker)),
    );
  },
);

const cancellationsAreConfirmed = roundRule(
  {
    code: 'egu.cancellation',
    section: '2.4',
    description: 'What was sent and is now removed or cancelled gives a warning, to be confirmed.',
  },
  (comparison) => {
    const { plans, placements, registered, removed } = comparison;
    const listed = [...plans, ...placements];
    const found = [
      ...(hasOwnIds(listed, comparison) ? removed : []).map((entry) =>
        warning({ table: `${entry.kind}s` }, say.removed(entry)),
      ),
      ...listed
        .filter((entry) => isCancelled(entry) && isInForce(registered.find(entry)))
        .map((entry) => warning(entry.at('status'), say.cancelled(entry))),
    ];
    return found.map((one, index) => (index === 0 ? { ...one, confirm: say.confirmCancelled(found.length) } : one));
  },
);

const theHistoryHoldsTogether = roundRule(
  {
    code: 'egu.earlier-file-refused',
    section: '5.4, 6.1.2',
    description: 'An earlier file that AUB must have rejected is disregarded, with a warning.',
  },
  ({ history }) =>
    history.refused.map(({ file, problem }) => ({
      ...warning(previous, say.countedOut(file, problem.authorityCode ?? '997')),
      confirm: say.confirmCountedOut,
    })),
);

const onlyOwnPlansAreCancelled = roundRule(
  {
    code: 'egu.other-institution',
    section: '6.5',
    description: "Another institution's plan in the earlier files is left alone, with a warning.",
  },
  ({ foreign }) => foreign.map((plan) => warning(previous, say.notOurs(plan))),
);

const thePastIsAtHand = filingRule(
  {
    code: 'egu.history-missing',
    section: '6.3',
    description: 'Whoever has sent plans before gives the earlier files, or a handover.',
  },
  (data) =>
    data.details.alreadyFiled &&
    data.details.seNumber &&
    data.previous.length + compareDraft(data).registered.plans.size === 0
      ? error(previous, say.noHistory)
      : undefined,
);

const thereIsAPlan = filingRule(
  { code: 'egu.no-plans', section: '2.3', description: 'A first report has a plan.' },
  ({ tables, previous: files }) =>
    tables.plans.length + tables.placements.length + files.length === 0
      ? error({ table: 'plans' }, say.noPlans)
      : undefined,
);

const aHandoverIsAnUpdate = planRule(
  {
    code: 'egu.handed-over',
    section: '6.5',
    description: "A plan from another institution is sent as an update, and should get the new institution's contact.",
  },
  (plan, { registered }) => {
    const was = registered.find(plan);
    if (!was?.isAssumed) return undefined;
    if (was.seNumber === plan.seNumber) return note(plan.at('id'), say.changedSinceHandover);
    const own = contactKeys.map((key) => plan.at(key)).find(({ table }) => table === 'plans');
    return [note(plan.at('id'), say.takenOver), own && warning(own, say.formerContact)];
  },
);

const aNewSupplierSendsNothing = roundRule(
  {
    code: 'egu.handover-not-sent',
    section: '6.5.2',
    description: 'A row handed over within one SE number is not sent until it is marked as changed, with a note.',
  },
  ({ inherited }) =>
    inherited.map((entry) => ({ ...note(entry.at('id'), say.inherited), confirm: say.confirmInherited })),
);

const theBonusDaysAreShown = placementRule(
  { code: 'egu.bonus-days', section: '4.6.2, 4.7.2', description: 'Each placement gets a note of its bonus days.' },
  (placement) => {
    const bonus = placement.id ? bonusOf(placement) : undefined;
    return bonus && note(placement.at('id'), say.bonus(placement, bonus));
  },
);

function outcomeOf(data: Data<Egu>): Outcome {
  const { desiredState, history, plans, placements } = compareDraft(data);
  // Only the draft's own rows have a place for a finding.
  const rows = [...plans, ...placements].filter((entry) => desiredState.find(entry) === entry);
  return { after: new Register(rows), before: history.registered, now: data.now };
}

export const rules = [
  thereIsAPlan,
  eachRowHasAnId,
  thePastIsAtHand,
  ...rulesOnDerived<Data<Egu>, DraftComparison>(compareDraft, [
    idsDiffer('plan', '5.2', '001'),
    idsDiffer('placement', '5.3', '016'),
    aPlacementHasAPlan,
    aPlacementStaysInItsPlan,
    aPlanKeepsItsPupil,
    ...entryRules,
    someOrderWorks,
    cancellationsAreConfirmed,
    theHistoryHoldsTogether,
    onlyOwnPlansAreCancelled,
    aHandoverIsAnUpdate,
    aNewSupplierSendsNothing,
    theBonusDaysAreShown,
  ]),
  ...rulesOnDerived(memoize(outcomeOf), outcomeRules),
];

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { errorsOf } from '@/test/built';
import { details, fieldsOf } from '@/test/egu';
import { buildFrom } from '@/test/run';

/** Sections 5.2 and 5.3 as AUB would apply them, sharing nothing with the source. It answers with the number of a refusal. */
class Aub {
  plans = {};
  elements = {};

  receive(file) {
    const fields = fieldsOf(file);
    const { PlanIdentifikator: plan, PlanElementIdentifikator: id, ElevCPRnummerIdentifikator: cpr } = fields;
    const record = { plan, cpr, from: fields.PeriodeStartDato, to: fields.PeriodeSlutDato };
    const creates = fields.IndberetningKode === 'O';
    if (record.to < record.from) return '004';
    return id
      ? this.element(id, creates, { ...record, status: fields.PlanElementStatusKode })
      : this.plan(plan, creates, { ...record, status: fields.PlanStatusKode });
  }

  plan(id, creates, plan) {
    const old = this.plans[id];
    const live = Object.values(this.elements).filter((one) => one.plan === id && one.status !== 'PE03');
    const others = Object.values(this.plans).filter(
      (one) => one !== old && one.cpr === plan.cpr && one.status !== 'P03',
    );
    if (creates && old) return '001';
    if (!creates && !old) return '010';
    if (old && old.cpr !== plan.cpr) return '008';
    if (plan.status !== 'P03' && others.some((one) => !(one.to < plan.from || plan.to < one.from))) return '003';
    if (plan.status === 'P03' && live.length > 0) return '039';
    if (live.some((one) => one.to > plan.to)) return '032';
    if (live.some((one) => one.from < plan.from)) return '033';
    this.plans[id] = plan;
  }

  element(id, creates, element) {
    const [plan, old] = [this.plans[element.plan], this.elements[id]];
    if (!plan) return '034';
    if (creates && old) return '016';
    if (!creates && old?.plan !== element.plan) return '015';
    if (element.cpr !== plan.cpr) return '024';
    if (element.to > plan.to) return '019';
    if (element.from < plan.from) return '020';
    if (element.status !== 'PE03' && plan.status === 'P03') return '040';
    this.elements[id] = element;
  }

  get inForce() {
    return [...Object.values(this.plans), ...Object.values(this.elements)]
      .filter(({ status }) => !status.endsWith('03'))
      .map(({ cpr, status, from, to }) => `${cpr} ${status} ${from} ${to}`)
      .sort();
  }
}

const pupils = ['2306909900', '0103859891'];
const day = (number) => new Date(Date.UTC(2024, 0, 1 + number)).toISOString().slice(0, 10);

const plan = (planId, from, to, status = 'P01', cpr = pupils[0]) => ({
  planId,
  cpr,
  status,
  start: day(from),
  end: day(to),
});
const placement = (placementId, planId, from, to, status = 'PE01') => ({
  ...{ placementId, planId, status, start: day(from), end: day(to) },
  ...{ employer: '87654338', agreed: '2023-12-01', nonBonusDays: '0' },
});

function inForceIn({ plans, placements }) {
  const cprOf = (row) => plans.find(({ planId }) => planId === row.planId).cpr;
  return [...plans, ...placements]
    .filter(({ status }) => !status.endsWith('03'))
    .map((row) => `${cprOf(row)} ${row.status} ${row.start} ${row.end}`)
    .sort();
}

/** An institution, its history and AUB. */
function world() {
  const [aub, previous] = [new Aub(), []];
  const build = (tables) => buildFrom('egu', { details, tables, previous });

  /** The request at `lost` is rejected, as by a failure at AUB. The sender stops there, or goes on regardless. */
  async function sendWithLoss(tables, lost, goesOn) {
    const { files } = await build(tables);
    const tried = goesOn ? files.toSpliced(lost, 1) : files.slice(0, lost);
    previous.push(...tried.filter((file) => !aub.receive(file)));
  }

  async function send(tables) {
    const built = await build(tables);
    expect(errorsOf(built)).toEqual([]);
    expect(built.files.flatMap((file) => aub.receive(file) ?? [])).toEqual([]);
    previous.push(...built.files);
    expect(aub.inForce).toEqual(inForceIn(tables));
    expect((await build(tables)).files).toEqual([]);
    return built.files.map((file) => {
      const fields = fieldsOf(file);
      const status = fields.PlanStatusKode ?? fields.PlanElementStatusKode;
      const dates = [fields.PeriodeStartDato, fields.PeriodeSlutDato].map(
        (date) => (Date.parse(date) - Date.parse(day(0))) / 864e5,
      );
      return `${fields.IndberetningKode} ${file.memo.name} ${status} ${dates.join('-')}`;
    });
  }
  return { previous, build, send, sendWithLoss };
}

test('a plan that moves is widened, has its placements moved, and is narrowed', async () => {
  const { send } = world();
  await send({ plans: [plan('A', 0, 9)], placements: [placement('a', 'A', 1, 8)] });
  expect(await send({ plans: [plan('A', 20, 29)], placements: [placement('a', 'A', 21, 28)] })).toEqual([
    'R A P01 0-29',
    'R a PE01 21-28',
    'R A P01 20-29',
  ]);
});

test('a plan gives up its dates before another takes them, whatever the order of the rows', async () => {
  const { send } = world();
  await send({ plans: [plan('A', 0, 19)], placements: [placement('a', 'A', 1, 18)] });
  const narrowed = {
    plans: [plan('B', 10, 19), plan('A', 0, 9, 'P04')],
    placements: [placement('a', 'A', 1, 9, 'PE04')],
  };
  expect(await send(narrowed)).toEqual(['R a PE04 1-9', 'R A P04 0-9', 'O B P01 10-19']);
  expect(await send({ plans: [plan('B', 0, 19)], placements: [] })).toEqual([
    'R a PE03 1-9',
    'R A P03 0-9',
    'R B P01 0-19',
  ]);
});

test('a plan leaps over another once nothing holds it to its old dates', async () => {
  const { send } = world();
  await send({ plans: [plan('A', 0, 9), plan('B', 10, 19)], placements: [placement('a', 'A', 1, 8)] });
  expect(
    await send({ plans: [plan('A', 20, 29), plan('B', 10, 19)], placements: [placement('b', 'A', 21, 28)] }),
  ).toEqual(['R a PE03 1-8', 'R A P01 20-29', 'O b PE01 21-28']);
});

test('a new plan waits until a moving one has passed its dates', async () => {
  const { send } = world();
  await send({ plans: [plan('A', 0, 9)], placements: [placement('a', 'A', 1, 8)] });
  const after = { plans: [plan('B', 10, 19), plan('A', 20, 29)], placements: [placement('a', 'A', 21, 28)] };
  expect(await send(after)).toEqual(['R A P01 0-29', 'R a PE01 21-28', 'R A P01 20-29', 'O B P01 10-19']);
});

test('a plan waits to land on dates that another still has to pass', async () => {
  const { send } = world();
  await send({ plans: [plan('B', 40, 49), plan('A', 0, 9)], placements: [placement('a', 'A', 1, 8)] });
  const after = { plans: [plan('B', 10, 19), plan('A', 20, 29)], placements: [placement('a', 'A', 21, 28)] };
  expect(await send(after)).toEqual(['R A P01 0-29', 'R a PE01 21-28', 'R A P01 20-29', 'R B P01 10-19']);
});

test("plans that each land in the other's way are an error", async () => {
  const { send, build } = world();
  const both = (a, b) => ({
    plans: [plan('A', a, a + 9), plan('B', b, b + 9)],
    placements: [placement('a', 'A', a, a), placement('b', 'B', b, b)],
  });
  await send(both(0, 30));
  expect(errorsOf(await build(both(20, 10)))).toMatchObject([{ code: 'egu.no-order' }]);
});

test('plans that swap dates are one error that names both, and its remedy works', async () => {
  const { send, build } = world();
  await send({ plans: [plan('A', 0, 9), plan('B', 10, 19)], placements: [] });
  const swapped = { plans: [plan('A', 10, 19), plan('B', 0, 9)], placements: [] };
  expect(errorsOf(await build(swapped))).toMatchObject([
    { code: 'egu.no-order', authorityCode: '003', message: { en: expect.stringMatching(/plan A .* overlapping B/) } },
  ]);
  await send({ plans: [plan('A', 0, 9, 'P03'), plan('B', 0, 9)], placements: [] });
  await send(swapped);
});

test('what rests on a rejected request is sent again, even if it is marked as handed in', async () => {
  const { send, build, previous } = world();
  await send({ plans: [plan('A', 0, 9)], placements: [placement('a', 'A', 1, 8)] });
  const moved = { plans: [plan('A', 20, 29)], placements: [placement('a', 'A', 21, 28)] };
  previous.push(...(await build(moved)).files.slice(1));

  const doubts = (await build(moved)).findings.filter(({ code }) => code === 'egu.earlier-file-refused');
  expect(doubts.map(({ message, confirm }) => [/rule (\d+)/.exec(message.en)[1], Boolean(confirm)])).toEqual([
    ['019', true],
    ['033', true],
  ]);
  expect(await send(moved)).toHaveLength(3);
});

const slots = ['A', 'B', 'C'];
const anyPlacement = fc.record({
  a: fc.nat(30),
  b: fc.nat(30),
  status: fc.constantFrom('PE01', 'PE02', 'PE03', 'PE05', undefined),
});
const anyPlan = fc.record({
  gap: fc.nat(6),
  length: fc.nat(12),
  status: fc.constantFrom('P01', 'P01', 'P02', 'P03', 'P04', undefined),
  placements: fc.array(anyPlacement, { maxLength: 2 }),
});
const anyRound = (order) =>
  fc.record({
    timelines: fc.array(fc.array(anyPlan, { minLength: 3, maxLength: 3 }), { minLength: 2, maxLength: 2 }),
    order,
    isReversed: fc.boolean(),
    lost: fc.option(fc.nat(8), { freq: 2 }),
  });

/** Each pupil's plans are laid out anew, one after the other, so they move, shrink, vanish and give way to each other. */
function tablesOf({ timelines, order, isReversed }) {
  const [plans, placements] = [[], []];
  timelines.forEach((timeline, pupil) => {
    let free = 0;
    timeline.forEach(({ gap, length, status, placements: own }, at) => {
      if (!status) return;
      const [id, from] = [`${order[at]}${pupil}`, free + gap];
      plans.push(plan(id, from, from + length, status, pupils[pupil]));
      if (status !== 'P03') free = from + length + 1;
      own.forEach((one, index) => {
        const [a, b] = [one.a, one.b].map((offset) => from + (offset % (length + 1))).sort((x, y) => x - y);
        if (one.status) placements.push(placement(`${id}-${index}`, id, a, b, status === 'P03' ? 'PE03' : one.status));
      });
    });
  });
  return { plans: isReversed ? plans.toReversed() : plans, placements };
}

const anyRounds = (order) =>
  fc.array(
    anyRound(order).filter((round) => tablesOf(round).plans.length > 0),
    { minLength: 3, maxLength: 5 },
  );

test('AUB refuses nothing in rounds of changes, and ends with what the rows say, also after a lost request', () =>
  fc.assert(
    fc.asyncProperty(anyRounds(fc.constant(slots)), async (rounds) => {
      const { send, sendWithLoss } = world();
      for (const round of rounds) {
        if (round.lost !== null) await sendWithLoss(tablesOf(round), round.lost, false);
        await send(tablesOf(round));
      }
    }),
    { numRuns: 40 },
  ));

test('plans that pass each other, or go on past a lost request, get an order that AUB accepts, or an error and no file', () =>
  fc.assert(
    fc.asyncProperty(anyRounds(fc.shuffledSubarray(slots, { minLength: 3 })), async (rounds) => {
      const { send, sendWithLoss, build } = world();
      for (const round of rounds) {
        const tables = tablesOf(round);
        if (round.lost !== null) await sendWithLoss(tables, round.lost, true);
        const built = await build(tables);
        const codes = new Set(errorsOf(built).map(({ code }) => code));
        if (codes.size === 0) await send(tables);
        else expect([[...codes], built.files]).toEqual([['egu.no-order'], []]);
      }
    }),
    { numRuns: 40 },
  ));

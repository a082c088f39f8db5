import { expect, test } from 'vitest';
import { daysIn, details, otherCpr, plan, run } from '@/test/egu';
import { testRules } from '@/test/rules';

const ofPlan = (cells, more) => ({ plans: [cells], ...more });
const ofPlacement = (cells, more) => ({ placements: [cells], ...more });
const before = {};
const later = { planId: 'P2', start: '01-01-2025', end: '31-12-2025' };
const inApril = { placementId: 'E2', start: '01-04-2024', end: '30-04-2024' };
const endingOn = (end, status) => ({ plans: [{ end: '31-12-2026' }], placements: [{ status, end }] });
const planEndingOn = (end, status) => ({ plans: [{ status, end }], placements: [] });
const [today, tomorrow] = ['15-01-2026', '16-01-2026'];
const allCancelled = { plans: [{ status: 'P03' }], placements: [{ status: 'PE03' }] };

testRules(
  'egu',
  run,
  {
    'egu.no-plans': [[{ placements: [] }, { plans: [], placements: [] }, 'error *']],
    'egu.id-missing': [
      [{}, ofPlan({ planId: '' }), 'error * 1 Plan-id'],
      [{}, ofPlacement({ placementId: '' }, { before }), 'error * 1 Element-id'],
    ],
    'egu.history-missing': [[{ alreadyFiled: 'ja', before, contactPhone: '1' }, { alreadyFiled: 'ja' }, 'error *']],
    'egu.plan-id-taken': [[{ plans: [{}, later] }, { plans: [{}, {}] }, 'error * 2 Plan-id']],
    'egu.placement-id-taken': [
      [{ placements: [{}, { ...inApril, placementId: 'P1' }] }, { placements: [{}, {}] }, 'error * 2 Element-id'],
    ],
    'egu.no-such-plan': [[{}, ofPlacement({ planId: 'P2' }), 'error * 1 Plan-id']],
    'egu.other-plan': [
      [
        { before, plans: [{}, later] },
        { before, plans: [{}, { planId: 'P2', cpr: otherCpr }], placements: [{ planId: 'P2' }] },
        'error * 1 Plan-id',
      ],
    ],
    'egu.other-pupil': [
      [
        ofPlan({ cpr: otherCpr, formerCpr: plan.cpr }, { before }),
        ofPlan({ cpr: otherCpr }, { before }),
        'error * 1 CPR',
      ],
    ],
    'egu.end-before-start': [
      [ofPlacement({ end: '01-03-2024' }), ofPlacement({ end: '29-02-2024' }), 'error * 1 Slut'],
      [{}, ofPlan({ end: '31-12-2023' }), 'error * 1 Slut'],
    ],
    'egu.plan-too-early': [[ofPlan({ start: '01-08-2019' }), ofPlan({ start: '31-07-2019' }), 'error * 1 Start']],
    'egu.plans-overlap': [
      [{ plans: [{}, later] }, { plans: [{}, { ...later, start: '31-12-2024' }] }, 'error * 2 Start'],
      [
        { plans: [{}, { planId: 'P2', status: 'P03' }] },
        { plans: [{}, { planId: 'P2', status: 'P04' }] },
        'error * 2 Start',
      ],
    ],
    'egu.plan-end-excludes': [
      [ofPlan({ end: '31-03-2024' }, { before }), ofPlan({ end: '30-03-2024' }, { before }), 'error * 1 Slut'],
    ],
    'egu.plan-start-excludes': [
      [ofPlan({ start: '01-03-2024' }, { before }), ofPlan({ start: '02-03-2024' }, { before }), 'error * 1 Start'],
    ],
    'egu.end-outside-plan': [
      [ofPlacement({ end: '31-12-2024' }), ofPlacement({ end: '01-01-2025' }), 'error * 1 Slut'],
    ],
    'egu.start-outside-plan': [[ofPlan({ start: '01-03-2024' }), ofPlan({ start: '02-03-2024' }), 'error * 1 Start']],
    'egu.placements-in-force': [[allCancelled, ofPlan({ status: 'P03' }), 'error * 1 Status']],
    'egu.plan-cancelled': [
      [{ before: allCancelled }, ofPlan({ status: 'P03' }, { before: allCancelled }), 'error * 1 Status'],
    ],
    'egu.negative-days': [[{}, ofPlacement({ nonBonusDays: '-1' }), 'error * 1 Ikke-bonusgivende dage']],
    'egu.too-many-days': [
      [ofPlacement({ nonBonusDays: '30' }), ofPlacement({ nonBonusDays: '31' }), 'error * 1 Ikke-bonusgivende dage'],
    ],
    'egu.agreed-after-start': [
      [ofPlacement({ agreed: '01-03-2024' }), ofPlacement({ agreed: '02-03-2024' }), 'warning * 1 Indgåelsesdato'],
    ],
    'egu.planned-end-kept': [
      ...['PE04', 'PE05', 'PE06'].map((status) => [
        endingOn(today, status),
        endingOn(tomorrow, status),
        'warning * 1 Slut',
      ]),
      [planEndingOn(today, 'P04'), planEndingOn(tomorrow, 'P04'), 'warning * 1 Slut'],
      [
        ofPlacement({ status: 'PE06', end: '30-03-2024' }, { before }),
        ofPlacement({ status: 'PE06' }, { before }),
        'warning * 1 Slut',
      ],
      [
        { before, plans: [{ status: 'P02' }], placements: [{ status: 'PE02' }] },
        { before, plans: [{ status: 'P04' }], placements: [{ status: 'PE02' }] },
        'warning * 1 Slut',
      ],
    ],
    'egu.completed-in-future': [
      [endingOn(today, 'PE02'), endingOn(tomorrow, 'PE02'), 'warning * 1 Slut'],
      [planEndingOn(today, 'P02'), planEndingOn(tomorrow, 'P02'), 'warning * 1 Slut'],
    ],
    'egu.open-in-ended-plan': ['P02', 'P04'].map((status) => [
      ofPlan({ status }, { placements: [{ status: 'PE02' }, { ...inApril, status: 'PE03' }] }),
      ofPlan({ status }),
      'warning * 1 Status',
    ]),
    'egu.placements-overlap': [
      [{ placements: [{}, inApril] }, { placements: [inApril, { end: '01-04-2024' }] }, 'warning * 2 Start'],
      [
        { placements: [{ status: 'PE03' }, { placementId: 'E2' }] },
        { placements: [{}, { placementId: 'E2', employer: '76543216' }] },
        'warning * 2 Start',
      ],
      [
        { plans: [{}, { planId: 'P2', cpr: otherCpr }], placements: [{}, { placementId: 'E2', planId: 'P2' }] },
        { before, placements: [{}, { placementId: 'E2' }] },
        'warning * 2 Start',
      ],
    ],
    'egu.handover-not-sent': [[{}, ofPlacement({ handedOverFrom: details.seNumber }), 'note * 1 Element-id']],
    'egu.contact-too-long': [
      [{ contactName: 'Å'.repeat(32) }, { contactName: 'Å'.repeat(33), plans: [{}, later] }, 'warning * contactName'],
      [{}, ofPlan({ contactPhone: '7'.repeat(33) }), 'warning * 1 Kontaktpersonens telefon'],
    ],
    'egu.no-order': [
      [
        { before, plans: [{ ...later, planId: 'P1' }], placements: [{ start: '01-03-2025', end: '31-03-2025' }] },
        {
          before: { plans: [{}, later] },
          plans: [{ start: '01-01-2026', end: '31-12-2026' }, later],
          placements: [{ start: '01-03-2026', end: '31-03-2026' }],
        },
        'error * 1 Start',
      ],
    ],
    'egu.cancellation': [
      [{ before }, { before, plans: [], placements: [] }, 'warning *', 'warning *'],
      [ofPlacement({ status: 'PE03' }), ofPlacement({ status: 'PE03' }, { before }), 'warning * 1 Status'],
    ],
    'egu.earlier-file-refused': [
      [{ before, keep: (files) => files.slice(0, 1) }, { before, keep: (files) => files.slice(1) }, 'warning *'],
    ],
    'egu.other-institution': [[{ before }, ofPlan({ cpr: otherCpr }, { before, seNumber: '87654338' }), 'warning *']],
    'egu.handed-over': [
      [
        ofPlan({ contactName: 'Bo' }),
        ofPlan({ contactName: 'Bo', handedOverFrom: '87654338' }),
        'note * 1 Plan-id',
        'warning * 1 Kontaktpersonens navn',
      ],
    ],
  },
  [{ code: 'egu.bonus-days' }],
);

test.each([
  [31, {}],
  [26, { nonBonusDays: '5' }],
  [0, { status: 'PE03' }],
  [0, { status: 'PE04' }],
  [0, { status: 'PE05', end: '27-03-2024' }],
  [24, { status: 'PE05', end: '28-03-2024', nonBonusDays: '4' }],
  [2, { status: 'PE06', end: '02-03-2024' }],
  [0, { agreed: '31-07-2019' }],
  [31, { agreed: '01-08-2019' }],
  [31, { start: '01-01-2028', end: '31-01-2028', agreed: '31-12-2027' }],
  [0, { start: '01-01-2028', end: '31-01-2028', agreed: '01-01-2028' }],
  [0, { start: '31-12-2027', end: '31-01-2028', agreed: '05-01-2028' }],
])('counts %i bonus days for %o', async (days, cells) => {
  expect(daysIn((await run({ plans: [{ end: '31-12-2028' }], placements: [cells] })).bonus)).toEqual([days]);
});

test.each(['-1', '31'])('counts no bonus days where %s of 31 give none', async (nonBonusDays) => {
  expect((await run({ placements: [{ nonBonusDays }] })).bonus).toEqual([]);
});

test('asks once to have all cancellations confirmed', async () => {
  const { findings } = await run({ before, plans: [], placements: [] });
  expect(findings.flatMap(({ confirm }) => confirm?.en ?? [])).toEqual([expect.stringContaining('cancel 2 ')]);
});

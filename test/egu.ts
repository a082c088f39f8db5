import { buildFrom, caseFile } from './run';
import { leavesOf } from './xml';

export const details = JSON.parse(caseFile('egu', 'details.json'));
export const plan = { planId: 'P1', cpr: '230690-9900', status: 'P01', start: '01-01-2024', end: '31-12-2024' };
const placement = {
  ...{ placementId: 'E1', planId: 'P1', status: 'PE01', start: '01-03-2024', end: '31-03-2024' },
  ...{ employer: '87654338', agreed: '20-02-2024', nonBonusDays: '0' },
};
export const otherCpr = '010385-9891';

/** Builds rows that differ so from the two above. `before` is an earlier round, of whose files `keep` picks some. */
export async function run({ plans = [{}], placements = [{}], before, keep = (files) => files, ...more } = {}) {
  const built = await buildFrom('egu', {
    details: { ...details, ...more },
    tables: {
      plans: plans.map((one) => ({ ...plan, ...one })),
      placements: placements.map((one) => ({ ...placement, ...one })),
    },
    previous: before ? keep((await run(before)).files) : [],
  });
  const isBonus = ({ code }) => code === 'egu.bonus-days';
  return { ...built, findings: built.findings.filter((one) => !isBonus(one)), bonus: built.findings.filter(isBonus) };
}

export const fieldsOf = ({ bytes }) => Object.fromEntries(leavesOf(bytes));
export const daysIn = (notes) => notes.map(({ message }) => Number(/(\d+) bonus/.exec(message.en ?? message)[1]));

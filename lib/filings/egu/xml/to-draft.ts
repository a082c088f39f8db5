import type { Cells } from '@/lib/core/fields/table';
import type { placements } from '../fields/placements';
import type { plans } from '../fields/plans';
import type { Placement, Plan } from '../model/register';

// AUB's register as rows of a draft. The ids are AUB's, and an ISO date reads the same in any convention.

export const planCells = (plan: Plan): Cells<typeof plans.fields> => {
  const { id, cpr, status, start, end, contactName, contactPhone, contactEmail } = plan;
  // The hyphen keeps a spreadsheet from dropping a leading zero.
  return {
    planId: id,
    cpr: cpr?.replace(/^\d{6}/, '$&-'),
    status,
    start,
    end,
    contactName,
    contactPhone,
    contactEmail,
  };
};

export const placementCells = (placement: Placement): Cells<typeof placements.fields> => {
  const { id, planId, status, start, end, employer, agreed, nonBonusDays } = placement;
  return { placementId: id, planId, status, start, end, employer, agreed, nonBonusDays: nonBonusDays?.toString() };
};

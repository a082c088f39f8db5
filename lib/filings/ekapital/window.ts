import type { Row } from '@/lib/core/draft/record';
import { rulesAbout, warning } from '@/lib/core/rules/rule';
import { danishDate, dateOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import type { reporterFields } from './common';

/** From Skattestyrelsen's technical guide to the interest systems, which replaces the shorter limit in the letter. */
const yearsOpen = 5;

const say = {
  early: (year: number) =>
    t(
      `Der kan først indberettes for ${year} fra 1. januar ${year + 1}.`,
      `Reports for ${year} can be made only from 1 January ${year + 1}.`,
    ),
  late: (year: number) =>
    t(
      `Den elektroniske indberetning for ${year} lukkede den 31. december ${year + yearsOpen}. Tjek årstallet, eller spørg Skattestyrelsen, hvordan du indberetter nu.`,
      `Electronic reporting for ${year} closed on 31 December ${year + yearsOpen}. Check the year, or ask Skattestyrelsen how to report now.`,
    ),
};

interface Dated {
  readonly details: Row<typeof reporterFields>;
  readonly now: Date;
}

export const theYearIsOpenForReports = rulesAbout('row', (data: Dated) => [data])(
  {
    code: 'ekapital.window',
    section: '00',
    description: 'Reports are taken from 1 January after the income year until 31 December five years after it.',
  },
  ({ details, now }) => {
    const [{ year }, today] = [details, danishDate(now)];
    if (today < dateOf(year + 1, 1, 1)) return warning(details.at('year'), say.early(year));
    return today > dateOf(year + yearsOpen, 12, 31) ? warning(details.at('year'), say.late(year)) : undefined;
  },
);

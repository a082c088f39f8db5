import type { Row } from '@/lib/core/draft/record';
import { rulesAbout, warning } from '@/lib/core/rules/rule';
import { danishDate, dateOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import type { reporterFields } from './common';

const say = {
  early: (year: number) =>
    t(
      `Der kan først indberettes for ${year} fra 1. januar ${year + 1}.`,
      `Reports for ${year} can be made only from 1 January ${year + 1}.`,
    ),
  late: (year: number) =>
    t(
      `Ifølge SKATs orienteringsbrev fra 2010 lukkede den elektroniske indberetning for ${year} den 1. juli ${year + 2}. Reglen kan være ændret siden, så spørg Skattestyrelsen, om året stadig er åbent.`,
      `According to SKAT's letter of 2010, electronic reporting for ${year} closed on 1 July ${year + 2}. The rule may have changed since, so ask Skattestyrelsen whether the year is still open.`,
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
    description: 'Reports are taken from 1 January after the income year until 1 July of the year after that.',
  },
  ({ details, now }) => {
    const [{ year }, today] = [details, danishDate(now)];
    if (today < dateOf(year + 1, 1, 1)) return warning(details.at('year'), say.early(year));
    return today > dateOf(year + 2, 7, 1) ? warning(details.at('year'), say.late(year)) : undefined;
  },
);

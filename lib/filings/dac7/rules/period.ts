import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { danishDate, yearOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import type { Report } from '../model/report';

const say = {
  beforeDac7: t(
    'DAC7 gælder fra indkomståret 2023. Ret året.',
    'DAC7 applies from the income year 2023. Correct the year.',
  ),
  futureYear: t('Året er ikke begyndt endnu. Ret året.', 'The year has not begun yet. Correct the year.'),
  yearNotEnded: t(
    'Året er ikke slut. Vent med at uploade filen, til hele årets tal er med.',
    'The year has not ended. Do not upload the file until it has the figures for the whole year.',
  ),
};

/** A report and the time of the check. */
interface Dated {
  readonly report: Report;
  readonly now: Date;
}

const yearRule = rulesAbout('row', ({ report: { year, at }, now }: Dated) =>
  year === undefined ? [] : [{ year, thisYear: yearOf(danishDate(now)), place: at('year') }],
);

const theYearHasDac7 = yearRule(
  { code: 'dac7.year-too-early', section: '2.3', description: 'The year is 2023 or later.' },
  ({ year, place }) => (year < 2023 ? error(place, say.beforeDac7) : undefined),
);

const theYearIsNotInTheFuture = yearRule(
  { code: 'dac7.year-in-future', section: '2.3', description: 'The year is not in the future.' },
  ({ year, thisYear, place }) => (year > thisYear ? error(place, say.futureYear) : undefined),
);

const theYearHasEnded = yearRule(
  { code: 'dac7.year-not-ended', section: '2.3', description: 'A year that has not ended gets a warning.' },
  ({ year, thisYear, place }) => (year === thisYear ? warning(place, say.yearNotEnded) : undefined),
);

export const periodRules = [theYearHasDac7, theYearIsNotInTheFuture, theYearHasEnded];

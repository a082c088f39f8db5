import { compared, twoPeriods } from '@/lib/core/results/comparison';
import { nilRemark, type Headline, type Remark } from '@/lib/core/results/headline';
import { figure } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import type { DeliveryData } from '../model/delivery';
import { nameOf } from '../model/period';
import type { Measure } from './summary';

const leading = ['hours', 'persons', 'records'];

function remarkOn({ details: { test, version }, records }: DeliveryData): Remark | undefined {
  if (test)
    return {
      tag: t('Test', 'Test'),
      text: t(
        'Det er en testleverance. Den tæller ikke som indberetning.',
        'This is a test delivery. It does not count as a report.',
      ),
    };
  if (records.length === 0) return nilRemark(t('Filen har ingen rækker.', 'The file has no rows.'));
  return version > 1
    ? {
        tag: t('Genindsendelse', 'Resubmission'),
        text: t(
          `Det er version ${version} for perioden. Tallene er for hele filen.`,
          `This is version ${version} for the period. The figures are for the whole file.`,
        ),
      }
    : undefined;
}

export function headlineOf(measures: readonly Measure[], data: DeliveryData): Headline {
  const [before] = data.lastPeriod;
  const totals = leading.flatMap((wanted) => measures.filter(({ key }) => key === wanted));
  // A delivery with no rows of citizens is a few figures, and they are all shown.
  const [first, ...others] = totals.length > 0 ? totals : measures;
  if (!first) throw new RangeError('A delivery has at least one measure');
  const amountOf = ({ value, decimals }: Measure) => figure(value, decimals);
  const figureOf = (measure: Measure) =>
    compared(
      measure.label,
      { amount: amountOf(measure) },
      { amount: before?.[measure.key], when: t('i perioden før', 'in the period before') },
    );
  return {
    figures: [figureOf(first), ...others.map(figureOf)],
    remark: remarkOn(data),
    charts: twoPeriods(
      first.label,
      [t('Perioden før', 'The period before'), nameOf(data.details.period)],
      before?.[first.key],
      amountOf(first),
    ),
  };
}

import type { Data } from '@/lib/core/draft/data';
import { beforeCorrection, compared, inPeriod, twoPeriods, yearName } from '@/lib/core/results/comparison';
import {
  correctionRemark,
  countsOf,
  inKroner,
  largestOf,
  nilRemark,
  type Headline,
  type Remark,
} from '@/lib/core/results/headline';
import { fromFiguresToReport, reconcileImport, reconciliationOf } from '@/lib/core/results/reconciliation';
import { figure, type Summary } from '@/lib/core/results/summary';
import { isNegative, isZero, sum } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { changedFields, isCorrection } from './correction';
import { endingNames } from './fields';
import type { Pal } from './filing';
import type { FieldNumber } from './form';
import { latestOf } from './read';
import { taxOf, taxOn } from './tax';
import { amountIn, linesOf, totalsOf } from './totals';

function remarkOn(data: Data<Pal>): Remark | undefined {
  const changed = changedFields(data);
  const numbers = changed?.join(', ');
  if (changed) {
    const fields = changed.length > 1 ? t('felterne', 'fields') : t('felt', 'field');
    return correctionRemark(
      numbers ? t(`Du retter ${fields.da} ${numbers}`, `You correct ${fields.en} ${numbers}`) : undefined,
    );
  }
  if (isCorrection(data))
    return correctionRemark(
      t('Klarfil kender ikke de tal, du indberettede før', 'Klarfil does not have the figures that you filed before'),
    );
  return linesOf(data).lines.every(({ amount }) => !amount || isZero(amount))
    ? nilRemark(t('Alle felter er 0.', 'Every field is 0.'))
    : undefined;
}

export function headline(data: Data<Pal>): Headline {
  const [{ year }, { schemes }, form] = [data.details, data.tables, linesOf(data)];
  const [filed, lastYear] = [data.previous, data.lastPeriodFiles].map((files) => latestOf(files)?.amounts);
  const amountOf = (number: FieldNumber) => ({ amount: figure(amountIn(form, number), form.decimals), unit: 'kr.' });
  const baselineOf = (number: FieldNumber) =>
    filed ? beforeCorrection(filed.get(number)) : { amount: lastYear?.get(number), when: inPeriod(yearName(year - 1)) };
  const partial = schemes.filter(({ ending }) => ending === 'partial').length;
  const endings = countsOf(
    [schemes.length - partial, t('helt ophørt', 'wholly ended'), t('helt ophørte', 'wholly ended')],
    [partial, t('deludbetaling', 'partial payment'), t('deludbetalinger', 'partial payments')],
  );
  const largest = largestOf(schemes, ({ base }) => base);
  return {
    figures: [
      compared(
        t('Beskatningsgrundlag (felt 103)', 'Tax base (field 103)'),
        amountOf(103),
        baselineOf(103),
        t('Felt 101 minus felt 102', 'Field 101 less field 102'),
      ),
      {
        label: t('Skat før modregning', 'Tax before set-off'),
        ...inKroner(taxOn(amountIn(form, 103))),
        note: t('15,3 %. Skal ikke tastes ind', '15.3%. Not to be typed in'),
      },
      compared(
        t('Saldo af negativ skat (felt 178)', 'Negative tax balance (field 178)'),
        amountOf(178),
        baselineOf(178),
      ),
      ...(endings
        ? [{ label: t('Ophør i året', 'Endings in the year'), amount: figure(schemes.length), note: endings }]
        : []),
    ],
    remark: remarkOn(data),
    charts: twoPeriods(
      t('Beskatningsgrundlag, kr.', 'Tax base, kr.'),
      [yearName(year - 1), yearName(year)],
      lastYear?.get(103),
      amountOf(103).amount,
    ),
    largest: [
      {
        title: t('Største ordninger', 'Largest schemes'),
        columns: [
          t('Ordning', 'Scheme'),
          t('Ophør', 'Ending'),
          t('Grundlag, kr.', 'Base, kr.'),
          t('Skat, kr.', 'Tax, kr.'),
        ],
        rows: largest.map((one) => [one.scheme, endingNames[one.ending], figure(one.base, 2), figure(taxOf(one), 2)]),
        links: largest.map((one) => one.at()),
      },
    ],
  };
}

export function reconcile(data: Data<Pal>): Summary[] {
  const bases = data.tables.schemes.map(({ base }) => base);
  if (bases.length === 0) return [];
  const end = { label: t('Felt 103', 'Field 103'), amount: amountIn(linesOf(data), 103) };
  const { 101: positive, 102: reduction } = totalsOf(data);
  const steps = [
    {
      label: t('Negative grundlag, som ikke tæller med', 'Negative bases, which do not count'),
      amount: sum(bases.filter(isNegative)).neg(),
    },
    { label: t('Nedsættelse (felt 102)', 'Reduction (field 102)'), amount: reduction.neg() },
    { label: t('Afrunding', 'Rounding'), amount: end.amount.minus(positive).plus(reduction) },
  ];
  const imported = reconcileImport(data, 'schemes', { base: () => ({ name: t('Grundlag', 'Base'), ...end, steps }) });
  const start = { label: t('Alle ordninger', 'All schemes'), amount: sum(bases) };
  return imported.length > 0
    ? imported
    : [reconciliationOf(fromFiguresToReport, t('Grundlag, kr.', 'Base, kr.'), [start, ...steps], end)];
}

import type { Data } from '@/lib/core/draft/data';
import { beforeCorrection, compared, inPeriod, twoPeriods, yearName } from '@/lib/core/results/comparison';
import {
  correctionRemark,
  countsOf,
  inKroner,
  largestOf,
  type Headline,
  type Remark,
} from '@/lib/core/results/headline';
import { reconcileImport } from '@/lib/core/results/reconciliation';
import { figure, type Summary } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import { changesOf, formsOf, ofKind } from './corrections/changes';
import { historyOf, standsAlone } from './corrections/history';
import { ledgerOf } from './corrections/ledger';
import { readRegister } from './corrections/read-register';
import { ownerIn, securityIn, totalOf, type Entry } from './entry';
import type { Kupon } from './filing';
import { isCorrection, reportedHoldings } from './holding';
import { isPaperWithoutRegister } from './register';

type Money = 'coupon' | 'marketValue';

const coupon = t('Kuponrenter', 'Coupon interest');

/** The forms to hand in, and what they are added to where the draft was compared with what has been filed. */
function entriesOf(data: Data<Kupon>) {
  const sent = formsOf(data).map(({ entry }) => entry);
  const filed = changesOf(data) && historyOf(data)?.standing;
  const isPartial = !filed && sent.some(({ correction }) => correction !== '0');
  return { sent, filed, isPartial, all: filed ? [...filed, ...sent] : sent };
}

/** Undefined unless the archive has the whole of last year. */
function lastYearOf({ lastPeriodFiles }: Data<Kupon>): readonly Entry[] | undefined {
  if (lastPeriodFiles.some(isPaperWithoutRegister)) return undefined;
  const registers = lastPeriodFiles.map(readRegister);
  const isWhole = registers[0] && standsAlone(registers[0]) && !registers.some(({ fault }) => fault);
  return isWhole ? ledgerOf(registers.flatMap(({ entries }) => entries)).standing : undefined;
}

function remarkOn(data: Data<Kupon>, isPartial: boolean): Remark | undefined {
  const changes = changesOf(data);
  if (changes)
    return correctionRemark(
      countsOf(
        [
          ofKind(changes, 'changed').length,
          t('beholdning rettes', 'holding is corrected'),
          t('beholdninger rettes', 'holdings are corrected'),
        ],
        [
          ofKind(changes, 'new').length,
          t('beholdning tilføjes', 'holding is added'),
          t('beholdninger tilføjes', 'holdings are added'),
        ],
        [
          ofKind(changes, 'removed').length,
          t('beholdning trækkes tilbage', 'holding is reversed'),
          t('beholdninger trækkes tilbage', 'holdings are reversed'),
        ],
        [
          ofKind(changes, 'by-hand').length,
          t('række er din egen rettelse', 'row is your own correction'),
          t('rækker er dine egne rettelser', 'rows are your own corrections'),
        ],
      ),
    );
  if (!isPartial) return undefined;
  const count = data.tables.holdings.filter(isCorrection).length;
  return {
    tag: t('Rettelse', 'Correction'),
    text: t(
      `${count} af blanketterne er ${count === 1 ? 'en rettelse' : 'rettelser'}. Tallene er summen af det, du afleverer nu, med fortegn.`,
      `${count} of the forms ${count === 1 ? 'is a correction' : 'are corrections'}. The figures are the sum of what you hand in now, with their signs.`,
    ),
  };
}

export function headline(data: Data<Kupon>): Headline {
  const { year } = data.details;
  const { sent, filed, isPartial, all } = entriesOf(data);
  const lastYear = isPartial ? undefined : lastYearOf(data);
  const baselineOf = (key: Money) =>
    filed
      ? beforeCorrection(totalOf(filed, key))
      : lastYear && { amount: totalOf(lastYear, key), when: inPeriod(yearName(year - 1)) };
  const interest = inKroner(totalOf(all, 'coupon'));
  const largest = largestOf(reportedHoldings(data), (holding) => holding.coupon);
  return {
    figures: [
      compared(
        isPartial ? t('Kuponrenter i rettelsen', 'Coupon interest in the correction') : coupon,
        interest,
        baselineOf('coupon'),
      ),
      compared(
        isPartial ? t('Kursværdi i rettelsen', 'Market value in the correction') : t('Kursværdi', 'Market value'),
        inKroner(totalOf(all, 'marketValue')),
        baselineOf('marketValue'),
      ),
      {
        label: t('Blanketter at aflevere', 'Forms to hand in'),
        amount: figure(sent.length),
        note: countsOf(
          [new Set(sent.map(ownerIn)).size, t('ejer', 'owner'), t('ejere', 'owners')],
          [new Set(sent.map(securityIn)).size, t('papir', 'security'), t('papirer', 'securities')],
        ),
      },
    ],
    remark: remarkOn(data, isPartial),
    charts: twoPeriods(
      t('Kuponrenter, kr.', 'Coupon interest, kr.'),
      [yearName(year - 1), yearName(year)],
      lastYear && totalOf(lastYear, 'coupon'),
      interest.amount,
    ),
    largest: [
      {
        title: t('Største kuponrenter', 'Largest coupon interest'),
        columns: [t('Ejer', 'Owner'), t('Papir', 'Security'), t('Kuponrente, kr.', 'Coupon interest, kr.')],
        rows: largest.map((one) => [
          [one.firstName, one.lastName].filter(Boolean).join(' ') || one.textOf('holderNumber'),
          one.securityName,
          figure(one.coupon, 2),
        ]),
        links: largest.map((one) => one.at()),
      },
    ],
  };
}

export function reconcile(data: Data<Kupon>): Summary[] {
  const columnOf = (key: Money, name: typeof coupon) => () => {
    const { all, filed } = entriesOf(data);
    return {
      name,
      amount: totalOf(all, key),
      label: filed && t('Hele året efter rettelsen', 'The whole year after the correction'),
      remainder: filed
        ? t('Indberettet tidligere', 'Filed earlier')
        : t('Rækker, der ikke er rettelser', 'Rows that are not corrections'),
    };
  };
  return reconcileImport(data, 'holdings', {
    coupon: columnOf('coupon', coupon),
    marketValue: columnOf('marketValue', t('Kursværdi', 'Market value')),
  });
}

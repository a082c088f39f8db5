import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { rulesAbout, rulesFor } from '@/lib/core/rules/rule';
import { formatNumber } from '@/lib/values/number';
import { inEachLanguage, type Wording } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { payPeriodsOf } from '../model/pay-periods';

export const section = 'medarbejderindberetning';

export const { detailsRule, filingRule } = rulesFor<DaBarsel>();

export const payPeriodRule = rulesAbout('group', (data: Data<DaBarsel>) => payPeriodsOf(data));

export const kroner = (amount: Big | number): Wording =>
  inEachLanguage(
    (language) => `${formatNumber(typeof amount === 'number' ? amount.toFixed(2) : amount, language, 2)} kr.`,
  );

import { dateOf } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';
import type { Placement } from './register';
import { daysIn, isSpan, type Span } from './span';

/** When an agreement must be made to come under the scheme (4.6.1). No plan starts earlier either. */
export const scheme: Span = { start: dateOf(2019, 8, 1), end: dateOf(2027, 12, 31) };

const fourWeeks = 28;

const reasons = {
  cancelled: t('Praktikken er annulleret.', 'The placement is cancelled.'),
  brokenOff: t('Praktikken er afbrudt.', 'The placement ended early.'),
  tooShort: t('Praktikken er afbrudt, før der var gået fire uger.', 'The placement ended within four weeks.'),
  outside: t(
    'Aftalen er ikke indgået mellem 1. august 2019 og 31. december 2027.',
    'The agreement was not made between 1 August 2019 and 31 December 2027.',
  ),
};

export interface Bonus {
  readonly days: number;
  readonly whyNone?: Wording;
}

/** Undefined while the placement has an error that affects it. */
export function bonusOf(placement: Placement): Bonus | undefined {
  const { status, agreed, nonBonusDays = -1 } = placement;
  if (!isSpan(placement) || !status || !agreed) return undefined;
  const length = daysIn(placement);
  if (nonBonusDays < 0 || nonBonusDays >= length) return undefined;

  if (status === 'PE03') return { days: 0, whyNone: reasons.cancelled };
  if (status === 'PE04') return { days: 0, whyNone: reasons.brokenOff };
  if (status === 'PE05' && length < fourWeeks) return { days: 0, whyNone: reasons.tooShort };
  if (agreed < scheme.start || agreed > scheme.end) return { days: 0, whyNone: reasons.outside };
  return { days: length - nonBonusDays };
}

export const bonusDaysIn = (placements: readonly Placement[]): number =>
  placements.reduce((total, one) => total + (bonusOf(one)?.days ?? 0), 0);

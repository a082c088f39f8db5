import { t, type Wording } from '@/lib/values/wording';

/**
 * `leastHours` are the least hours in a period that give a full, a two-thirds and a one-third contribution.
 * `ofMonth` is its full rate as a part of a month's, as in ATP's rates.
 */
export const periods = {
  month: { label: t('Måned', 'Month'), leastHours: [117, 78, 39], days: 31, ofMonth: 1 },
  fortnight: { label: t('14 dage', 'Fortnight'), leastHours: [54, 36, 18], days: 14, ofMonth: 0.527 },
  week: { label: t('Uge', 'Week'), leastHours: [27, 18, 9], days: 7, ofMonth: 0.264 },
} as const;

export type Period = keyof typeof periods;
export const periodNames = ['month', 'fortnight', 'week'] as const satisfies Period[];

/** A casual worker (løsarbejder) has a rate per hour, and no hour limits. */
export type PayKind = Period | 'hour';
export const payKindLabel = (kind: PayKind): Wording =>
  kind === 'hour' ? t('Løsarbejder', 'Casual worker') : periods[kind].label;

export const shares = ['Full', 'TwoThirds', 'OneThird'] as const;
export type Share = (typeof shares)[number];

const shareLabels = {
  Full: t('Fuldt bidrag', 'Full'),
  TwoThirds: t('2/3 bidrag', 'Two thirds'),
  OneThird: t('1/3 bidrag', 'One third'),
};

export type RateKey = `${Period}${Share}` | 'hourRate';
export type AtpKey = `atp${Capitalize<RateKey>}`;
/** The rate that held before a change within the quarter. */
export type EarlierKey = `earlier${Capitalize<RateKey>}`;

export interface Rate {
  readonly key: RateKey;
  readonly kind: PayKind;
  readonly share?: Share;
  readonly label: Wording;
  /** About how much of a full month's rate it is. */
  readonly ofMonth: number;
}

export const hourRate: Rate = { key: 'hourRate', kind: 'hour', label: t('Pr. time', 'Per hour'), ofMonth: 1 / 150 };

export const rates: readonly Rate[] = [
  ...periodNames.flatMap((kind) =>
    shares.map((share, index) => ({
      key: `${kind}${share}` as const,
      kind,
      share,
      label: shareLabels[share],
      ofMonth: (periods[kind].ofMonth * (3 - index)) / 3,
    })),
  ),
  hourRate,
];

export const rateKeys = rates.map(({ key }) => key);

const capitalised = (key: string) => key.charAt(0).toUpperCase() + key.slice(1);
export const atpKey = (key: RateKey) => `atp${capitalised(key)}` as AtpKey;
export const earlierKey = (key: RateKey) => `earlier${capitalised(key)}` as EarlierKey;

/** The last year whose ATP rates are confirmed. Later years start from its rates. */
export const lastKnownAtpYear = 2024;

/** ATP's A-rate in kroner, both the employer's and the employee's share. The latest year comes first. */
const atpRates = [
  {
    from: 2024,
    month: ['297,00', '198,00', '99,00'],
    fortnight: ['156,60', '104,40', '52,20'],
    week: ['78,30', '52,20', '26,10'],
  },
  {
    from: 2016,
    month: ['284,00', '189,35', '94,65'],
    fortnight: ['149,40', '99,60', '49,80'],
    week: ['74,70', '49,80', '24,90'],
  },
];

export function publishedAtpRate(year: number, { kind, share }: Rate): string | undefined {
  return kind === 'hour' || !share
    ? undefined
    : atpRates.find(({ from }) => year >= from)?.[kind][shares.indexOf(share)];
}

import { t } from '@/lib/values/wording';

/** `leastHours` are the least hours in a period that give a full, a two-thirds and a one-third contribution. */
export const periods = {
  month: { label: t('Måned', 'Month'), leastHours: [117, 78, 39], days: 31 },
  fortnight: { label: t('14 dage', 'Fortnight'), leastHours: [54, 36, 18], days: 14 },
  week: { label: t('Uge', 'Week'), leastHours: [27, 18, 9], days: 7 },
} as const;

export type Period = keyof typeof periods;
export const periodNames = ['month', 'fortnight', 'week'] as const satisfies Period[];

export const shares = ['Full', 'TwoThirds', 'OneThird'] as const;
export type Share = (typeof shares)[number];

export const shareLabels = {
  Full: t('Fuldt bidrag', 'Full'),
  TwoThirds: t('2/3 bidrag', 'Two thirds'),
  OneThird: t('1/3 bidrag', 'One third'),
};

export type RateKey = `${Period}${Share}`;
export type AtpKey = `atp${Capitalize<RateKey>}`;

export const rateKey = (period: Period, share: Share): RateKey => `${period}${share}`;
export const rateKeys = periodNames.flatMap((period) => shares.map((share) => rateKey(period, share)));
export const atpKey = (key: RateKey) => `atp${key.charAt(0).toUpperCase()}${key.slice(1)}` as AtpKey;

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

export function publishedAtpRate(year: number, period: Period, share: Share): string | undefined {
  return atpRates.find(({ from }) => year >= from)?.[period][shares.indexOf(share)];
}

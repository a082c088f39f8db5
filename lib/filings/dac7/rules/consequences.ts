import type { Consequence } from '@/lib/core/rules/consequences';
import { t } from '@/lib/values/wording';

const ofUnknownTin = {
  table: 'sellers',
  cause: { keys: ['tin'], code: 'dac7.tin-unknown' },
  message: t(
    'CPR- eller skattenummeret mangler. Få det fra sælgeren, og skriv det. Kan du ikke skaffe det, skal du i stedet oplyse, hvor og hvornår sælgeren er født.',
    'The CPR or tax number is missing. Get it from the seller, and enter it. If you cannot, you must instead give where and when the seller was born.',
  ),
};

export const consequences: Consequence[] = [
  // Only a CPR number holds the birth date.
  {
    ...ofUnknownTin,
    codes: ['dac7.birth-date-missing'],
    when: ({ tinCountry, country }) => (tinCountry ?? country ?? 'DK') === 'DK',
  },
  { ...ofUnknownTin, codes: ['dac7.birthplace-missing'] },
];

import { corrected, run, schemes, totals } from '@/test/pal';
import { testRules } from '@/test/rules';
import { correctionRules } from './correction-rules';

testRules(
  'pal-07073',
  run,
  {
    'pal.year': [
      [totals({ year: '2022' }), totals({ year: '2019' }), 'error * year'],
      [totals({ year: '2022' }), totals({ year: '2021' }), 'warning * year'],
      [totals({}), totals({ year: '2026' }), 'warning * year'],
      [totals({}), totals({ year: '2027' }), 'error * year'],
    ],
    'pal.totals-or-schemes': [
      [totals({ 101: '0' }), {}, 'error * field101'],
      [{ source: 'schemes', ...schemes({}) }, { source: 'schemes' }, 'error *'],
      [schemes({}), { ...totals({}), ...schemes({}) }, 'error * field101'],
    ],
    'pal.102-over-101': [[totals({ 102: '1000' }), totals({ 102: '1000,01' }), 'error * field102']],
    'pal.289-over-178': [[totals({ 178: '5', 289: '5' }), totals({ 178: '5', 289: '5,01' }), 'error * field289']],
    'pal.settled-over-reclaimable': [
      [
        totals({ 178: '10,49', 289: '0,50', 842: '9,99' }),
        totals({ 178: '10,49', 289: '0,50', 842: '9,99', wholeKroner: 'ja' }),
        'error * field842',
      ],
      [
        totals({ 178: '10', 289: '4', 842: '1', 501: '2', 502: '3' }),
        totals({ 178: '10', 289: '4', 842: '1', 501: '2', 502: '3,01' }),
        'error * field842',
      ],
      [
        { ...schemes({ base: '-1000', taxPaid: '100' }), field502: '100' },
        { ...schemes({ base: '-1000', taxPaid: '100' }), field502: '101' },
        'error * field502',
      ],
    ],
    'pal.285-over-tax': [[totals({ 285: '154' }), totals({ 285: '154,01' }), 'warning * field285']],
    'pal.286-over-178': [
      [totals({ 286: '5', 178: '5' }), totals({ 286: '6', 178: '5', 285: '1' }), 'warning * field286'],
    ],
    'pal.credits-unaccounted': [
      [totals({ 287: '5', 285: '2', 178: '3' }), totals({ 287: '5,01', 285: '2', 178: '3' }), 'warning * field287'],
    ],
    'pal.ended-in-other-year': [
      [schemes({ endedOn: '31-12-2025' }), schemes({ endedOn: '01-01-2026' }), 'error * 1 Ophørsdato'],
    ],
    'pal.reduction-over-base': [
      [schemes({ base: '-5', reduction: '5' }), schemes({ reduction: '1000,01' }), 'error * 1 Nedsættelse § 10'],
    ],
    'pal.tax-paid-missing': [
      [schemes({ carriedTax: '153' }), schemes({ carriedTax: '153,01' }), 'error * 1 Betalt skat 5 år'],
    ],
    'pal.partial-negative': [
      [
        schemes({ ending: 'Delophævet' }),
        schemes({ ending: 'Delophævet', base: '-1' }),
        'note * 1 Beskatningsgrundlag',
      ],
      [
        schemes({ ending: 'Delophævet' }),
        corrected({ ending: 'Delophævet', base: '-1' }),
        'warning * 1 Beskatningsgrundlag',
      ],
      [
        corrected({ ending: 'Delophævet', carriedTax: '153' }),
        corrected({ ending: 'Delophævet', carriedTax: '153,01' }),
        'warning * 1 Beskatningsgrundlag',
      ],
    ],
    'pal.liability-as-whole': [
      [
        schemes({ ending: 'Skattepligtsophørt' }),
        schemes({ ending: 'Skattepligtsophørt', relief: '1' }),
        'warning * 1 Ophørstype',
      ],
      [
        corrected({ ending: 'Skattepligtsophørt', relief: '153' }),
        corrected({ ending: 'Skattepligtsophørt', relief: '153,01' }),
        'warning * 1 Ophørstype',
      ],
    ],
    'pal.ended-twice': [[schemes({ ending: 'Delophævet' }, {}), schemes({}, {}), 'warning * 2 Ordning']],
    'pal.rate-as-amount': [
      [totals({ 102: '15,31' }), totals({ 102: '15,3' }), 'warning * field102'],
      [schemes({ reduction: '15' }), schemes({ reduction: '15,30' }), 'warning * 1 Nedsættelse § 10'],
    ],
    'pal.tax-as-amount': [
      [totals({ 102: '152' }), totals({ 102: '153' }), 'warning * field102'],
      [totals({ 101: '100', 281: '15' }), totals({ 101: '1010', 281: '155' }), 'warning * field281'],
      [totals({ 285: '153', 178: '1' }), totals({ 285: '153' }), 'warning * field285'],
      [totals({ 285: '153', 287: '153' }), totals({ 285: '153' }), 'warning * field285'],
      [schemes({ reduction: '150' }), schemes({ reduction: '153' }), 'warning * 1 Nedsættelse § 10'],
    ],
  },
  correctionRules,
);

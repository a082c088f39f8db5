import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Pal } from './filing';

export const example: DraftSeedOf<Pal> = {
  details: {
    year: '2025',
    reporterName: 'Eksempel Sparekasse',
    seNumber: '12345674',
    source: 'schemes',
    wholeKroner: 'nej',
  },
  tables: {
    schemes: [
      {
        scheme: 'Rate 1041',
        ending: 'Helophævet',
        endedOn: '28-02-2025',
        base: '48.250,00',
        deductions: '612,40',
        carriedTax: '1.830,00',
        relief: '95,20',
      },
      {
        scheme: 'Kapital 2207',
        ending: 'Helophævet',
        endedOn: '15-05-2025',
        base: '-21.400,00',
        reduction: '1.400,00',
        carriedRelief: '140,00',
        taxPaid: '2.750,00',
      },
      {
        scheme: 'Alder 3318',
        ending: 'Delophævet',
        endedOn: '01-10-2025',
        base: '12.900,00',
        reduction: '900,00',
        deductions: '210,00',
      },
    ],
  },
};

import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Egu } from './filing';

export const example: DraftSeedOf<Egu> = {
  details: {
    seNumber: '12345674',
    alreadyFiled: 'nej',
    contactName: 'Åse Prøvesen',
    contactPhone: '70000000',
    contactEmail: 'egu@example.dk',
  },
  tables: {
    plans: [
      { planId: 'P1', cpr: '230690-9900', status: 'Åben', start: '01-08-2025', end: '31-07-2027' },
      { planId: 'P2', cpr: '290292-9900', status: 'Afbrudt', start: '01-02-2025', end: '15-06-2025' },
    ],
    placements: [
      {
        placementId: 'E1',
        planId: 'P1',
        status: 'Gennemført',
        start: '01-09-2025',
        end: '30-11-2025',
        employer: '87654338',
        agreed: '20-08-2025',
        nonBonusDays: '13',
      },
      {
        placementId: 'E2',
        planId: 'P1',
        status: 'Åben',
        start: '05-01-2026',
        end: '26-06-2026',
        employer: '76543216',
        agreed: '15-12-2025',
        nonBonusDays: '24',
      },
      {
        placementId: 'E3',
        planId: 'P2',
        status: 'Afbrudt for anden uddannelse',
        start: '01-05-2025',
        end: '15-06-2025',
        employer: '76543216',
        agreed: '22-04-2025',
        nonBonusDays: '0',
      },
    ],
  },
};

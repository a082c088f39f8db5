import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Ungedatabasen } from './filing';

const alma = { cpr: '140308-4006', name: 'Alma Prøvesen' };
const bilal = { cpr: '020907-4001', name: 'Bilal Testesen' };
const carla = { cpr: '251105-4004', name: 'Carla Eksempel' };
const dres = { cpr: '300606-4018', name: 'Dres Prøvegård' };
const hf = { codeSet: 'CØSA-formål', code: '3017' };
const avu = { codeSet: 'CØSA-formål', code: '3016' };

export const example: DraftSeedOf<Ungedatabasen> = {
  details: {
    role: 'institution',
    name: 'Prøveby Uddannelsescenter',
    cvr: '12345674',
    institution: '999001',
    reportDate: '15-01-2026',
    minorRate: '80,00',
    adultRate: '130,00',
  },
  tables: {
    events: [
      { ...alma, ...hf, status: 'Optaget', date: '04-08-2025', plannedEnd: '25-06-2027', isReported: 'ja' },
      { ...alma, ...hf, status: 'Optaget', date: '14-01-2026', isAtRisk: 'ja' },
      { ...bilal, ...hf, status: 'Afbrudt', date: '13-01-2026', admittedOn: '11-08-2025', reason: 'Ukendt' },
      { ...carla, ...avu, status: 'Gennemført', date: '09-01-2026', admittedOn: '11-08-2025' },
      { ...carla, ...avu, status: 'Optaget', date: '02-02-2026', plannedEnd: '19-06-2026' },
      {
        ...dres,
        ...hf,
        status: 'Optaget',
        date: '05-01-2026',
        isAnnulment: 'ja',
        eventNumber: 'UDB-20260105091500123000001',
      },
    ],
    incomes: [
      { ...alma, month: '11-2025', income: '3.200,00' },
      { ...dres, month: '11-2025', income: '18.720,00' },
    ],
    leavers: [
      { ...alma, start: '06-01-2025', end: '27-06-2025', educationStart: '04-08-2025' },
      { ...dres, start: '12-08-2024', end: '27-06-2025', hours1: '0', hours2: '25', hours3: '30', hours4: '32' },
    ],
  },
};

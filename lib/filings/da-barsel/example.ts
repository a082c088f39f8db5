import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { DaBarsel } from './filing';

const monthly = (cpr: string, name: string, ...hours: string[]) =>
  hours.map((one) => ({ cpr, name, period: 'Måned', hours: one }));

export const example: DraftSeedOf<DaBarsel> = {
  details: {
    year: '2024',
    quarter: '2',
    nilReport: 'nej',
    source: 'hours',
    seNumber: '12345674',
    supplierCvr: '12345674',
    activeEmployees: '3',
    monthFull: '120',
    monthTwoThirds: '80',
    monthOneThird: '40',
  },
  tables: {
    payslips: [
      ...monthly('010385-9891', 'Ida Prøvesen', '160,33', '160,33', '160,33'),
      ...monthly('150772-9890', 'Bo Testesen', '96', '72,5', '30'),
    ],
    employees: [
      { cpr: '290292-9900', name: 'Eva Fiktiv', contribution: '-40,00', atp: '-99,00', year: '2024', quarter: '1' },
    ],
  },
};

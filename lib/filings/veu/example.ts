import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Veu } from './filing';

const [applying, declining, reserved] = [
  '3F2A9C1E7B4D4E0F8A6B5C4D3E2F1A01',
  '8C41D7A05E9B4F36B2C7E1D04A5F6B02',
  'D95E03B6A1C84D72A4F8B3C26E7D9C03',
];

const period = { start: '05-01-2026', end: '06-01-2026' };
const employer = { employer: '87654338', pNumber: '1020000003' };

const inClass = {
  ...period,
  isGvu: 'nej',
  className: 'Lager, uge 2',
  quickNumber: 'EKS-2602',
  principle: 'Planhold',
  teaching: 'Dagundervisning',
  isCancelled: 'nej',
};

const subject = {
  ...period,
  code: '99001',
  level: 'A',
  subjectName: 'Sikker håndtering af gods',
  expectedDays: '2',
  lengthInDays: '2',
  normDays: '2',
  hoursPerDay: '7,4',
  isInFkb: 'ja',
  isRemote: 'nej',
  isAtCompany: 'nej',
  isContract: 'nej',
  isMultiplan: 'nej',
  isCertificate: 'nej',
};

const day = {
  id: applying,
  code: subject.code,
  normHours: '7,4',
  venue: 'Prøveby Kursuscenter',
  street: 'Skolevænget 4',
  room: 'Lokale 9',
  postCode: '8680',
  city: 'Ry',
};

export const example: DraftSeedOf<Veu> = {
  details: {
    cvr: '12345674',
    schoolName: 'Prøveby Kursuscenter',
    schoolNumber: '999001',
    alreadyFiled: 'nej',
    resends: 'nej',
    systemId: 'EKSEMPEL',
  },
  tables: {
    enrolments: [
      {
        ...inClass,
        ...employer,
        id: applying,
        enrolledAs: 'Medarbejder',
        cpr: '230690-9900',
        seeks: 'VEU og befordring',
        transport: 'Daglig befordring',
        worksAs: 'Lønmodtager',
        isPaid: 'ja',
        education: 'Ikke videregående',
      },
      { ...inClass, id: declining, enrolledAs: 'Privatperson', cpr: '290292-9900', seeks: 'Søger ikke' },
      { ...inClass, ...employer, id: reserved, enrolledAs: 'Virksomhed' },
    ],
    subjects: [applying, declining, reserved].map((id) => ({ ...subject, id })),
    days: [
      { ...day, date: '05-01-2026', hoursPresent: '7,4' },
      { ...day, date: '06-01-2026', hoursPresent: '4,5', absence: 'Sygdom' },
    ],
  },
};

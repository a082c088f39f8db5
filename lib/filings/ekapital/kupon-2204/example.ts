import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Kupon } from './filing';

const bond = {
  depotType: '00',
  isin: 'DK0009990012',
  issuerCountry: 'DK',
  securityName: 'Prøvekredit 4 % 2053',
  asIdent: '88888',
  interestCode: '1',
  currencyStatus: '0',
  traded: '1',
  correction: '0',
};

const joint = { ...bond, depotNumber: '2046', quantity: '100.000,00', coupon: '4.000,00', marketValue: '98.450,20' };

export const example: DraftSeedOf<Kupon> = {
  details: {
    year: '2024',
    reporterName: 'Eksempel Sparekasse',
    seNumber: '12345674',
    regNumber: '9990',
    alreadyFiled: 'nej',
    correctionsOnly: 'nej',
  },
  tables: {
    holdings: [
      {
        ...bond,
        ownerStatus: '0',
        holderNumber: '010385-9891',
        depotNumber: '1017',
        quantity: '75.000,00',
        coupon: '3.000,00',
        marketValue: '73.837,65',
      },
      { ...joint, ownerStatus: '4', holderNumber: '150772-9890' },
      {
        ...joint,
        ownerStatus: '5',
        firstName: 'Łucja',
        lastName: 'Przykładowa',
        street: 'Ulica Próbna',
        building: '12',
        postCode: '00-950',
        city: 'Warszawa',
        country: 'PL',
      },
    ],
  },
};

import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Repo } from './filing';

// Nationalbanken's code lists are not published, so the codes here are plainly made up.
const bond = { isin: 'DK0009990012', name: '2 % Prøvekredit 2035', quotedIn: 'DKK', tradedIn: 'DKK' };
const repo = { dealType: 'PRØVE-REPO', isRepo: 'ja', spotDate: '24-11-2025', forwardDate: '08-12-2025' };
const company = { counterparty: 'Dansk virksomhed', cvr: '87654338' };

export const example: DraftSeedOf<Repo> = {
  details: {
    year: '2025',
    month: '11',
    serial: '1',
    nilReport: 'nej',
    language: 'danish',
    cvrAttribute: 'cvrn',
    cvr: '12345674',
    name: 'Prøvebanken A/S',
    street: 'Åboulevarden',
    building: '12',
    postCode: '8000',
    city: 'Aarhus C',
    phone: '12 34 56 78',
  },
  tables: {
    contacts: [{ name: 'Ida Prøvesen', email: 'ida@example.com', phone: '12 34 56 79' }],
    papers: [
      {
        counterparty: 'Udenlandsk',
        country: 'Sverige',
        sector: 'PRØVE-1',
        ...bond,
        nominalValue: '10.000.000,00',
        marketValue: '9.850.000,00',
        ...repo,
        spotOrder: 'S-1001',
        forwardOrder: 'T-1001',
      },
      {
        ...company,
        ...bond,
        nominalValue: '25.000.000,00',
        marketValue: '24.625.000,50',
        ...repo,
        spotOrder: 'S-1002',
        forwardOrder: 'T-1002',
      },
      {
        ...company,
        internalCode: 'INT-17',
        name: 'Fiktiv Holding ApS, anparter',
        instrument: 'PRØVE-2',
        issuerSector: 'PRØVE-3',
        issuerCountry: 'Danmark',
        placeOfIssue: 'PRØVE-4',
        quantity: '400',
        marketValue: '1.200.000,00',
        quotedIn: 'DKK',
        dealType: 'PRØVE-PANT',
        isRepo: 'nej',
      },
      {
        counterparty: 'Dansk uden CVR-nummer',
        sector: 'PRØVE-5',
        ...bond,
        nominalValue: '500.000,00',
        marketValue: '492.500,00',
        ...repo,
      },
    ],
  },
};

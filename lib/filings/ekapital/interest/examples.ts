import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import type { Interest } from './filings';
import type { AllFields, System } from './systems';

const resident = { holderKind: 'indlænding', holderNumber: '010385-9891' };
const spouse = { holderKind: 'indlænding', holderNumber: '150772-9890' };
const company = { holderKind: 'indlænding', holderNumber: '87654311' };
const abroad = {
  holderKind: 'udenlandsk person',
  firstName: 'Małgorzata',
  lastName: 'Wzorcowa',
  street: 'Aleja Testowa',
  building: '12',
  postCode: '30-001',
  city: 'Kraków',
  country: 'PL',
  birthDate: '14-05-1979',
  birthplace: 'Łódź',
  birthCountry: 'PL',
};

const account = (number: string, opened: string, interest: string, balance: string) => ({
  accountId: `K-${number}`,
  accountNumber: number,
  opened,
  currency: 'DKK',
  interest,
  balance,
});

const deposit = { accountType: '12', role: 'kontohaver' };
const jointDeposit = { ...account('100418', '15-08-2011', '1.840,50', '122.700,00'), ...deposit };
// The list of loan types is not available, so this is an obvious placeholder.
const loan = { accountType: 'EKSEMPEL' };
const jointLoan = { ...account('200732', '01-06-2021', '9.412,75', '148.300,00'), ...loan };
const mortgage = { accountType: '33' };
const jointMortgage = {
  ...account('300115', '01-10-2019', '38.250,00', '1.874.000,00'),
  ...mortgage,
  marketValue: '1.612.400,00',
  propertyNumber: '9990001',
};
const [firstDeed, secondDeed] = [
  account('400027', '11-01-2018', '21.600,00', '342.000,00'),
  account('400031', '01-07-2023', '7.950,00', '128.500,00'),
];
const depot = { role: 'depothaver', depotId: 'D-17', depotNumber: '17', ...company };

const accounts: Record<System['name'], readonly Cells<AllFields>[]> = {
  Indlån: [
    { ...jointDeposit, ...resident },
    { ...jointDeposit, ...spouse },
    { ...account('100522', '03-02-2020', '612,00', '40.812,00'), ...deposit, ...company },
    { ...account('100609', '20-11-2022', '275,25', '18.350,00'), ...deposit, ...abroad, currency: 'EUR' },
  ],
  Udlån: [
    { ...jointLoan, ...resident },
    { ...jointLoan, ...spouse },
    { ...account('200810', '12-09-2023', '3.105,00', '46.900,00'), ...loan, ...abroad },
  ],
  Prioritetslån: [
    { ...jointMortgage, ...resident },
    { ...jointMortgage, ...spouse },
    {
      ...account('300164', '15-03-2022', '19.800,00', '655.000,00'),
      ...mortgage,
      marketValue: '640.100,00',
      propertyNumber: '9990002',
      ...abroad,
    },
  ],
  Pantebreve: [
    { ...firstDeed, role: 'låntager', ...resident },
    { ...firstDeed, ...depot },
    { ...secondDeed, role: 'låntager', ...abroad },
    { ...secondDeed, ...depot },
  ],
};

export const exampleOf = ({ name }: System): DraftSeedOf<Interest> => ({
  details: { year: '2024', reporterName: 'Eksempel Sparekasse', seNumber: '12345674', hasFiledBefore: 'nej' },
  tables: { accounts: accounts[name] },
});

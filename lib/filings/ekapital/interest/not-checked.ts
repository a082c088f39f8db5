import type { NotChecked } from '@/lib/core/definition/not-checked';
import { t } from '@/lib/values/wording';
import { ceasedCompanies } from '../common';
import { deposits, hasField, type System } from './systems';

const standingReport: NotChecked = {
  section: 'RettelseID',
  rule: t(
    'Kun en indberetning, som Skattestyrelsen har godtaget, kan rettes.',
    'Only a report that Skattestyrelsen has accepted can be corrected.',
  ),
  reason: t(
    'Uden Skattestyrelsens svar kender Klarfil ikke kontoens status.',
    "Without Skattestyrelsen's answer, Klarfil does not know the account's status.",
  ),
};

const accountTypes: NotChecked = {
  section: 'KontoTypeKode',
  rule: t('Kontotypen skal være en af årets koder.', "The account type must be one of the year's codes."),
  reason: t(
    'Listen står hverken i skemaet eller i SKATs brev fra 2010.',
    "The list is in neither the schema nor SKAT's letter of 2010.",
  ),
};

const remainingTerm: NotChecked = {
  section: '0',
  rule: t(
    'Kursværdien er kurs 100 ved højst fem års restløbetid og ellers den nominelle værdi.',
    'The market value is at par with five years or less to run, and otherwise the nominal value.',
  ),
  reason: t(
    'Skemaet har ikke længere restløbetid og rentefod.',
    'The schema no longer has the remaining term or the rate.',
  ),
};

const knownAddress: NotChecked = {
  section: '2',
  rule: t(
    'UKENDT må kun stå som adresse, hvis adressen ikke kendes, og har kunden en postboks, skal den med.',
    "UKENDT (unknown) may be given as an address only if the address is not known, and a customer's PO box must be given.",
  ),
  reason: t('Det kan ikke ses af rækken.', 'The row does not show it.'),
};

const tinType: NotChecked = {
  section: '4.2',
  rule: t('Et udenlandsk skattenummer har en typekode.', 'A foreign tax number has a type code.'),
  reason: t('Skemaet har ikke længere feltet.', 'The schema no longer has the field.'),
};

export const notCheckedIn = (system: System): NotChecked[] => [
  ...(hasField(system, 'marketValue') ? [remainingTerm] : []),
  ...ceasedCompanies,
  knownAddress,
  ...(system === deposits ? [tinType] : []),
  ...(hasField(system, 'accountType') ? [accountTypes] : []),
  standingReport,
];

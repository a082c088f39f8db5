import { choice, line } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { accountType, amount, day, unsignedAmount, usuallyNo } from './kinds';

/** Fields of a period: a part of the year with the same holders. */
export const periodFields = {
  interest: {
    label: t('Rente, kr.', 'Interest, kr.'),
    header: t('Rente', 'Interest'),
    aliases: ['Renter', 'Rentebeløb'],
    help: t(
      'Skriv hele beløbet, også når flere deler kontoen. Skriv 0, hvis der ingen rente er.',
      'Enter the whole amount, even if several people share the account. Enter 0 if there is no interest.',
    ),
    kind: amount,
    need: 'always',
  },
  accountType: {
    label: t('Kontotype', 'Account type'),
    aliases: ['Kontotypekode'],
    help: t(
      'Brug koden fra årets vejledning på skat.dk/rente. Klarfil kan ikke kontrollere den.',
      "Use the code from this year's guide at skat.dk/rente. Klarfil cannot check it.",
    ),
    kind: accountType,
    need: 'always',
  },
  isInArrears: {
    label: t(
      'Er der ved årets udgang ubetalte renter fra tidligere år?',
      'Is interest from earlier years unpaid at the end of the year?',
    ),
    header: t('Restance', 'Arrears'),
    aliases: ['Restancemarkering'],
    ...usuallyNo,
  },
  depotId: {
    label: t('Depot-id', 'Custody account id'),
    header: t('Depot-id', 'Depot id'),
    help: t('Vælg selv et id, som kun dette depot har.', 'Choose an id that no other custody account has.'),
    kind: line(15, 'medium'),
    need: 'if-shown',
  },
  depotNumber: {
    label: t('Depotnummer', 'Custody account number'),
    header: t('Depotnummer', 'Depot number'),
    aliases: ['Depotnr.'],
    kind: line(15, 'medium'),
    need: 'if-shown',
  },
  periodStart: { label: t('Periode fra', 'Period from'), aliases: ['KontoperiodeOpstartDato'], kind: day },
  periodEnd: { label: t('Periode til', 'Period to'), aliases: ['KontoperiodeOphørDato'], kind: day },
  hasUnnamedHolders: {
    label: t(
      'Deles kontoen af flere end to, uden at du indberetter dem alle?',
      'Is the account shared by more than two people, not all of whom you are reporting?',
    ),
    header: t('Flere end to, ikke alle oplyst', 'More than two, not all named'),
    ...usuallyNo,
  },
  loyaltyPayment: {
    label: t('Skattepligtig udbetaling fra en kundeordning, kr.', 'Taxable payment from a customer scheme, kr.'),
    header: t('Kundeordning', 'Customer scheme'),
    aliases: ['KundeordningBeløb'],
    kind: unsignedAmount,
  },
  redemption: {
    label: t('Indfrielse af kontantlån', 'Redemption of a cash loan'),
    aliases: ['KontantlånIndfriKode'],
    kind: choice([
      { value: '1', label: t('Helt indfriet', 'Wholly redeemed') },
      { value: '2', label: t('Delvis indfriet', 'Partly redeemed') },
    ]),
  },
  redemptionLoss: {
    label: t('Kurstab på kontantlån fra før 19. maj 1993, kr.', 'Loss on a cash loan from before 19 May 1993, kr.'),
    header: t('Kurstab', 'Redemption loss'),
    aliases: ['KontantlånKurstab'],
    kind: amount,
  },
  reservePayment: {
    label: t('Udlodning fra reservefond, kr.', 'Payment from the reserve fund, kr.'),
    header: t('Reservefondsudlodning', 'Reserve fund payment'),
    aliases: ['ReservefondUdlodning'],
    kind: amount,
  },
} satisfies Fields;

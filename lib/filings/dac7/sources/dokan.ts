import type { Source } from '@/lib/core/import/source';
import { t } from '@/lib/values/wording';
import { eachLineIsOneSale, exportAgain, valuesByKind } from './answers';

/** The order log. An order that is `Processing` may or may not have been paid out, and so is asked about. */
export const dokan: Source = {
  id: 'dokan',
  title: t('Dokans ordrelog', "Dokan's order log"),
  assumptions: [
    t(
      'Det udbetalte (vederlaget) står i "Vendor Earning", og gebyret står i "Commission". "Tax" er moms, og "Gateway Fee" er betalingsudbyderens gebyr, så ingen af dem bruges.',
      'The amount paid (consideration) is "Vendor Earning", and the fee is "Commission". "Tax" is VAT and "Gateway Fee" is the processor\'s, so neither is used.',
    ),
    t(
      'Datoerne er i webshoppens egen tidszone og læses som dansk tid. En refusion er allerede trukket fra i ordrens række.',
      "The dates are in the site's own time zone, and are read as Danish time. A refund has already been deducted in the order's own row.",
    ),
  ],
  recognises: (has) => has('Vendor Earning') && (has('Vendor ID') || has('Order ID')),
  answers: () => ({
    columns: {
      'Vendor ID': 'sellerId',
      Date: 'date',
      'Vendor Earning': 'consideration',
      Commission: 'fees',
      'Order ID': 'lineId',
    },
    rows: {
      Status: valuesByKind({
        sale: ['Completed'],
        skip: ['Refunded', 'Cancelled', 'Failed', 'Pending payment', 'On hold', 'Draft'],
      }),
      has_earning: valuesByKind({ sale: ['yes'], skip: ['no'] }),
    },
  }),
  needs: { Status: exportAgain },
  wants: ['Commission'],
  details: eachLineIsOneSale,
  adds: {
    has_earning: {
      label: t('Sælgerens indtjening', "The vendor's earning"),
      labels: { yes: t('Har et beløb', 'Has an amount'), no: t('Intet beløb', 'No amount') },
      textsOf(file) {
        const earning = file.column('Vendor Earning');
        return (row) => (/^(?:-?|\D*0+(?:[.,]0+)?\D*)$/.test(earning(row)) ? 'no' : 'yes');
      },
    },
  },
};

/** The withdrawal log repeats the order log's amounts without fees or sales, so none of its lines count. */
export const dokanWithdrawals: Source = {
  id: 'dokan-withdrawals',
  title: t('Dokans log over udbetalinger', "Dokan's withdrawal log"),
  assumptions: [],
  recognises: (has) => has('Withdraw Total'),
  answers: () => ({ columns: { 'Withdraw Total': 'consideration' }, rows: { log: { withdrawals: 'skip' } } }),
  sameMoneyAs: ['dokan'],
  adds: {
    log: {
      label: t('Log', 'Log'),
      labels: { withdrawals: t('Udbetalinger af ordrernes penge', "Withdrawals of the orders' money") },
      textsOf: () => () => 'withdrawals',
    },
  },
  problems: (_, { otherSources }) => [
    {
      code: 'dac7.withdrawal-log',
      severity: otherSources.includes('dokan') ? 'warning' : 'error',
      message: t(
        'Loggen over udbetalinger viser de samme penge som Dokans ordrelog og er ikke talt med. Brug kun ordreloggen, som har salgene og gebyrerne.',
        "The withdrawal log shows the same money as Dokan's order log, and has not been counted. Use only the order log, which has the sales and the fees.",
      ),
      concerns: () => true,
    },
  ],
};

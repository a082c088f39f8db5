import { clockTime, line } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';

const transaction = t('Transaktions-id', 'Transaction id');
const acknowledged = t('Kvitteret', 'Acknowledged');

export const receipts = defineTable(
  {
    transactionId: {
      label: transaction,
      aliases: ['TransaktionIdentifikator'],
      help: t('Notifikationens eget id, ikke tilmeldingens.', "The notification's own id, not the enrolment's."),
      kind: line(Infinity),
      need: 'always',
    },
    acknowledged: {
      label: acknowledged,
      aliases: ['Kvitteringstidspunkt', 'Tidspunkt for AUB kvittering for modtagelse'],
      help: t('Lad feltet stå tomt, hvis AUB ikke har kvitteret.', 'Leave it empty if AUB has not acknowledged it.'),
      example: '06-01-2026 12:00',
      kind: clockTime,
    },
  },
  {
    title: t('AUB’s kvitteringer', "AUB's acknowledgements"),
    help: t(
      'Skriv, hvornår AUB kvitterede for hver notifikation. Det står i loggen hos den, der sendte dem. I det sidste trin kan du hente et ark med alle id’erne.',
      'Enter when AUB acknowledged each notification. You will find this in the log of whoever sent them. The last step offers a sheet with all the ids.',
    ),
    item: t('kvittering', 'acknowledgement'),
    sections: [{ fields: ['transactionId', 'acknowledged'] }],
    subject: { label: transaction, id: 'transactionId' },
    listed: [
      { label: transaction, fields: ['transactionId'] },
      { label: acknowledged, fields: ['acknowledged'] },
    ],
  },
);

import type { Data } from '@/lib/core/draft/data';
import type { Export } from '@/lib/core/results/export';
import { sheetFile } from '@/lib/output/csv';
import { t } from '@/lib/values/wording';
import { receipts } from '../fields/receipts';
import type { Veu } from '../filing';
import { previousMessages } from '../model/changes';
import { timeText } from './summary';

export const receiptSheet: Export<Data<Veu>> = {
  id: 'receipts',
  title: t('Ark til AUB’s kvitteringer', "Sheet for AUB's acknowledgements"),
  help: t(
    'Arket viser de notifikationer, der er sendt før. Skal en periode gensendes, så udfyld kolonnen Kvitteret, og indlæs arket.',
    'The sheet lists the notifications sent so far. To resend a period, enter the times of acknowledgement in the second column and import the sheet.',
  ),
  needsValidData: true,
  files(data) {
    const { transactionId, acknowledged } = receipts.fields;
    const header = [transactionId.label.da, acknowledged.label.da, 'HoplGUID', 'Oprettet', 'Status'];
    const rows = previousMessages(data).notifications.map((one) => [
      one.transactionId,
      '',
      one.id,
      timeText(one.time),
      one.status,
    ]);
    return rows.length > 0 ? [{ label: 'receipts.csv', file: sheetFile('receipts.csv', [header, ...rows]) }] : [];
  },
};

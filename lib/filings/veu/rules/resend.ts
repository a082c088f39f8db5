import type { Data } from '@/lib/core/draft/data';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { error, onlyWhen, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import type { Veu } from '../filing';
import { previousMessages, isInPeriod, toResend, transactionOf } from '../model/changes';
import { say } from './messages';

const { detailsRule, filingRule } = rulesFor<Veu>();
const section = 'Gensendelse';

const thePeriodRunsForwards = detailsRule(
  { code: 'veu.period-reversed', section, description: 'The period to resend does not end before it starts.' },
  (details) =>
    (details.resendTo ?? '') < (details.resendFrom ?? '')
      ? error(details.at('resendTo'), say.periodReversed)
      : undefined,
);

const transactionsSent = memoize((data: Data<Veu>) => new Set(previousMessages(data).notifications.map(transactionOf)));

const aReceiptHasANotification = rulesAbout('filing', ({ tables }: Data<Veu>) => tables.receipts)(
  {
    code: 'veu.no-such-notification',
    section,
    description: 'What was acknowledged in the period is among the earlier files.',
  },
  (row, data) =>
    isInPeriod(row, data) && !transactionsSent(data).has(transactionOf(row))
      ? error(row.at('transactionId'), say.noSuchNotification)
      : undefined,
);

const oneReceiptEach = rulesAbout('filing', ({ tables }: Data<Veu>) => duplicatesBy(tables.receipts, transactionOf))(
  { code: 'veu.receipt-repeated', section, description: 'A notification is acknowledged once.' },
  ([first, ...rest]) => rest.map((row) => error(row.at('transactionId'), say.receiptTwice(first.rowNumber))),
);

const onlyTheAcknowledgedAreResent = filingRule(
  {
    code: 'veu.receipt-missing',
    section,
    description: 'What has no acknowledgement is not resent, with a warning.',
  },
  (data) => {
    const acknowledged = new Set(data.tables.receipts.filter((row) => row.acknowledged).map(transactionOf));
    const { length } = previousMessages(data).notifications.filter((one) => !acknowledged.has(transactionOf(one)));
    return length > 0 ? warning({ table: 'receipts' }, say.noReceipt(length)) : undefined;
  },
);

const thePeriodHoldsSomething = filingRule(
  { code: 'veu.nothing-to-resend', section, description: 'A period with no acknowledgement gives a warning.' },
  (data) => {
    const { resendFrom = '', resendTo = '' } = data.details;
    return resendFrom <= resendTo && toResend(data).length === 0
      ? warning(data.details.at('resendFrom'), say.nothingToResend)
      : undefined;
  },
);

const resends = (data: Data<Veu>) => data.details.known.resends === true && data.previous.length > 0;

export const resendRules = [
  thePeriodRunsForwards,
  oneReceiptEach,
  ...onlyWhen(resends, [aReceiptHasANotification, onlyTheAcknowledgedAreResent, thePeriodHoldsSomething]),
];

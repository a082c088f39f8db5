import type { Source, SourceContext, SourceFile } from '@/lib/core/import/source';
import { t } from '@/lib/values/wording';
import { eachLineIsOneSale, valuesByKind } from './answers';

const amounts = ['CreditedFundsAmount', 'FeesAmount'];

const rowsOf = ({ length }: SourceFile) => Array.from({ length }, (_, row) => row);

function is(file: SourceFile, header: string, text: string) {
  const textAt = file.column(header);
  return (row: number) => textAt(row).toUpperCase() === text;
}

/** The sellers, and the owner of each of their wallets: those who are on the list, or have had a transfer. */
function sellersIn({ files, payees }: SourceContext) {
  const credits = files.flatMap((file) => {
    const [isRegular, isTransfer] = [is(file, 'Nature', 'REGULAR'), is(file, 'Type', 'TRANSFER')];
    const [user, wallet] = [file.column('CreditedUserId'), file.column('CreditedWalletId')];
    return rowsOf(file)
      .filter((row) => isRegular(row) && user(row))
      .map((row) => ({ user: user(row), wallet: wallet(row), isSale: isTransfer(row) }));
  });
  const sellers = new Set([...payees, ...credits.filter(({ isSale }) => isSale).map(({ user }) => user)]);
  const owned = credits.filter(({ user, wallet }) => wallet && sellers.has(user));
  return { sellers, owners: new Map(owned.map(({ wallet, user }) => [wallet, user])) };
}

/** A refund names no seller, only the wallet that it is taken from. */
function sellerIn(file: SourceFile, owners: ReadonlyMap<string, string>) {
  const [isRefund, user, wallet] = [
    is(file, 'Nature', 'REFUND'),
    file.column('CreditedUserId'),
    file.column('DebitedWalletId'),
  ];
  return (row: number) => (isRefund(row) ? (owners.get(wallet(row)) ?? '') : user(row));
}

/** The newer report, with `TransactionId`, does not say its unit. Amounts with decimals are not in minor units. */
function isInMinorUnits(file: SourceFile): boolean {
  const amount = file.column('CreditedFundsAmount');
  return !file.has('TransactionId') || !rowsOf(file).some((row) => /[.,]\d/.test(amount(row)));
}

/** The report of transactions. A pay-in that credits a seller is asked about. */
export const mangopay: Source = {
  id: 'mangopay',
  title: t('Mangopays transaktioner', "Mangopay's transactions"),
  assumptions: [
    t(
      'Et salg er en gennemført overførsel ("TRANSFER") til sælgerens wallet. Indbetalinger og udbetalinger til banken er de samme penge og tæller ikke.',
      'A sale is a successful "TRANSFER" to the seller\'s wallet. Pay-ins, and payouts to the bank are the same money, and do not count.',
    ),
    t(
      'En refusion trækkes fra hos ejeren af den wallet, den er taget fra. Det sker i refusionens eget kvartal.',
      'A refund is subtracted from the owner of the wallet that it was taken from, in its own quarter.',
    ),
  ],
  recognises: (has) => has('CreditedFundsAmount') && has('Type') && has('Nature'),
  answers: (file) => ({
    columns: {
      CreditedUserId: 'sellerId',
      ExecutionDate: 'date',
      CreditedFundsAmount: 'consideration',
      FeesAmount: 'fees',
      CreditedFundsCurrency: 'currency',
      [file.has('Id') ? 'Id' : 'TransactionId']: 'lineId',
    },
    readAs: {
      ...Object.fromEntries(amounts.map((header) => [header, isInMinorUnits(file) ? ['minor-units'] : []])),
      ExecutionDate: ['UTC'],
    },
    rows: {
      Type: valuesByKind({ sale: ['TRANSFER'], skip: ['PAYOUT', 'CONVERSION'] }),
      Nature: valuesByKind({ sale: ['REGULAR'], refund: ['REFUND'] }),
      Status: valuesByKind({ sale: ['SUCCEEDED'], skip: ['FAILED', 'CREATED'] }),
      pay_in: valuesByKind({ sale: ['', 'seller'], skip: ['buyer'] }),
    },
  }),
  wants: ['FeesAmount'],
  unconfirmed: (file) => (file.has('TransactionId') ? amounts : []),
  details: eachLineIsOneSale,
  adds: {
    CreditedUserId: { textsOf: (file, context) => sellerIn(file, sellersIn(context).owners) },
    CreditedFundsAmount: {
      textsOf(file) {
        const [credited, debited] = [file.column('CreditedFundsAmount'), file.column('DebitedFundsAmount')];
        const isRefund = is(file, 'Nature', 'REFUND');
        return (row) => (isRefund(row) ? debited(row) : credited(row));
      },
    },
    pay_in: {
      label: t('Indbetaling', 'Pay-in'),
      labels: {
        '': t('Ikke en indbetaling', 'Not a pay-in'),
        seller: t('Til en sælger', 'To a seller'),
        buyer: t('Til en køber', 'To a buyer'),
      },
      textsOf(file, context) {
        const { sellers, owners } = sellersIn(context);
        const [isPayIn, userAt] = [is(file, 'Type', 'PAYIN'), sellerIn(file, owners)];
        return (row) => (isPayIn(row) ? (sellers.has(userAt(row)) ? 'seller' : 'buyer') : '');
      },
    },
  },
};

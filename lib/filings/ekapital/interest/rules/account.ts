import { keysOf } from '@/lib/core/fields/table';
import { error, note, warning } from '@/lib/core/rules/rule';
import { zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { accountFields } from '../fields/account';
import { largestAmount } from '../fields/kinds';
import { periodsOf, firstValue, isClosedBy, summedKeys, totalOf } from '../model/account';
import { deposits, hasField, type System } from '../systems';
import { propertyRules } from './property';
import { accountRule, contradictions } from './rule';

const say = {
  accountDiffers: (row: number) =>
    t(
      `Række ${row} har samme konto-id, men en anden værdi her. Skriv det samme i begge, eller giv kontiene hver sit id.`,
      `Row ${row} has the same account id, but a different value here. Use the same value in both, or give each account its own id.`,
    ),
  tooLarge: t(
    'Periodernes beløb er tilsammen for store til filen. Tjek beløbene.',
    'The amounts for the periods add up to a figure too large for the file. Check them.',
  ),
  currency: t('Vælg den valuta, kontoen føres i.', 'Choose the currency that the account is kept in.'),
  balance: t(
    'Kontoen er ikke ophørt i året, men har ingen saldo 31. december. Skriv den, også hvis den er 0.',
    'The account was not closed in the year, but has no balance on 31 December. Enter it, even if it is 0.',
  ),
  bank: t(
    'Registreringsnummer og IBAN hører sammen. Skriv begge eller ingen af dem.',
    'The bank code and the IBAN go together. Enter both or neither.',
  ),
  marketValue: t(
    'Uden kursværdi sætter Skattestyrelsen den lig med restgælden.',
    'Without a market value, Skattestyrelsen sets it to the remaining debt.',
  ),
  confiscation: t(
    'Kontotype 14 betyder, at ejeren er ukendt. Står der over 300 kr. på kontoen, kan den blive inddraget af staten.',
    'Account type 14 means that the owner is unknown. If the account holds over 300 kr., it may pass to the state.',
  ),
};

const accountKeys = keysOf(accountFields).filter((key) => key !== 'isCorrection');

const anAccountsRowsAgree = accountRule(
  {
    code: 'interest.account-differs',
    section: 'KontoID',
    description: 'Rows with one account id say the same of the account.',
  },
  (account) => contradictions(account, accountKeys, say.accountDiffers),
);

const theTotalsFit = accountRule(
  {
    code: 'interest.total-too-large',
    section: 'Beløb',
    description: "The sum of an account's periods has eleven digits at most before the comma.",
  },
  (account) =>
    account.length > 1
      ? summedKeys.map((key) =>
          totalOf(account, key)?.abs().gt(largestAmount) ? error(account[0].at(key), say.tooLarge) : undefined,
        )
      : undefined,
);

const anOpenAccountHasABalance = accountRule(
  {
    code: 'interest.balance',
    section: 'Beløb',
    description: "An account that is open at the year's end has a balance.",
  },
  (account, { details }) =>
    firstValue(account, 'balance') || isClosedBy(account, details.year)
      ? undefined
      : warning(account[0].at('balance'), say.balance),
);

const theCurrencyIsGiven = ({ name }: System) =>
  accountRule(
    {
      code: 'interest.currency',
      section: { Udlån: '12', Prioritetslån: '13', Indlån: 'KontoValutaKode', Pantebreve: 'KontoValutaKode' }[name],
      description: 'The currency is given, by its ISO code.',
    },
    (account) => (firstValue(account, 'currency') ? undefined : error(account[0].at('currency'), say.currency, 'DKK')),
  );

const aBankGivesBothNumbers = accountRule(
  { code: 'interest.bank', section: 'Pengeinstitut', description: 'The bank code and the IBAN come together.' },
  (account) => {
    const [regNumber, iban] = [firstValue(account, 'regNumber'), firstValue(account, 'iban')];
    return !regNumber === !iban ? undefined : error(account[0].at(iban ? 'regNumber' : 'iban'), say.bank);
  },
);

const aMissingMarketValueIsTheDebt = accountRule(
  {
    code: 'interest.market-value',
    section: '0',
    description: 'A note says that a missing market value is taken to be the remaining debt.',
  },
  (account) =>
    firstValue(account, 'marketValue') || (firstValue(account, 'balance') ?? zero).eq(0)
      ? undefined
      : note(account[0].at('marketValue'), say.marketValue),
);

const anOwnerlessAccountMayBeConfiscated = accountRule(
  {
    code: 'interest.confiscation',
    section: '4.3',
    description: 'An account of type 14 with over 300 kr. is accepted, with a note that the state may confiscate it.',
  },
  (account) => {
    const line = periodsOf(account).at(-1)?.[0];
    return line?.accountType === '14' && firstValue(account, 'balance')?.gt(300)
      ? note(line.at('balance'), say.confiscation)
      : undefined;
  },
);

export const accountRules = (system: System) => [
  anAccountsRowsAgree,
  theTotalsFit,
  anOpenAccountHasABalance,
  theCurrencyIsGiven(system),
  ...(hasField(system, 'iban') ? [aBankGivesBothNumbers] : []),
  ...(hasField(system, 'marketValue') ? [...propertyRules, aMissingMarketValueIsTheDebt] : []),
  ...(system === deposits ? [anOwnerlessAccountMayBeConfiscated] : []),
];

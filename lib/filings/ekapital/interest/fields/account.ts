import { country, currency } from '@/lib/core/fields/iso-kinds';
import { line, withRole } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { accountId, amount, day, digits, iban, usuallyNo } from './kinds';

/** Fields of the whole account, which must agree in all its rows. */
export const accountFields = {
  accountId: {
    label: t('Konto-id', 'Account id'),
    aliases: ['KontoID'],
    help: t(
      'Et id, som I selv vælger, og som kun denne konto har, fx konto- eller sagsnummeret. Brug det samme hvert år og ved rettelser.',
      'An id of your own that no other account has, such as the account or case number. Use the same one each year and in corrections.',
    ),
    kind: accountId,
    need: 'always',
  },
  accountNumber: {
    label: t('Konto- eller lånenummer', 'Account or loan number'),
    header: t('Kontonummer', 'Account number'),
    aliases: [
      'Kontonr.',
      'Lånenummer',
      'Lånenr.',
      'Loan number',
      'IndlånKontoNummer',
      'UdlånKontoNummer',
      'PantIdentifikationNummer',
    ],
    help: t(
      'Det nummer, kunden kender. Det vises i kundens skatteoplysninger.',
      "The number that the customer knows. It is shown in the customer's tax information.",
    ),
    kind: line(15, 'medium'),
    need: 'always',
  },
  opened: {
    label: t('Oprettelsesdato', 'Date opened'),
    aliases: ['Oprettet', 'Startdato', 'KontoStartDato'],
    help: t('Kendes datoen ikke, så skriv 01-01-1900.', 'If the date is not known, write 1900-01-01.'),
    kind: day,
    need: 'always',
  },
  closed: { label: t('Ophørsdato', 'Date closed'), aliases: ['Ophørt', 'KontoOphørDato'], kind: day },
  currency: {
    label: t('Valuta', 'Currency'),
    aliases: ['Valutakode', 'KontoValutaKode'],
    help: t('Beløbene skrives i kroner uanset valutaen.', 'The amounts are given in kroner whatever the currency.'),
    kind: currency,
    need: 'by-rule',
    initial: 'DKK',
  },
  balance: {
    label: t('Restgæld 31. december, kr.', 'Debt on 31 December, kr.'),
    header: t('Restgæld', 'Remaining debt'),
    aliases: ['Saldo', 'Balance', 'LånRestgældBeløb'],
    kind: amount,
    need: 'by-rule',
  },
  marketValue: {
    label: t('Restgældens kursværdi, kr.', 'Market value of the debt, kr.'),
    header: t('Kursværdi', 'Market value'),
    aliases: ['LånKursværdi'],
    kind: amount,
  },
  propertyNumber: {
    label: t('BFE-nummer på en dansk ejendom', 'BFE number of a Danish property'),
    header: t('BFE-nummer', 'BFE number'),
    aliases: ['BFE'],
    help: t('Ejendommens nummer i Matriklen (bestemt fast ejendom).', "The property's number in the Danish cadastre."),
    kind: digits(1, 10, t('Et BFE-nummer består af højst ti cifre.', 'A BFE number is ten digits at most.')),
  },
  propertyCountry: {
    label: t('Land, hvis ejendommen ligger i udlandet', 'Country, if the property is abroad'),
    header: t('Ejendommens land', 'Country of the property'),
    kind: country,
  },
  regNumber: {
    label: t('Registreringsnummer', 'Bank code'),
    aliases: ['Reg.nr.', 'BankRegistreringsnummer'],
    kind: digits(4, 4, t('Skriv registreringsnummeret med fire cifre.', 'Write the bank code with four digits.')),
  },
  iban: { label: t('IBAN', 'IBAN'), aliases: ['IBAN-nummer'], kind: iban },
  premium: {
    label: t(
      'Beregnet præmie på en boligspare- eller uddannelseskonto, kr.',
      'Calculated premium on a home or education savings account, kr.',
    ),
    header: t('Beregnet præmie', 'Calculated premium'),
    kind: amount,
  },
  blocked: {
    label: t('Dato for spærring til statslig inddragelse', 'Date blocked for confiscation by the state'),
    header: t('Spærringsdato', 'Date blocked'),
    kind: day,
  },
  note: {
    label: t('Note til eget brug', 'Note for your own use'),
    header: t('Note', 'Note'),
    aliases: ['NoteTekst'],
    kind: withRole('words', line(500)),
  },
  isCorrection: {
    label: t(
      'Retter dette en indberetning, som Skattestyrelsen har godtaget?',
      'Does this correct a report that Skattestyrelsen has accepted?',
    ),
    header: t('Rettelse', 'Correction'),
    help: t(
      'En rettelse erstatter den gamle indberetning, så skriv de fulde beløb.',
      'A correction replaces the old report, so give the full amounts.',
    ),
    ...usuallyNo,
  },
  corrects: {
    label: t('Id på den tidligere indberetning', 'Id of the earlier report'),
    header: t('Tidligere indberetnings-id', 'Earlier report id'),
    aliases: ['RettelseID'],
    help: t(
      'Klarfil finder det selv, hvis du har valgt den tidligere zip-fil.',
      'Klarfil finds it for you if you have chosen the earlier zip file.',
    ),
    kind: line(50),
  },
} satisfies Fields;

import { country, currency } from '@/lib/core/fields/iso-kinds';
import { line, withRole } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { accountId, amount, day, digits, iban, municipality, propertyInBbr, usuallyNo } from './kinds';

/** Fields of the whole account, which must agree in all its rows. */
export const accountFields = {
  accountId: {
    label: t('Konto-id', 'Account id'),
    aliases: ['KontoID'],
    help: t(
      'Vælg selv et id, som kun denne konto har, fx konto- eller sagsnummeret. Brug det samme hvert år og ved rettelser.',
      'Choose an id that no other account has, such as the account or case number. Use the same one each year and in corrections.',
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
    help: t('Skriv 01-01-1900, hvis du ikke kender datoen.', 'Enter 1900-01-01 if you do not know the date.'),
    kind: day,
    need: 'always',
  },
  closed: { label: t('Ophørsdato', 'Date closed'), aliases: ['Ophørt', 'KontoOphørDato'], kind: day },
  currency: {
    label: t('Valuta', 'Currency'),
    aliases: ['Valutakode', 'KontoValutaKode'],
    help: t(
      'Skriv altid beløbene i danske kroner, uanset kontoens valuta.',
      "Always enter the amounts in Danish kroner, whatever the account's currency.",
    ),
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
    label: t('Ejendommens BFE-nummer, hvis den ligger i Danmark', 'Property number (BFE), if it is in Denmark'),
    header: t('BFE-nummer', 'BFE number'),
    aliases: ['BFE'],
    help: t(
      'Nummeret i Matriklen. BFE står for bestemt fast ejendom.',
      "The property's number in the Danish land register.",
    ),
    kind: digits(1, 10, t('Et BFE-nummer består af højst ti cifre.', 'A BFE number is ten digits at most.')),
  },
  municipality: {
    label: t('Kommunenummer', 'Municipality number'),
    aliases: ['Kommunenr.', 'Kommunekode', 'Municipality code'],
    kind: municipality,
  },
  bbrNumber: {
    label: t('Ejendomsnummer i BBR', 'Property number in BBR'),
    header: t('Ejendomsnummer', 'BBR property number'),
    aliases: ['Ejendomsnr.', 'EjendomNummer', 'BBR-nummer'],
    kind: propertyInBbr,
  },
  propertyCountry: {
    label: t('Land, hvis ejendommen ligger i udlandet', 'Country, if the property is abroad'),
    header: t('Ejendommens land', 'Country of the property'),
    kind: country,
  },
  regNumber: {
    label: t('Registreringsnummer', 'Bank code'),
    aliases: ['Reg.nr.', 'BankRegistreringsnummer'],
    kind: digits(4, 4, t('Skriv registreringsnummeret med fire cifre.', 'Enter the bank code with four digits.')),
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
    label: t(
      'Dato for spærring med henblik på statslig inddragelse',
      'Date the account was blocked for transfer to the state',
    ),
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
      'Er det en rettelse til en indberetning, som Skattestyrelsen har godtaget?',
      'Does this correct a report that Skattestyrelsen has accepted?',
    ),
    header: t('Rettelse', 'Correction'),
    help: t(
      'En rettelse erstatter den gamle indberetning, så skriv de fulde beløb.',
      'A correction replaces the old report, so enter the full amounts.',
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
    isSometimesNeeded: true,
  },
} satisfies Fields;

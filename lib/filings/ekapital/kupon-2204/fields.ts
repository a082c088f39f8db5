import { choice, kind, yesNo } from '@/lib/core/fields/kinds';
import { defineForm, defineTable, keysOf, type Fields } from '@/lib/core/fields/table';
import { readPrintable } from '@/lib/values/printable';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { bondFields } from '../bond';
import { reporterFields } from '../common';
import {
  addressFields,
  foreignFields,
  holderFields,
  holderSections,
  holderSplits,
  identityFields,
  rareAddressFields,
} from '../holder';
import { kroner, nominal, quantityHeaders } from '../numbers';
import { isCoOwner, shareFields } from '../owner-share';
import { securityFields } from '../security';

const regNumber = kind(
  (text) =>
    /^\d{4}$/.test(text)
      ? { value: text }
      : rejected(
          'kupon.reg-number',
          t('Et registreringsnummer har fire cifre.', 'A bank code has four digits.'),
          /^\d{1,3}$/.test(text) ? text.padStart(4, '0') : undefined,
        ),
  { size: 'short' },
);

const byHand = t('Rettelser, du selv skriver', 'Corrections that you enter yourself');

export const details = defineForm(
  {
    ...reporterFields,
    regNumber: {
      label: t('Registreringsnummer', 'Bank code'),
      help: t('Instituttets reg.nr. på fire cifre.', "The institution's four-digit Danish registration number."),
      kind: regNumber,
      need: 'always',
    },
    alreadyFiled: {
      label: t('Er årets beholdninger allerede indberettet?', "Have the year's holdings been filed already?"),
      help: t(
        'Svarer du ja, retter du bare i beholdningerne, og Klarfil laver rettelsen ud fra det, der er indberettet. Afleverede filer i arkivet tæller altid med.',
        'If you answer yes, just edit the holdings, and Klarfil works out the correction from what was filed. Handed-in files in the archive always count.',
      ),
      kind: yesNo,
      fallback: 'nej',
      initial: 'nej',
    },
    correctionsOnly: {
      label: t('Skal kun rækker med rettekode 1 eller 2 med?', 'Include only the rows with correction code 1 or 2?'),
      help: t(
        'Svar kun ja, hvis du selv har skrevet rettelserne med minus. Så sammenligner Klarfil ikke med det indberettede, og ændringer i de øvrige rækker kommer ikke med.',
        'Answer yes only if you have written the corrections yourself, with minus signs. Klarfil then compares nothing with what was filed, and changes in the other rows are left out.',
      ),
      kind: yesNo,
      fallback: 'nej',
      initial: 'nej',
    },
  },
  [
    { step: 'reporter', fields: ['year', 'reporterName', 'seNumber', 'regNumber', 'alreadyFiled'] },
    { step: 'reporter', title: byHand, fields: ['correctionsOnly'], folded: true },
  ],
);

const depotNumber = kind(
  (text) => {
    if (/[\p{L}\d]/u.test(text) && text.length <= 40 && !/\p{C}/u.test(text)) return readPrintable(text);
    return rejected(
      'kupon.depot-number',
      t(
        'Et depotnummer skal have mindst ét ciffer eller bogstav og højst 40 tegn.',
        'A custody account number needs at least one digit or letter, and 40 characters at most.',
      ),
    );
  },
  { size: 'medium' },
);

const depotFields = {
  depotNumber: {
    label: t('Depotnr.', 'Custody account number'),
    header: t('Depotnr.', 'Depot number'),
    aliases: ['Depotnummer', 'Depot'],
    kind: depotNumber,
    need: 'always',
  },
  depotType: {
    label: t('Depottype', 'Type of custody account'),
    header: t('Depottype', 'Depot type'),
    kind: choice([
      { value: '00', label: t('Ingen depotmarkering', 'No special marking'), aliases: ['0'] },
      { value: '10', label: t('Børneopsparingskonto', "Children's savings account") },
      {
        value: '26',
        label: t('Selvpensioneringsdepot oprettet før 2. juni 1998', 'Self-pension depot opened before 2 June 1998'),
      },
      {
        value: '97',
        label: t('Etablerings- eller iværksætterkonto', 'Business start-up account'),
        aliases: ['Etableringskonto', 'Iværksætterkonto'],
      },
    ]),
    need: 'always',
    initial: '00',
  },
} satisfies Fields;

/** In the order of the template's columns. */
const fields = {
  ...identityFields,
  correction: {
    label: t('Er det en rettelse?', 'Is it a correction?'),
    header: t('Rettekode', 'Correction code'),
    aliases: ['Rettelseskode'],
    help: t(
      'Vælg almindelig indberetning, også når du retter en indberettet beholdning, for Klarfil laver selv rettelsen. Vil du skrive den selv, skal du bruge to rækker: først den indberettede beholdning med minus, derefter den rigtige.',
      'Choose an ordinary report even when you edit a filed holding, since Klarfil makes the correction. To enter it yourself, use two rows: first the filed holding with minus signs, then the right one.',
    ),
    kind: choice([
      { value: '0', label: t('Almindelig indberetning', 'Ordinary report') },
      { value: '1', label: t('Rettelse til en tidligere indberetning', 'Correction of an earlier report') },
      {
        value: '2',
        label: t(
          'Rettelse af noget på Skattestyrelsens fejlliste',
          "Correction of something on Skattestyrelsen's error list",
        ),
      },
    ]),
    fallback: '0',
    initial: '0',
  },
  ...depotFields,
  isin: securityFields.isin,
  issuerCountry: securityFields.issuerCountry,
  securityName: securityFields.securityName,
  quantity: {
    label: t('Antal eller nominel værdi', 'Quantity or nominal value'),
    header: t('Antal/nominel', 'Quantity'),
    aliases: [...quantityHeaders, 'Nominel', 'Antal stk./nominel', 'Antal stk./nominel i udstedelsesmønt'],
    help: t(
      'Beholdningen pr. 31. december i den valuta, papiret er udstedt i. Højst seks decimaler.',
      'The holding on 31 December, in the currency of issue. Six decimals at most.',
    ),
    kind: nominal,
    need: 'always',
  },
  asIdent: {
    ...securityFields.asIdent,
    isSometimesNeeded: true,
    help: t(
      'Papirets femcifrede udstedelseskode fra den danske værdipapircentral. Find den under Klassifikationslister på skat.dk/ekapital. Er papiret ikke indskrevet dér, er koden 88888 for et dansk papir, der er optaget til handel, og ellers 00000.',
      "The security's five-digit issue code from the Danish central depository. Find it under Klassifikationslister at skat.dk/ekapital. If it is not registered there, the code is 88888 for a Danish security admitted to trading, and otherwise 00000.",
    ),
  },
  ...bondFields,
  traded: securityFields.traded,
  coupon: {
    label: t('Kuponrente', 'Coupon interest'),
    aliases: ['Kuponrentebeløb', 'Kuponrentebeløb kr./øre'],
    help: t(
      'Årets rente i danske kroner. Skriv 0, hvis der ikke er nogen.',
      "The year's interest in Danish kroner. Enter 0 if there is none.",
    ),
    kind: kroner,
    need: 'always',
  },
  marketValue: {
    label: t('Kursværdi', 'Market value'),
    aliases: ['Kursværdi kr./øre', 'Kursværdi ultimo'],
    help: t(
      'Beholdningens værdi pr. 31. december i danske kroner, ikke kursen. Skriv 0, hvis der ikke er nogen.',
      "The holding's value on 31 December in Danish kroner, not its price. Enter 0 if there is none.",
    ),
    kind: kroner,
    need: 'always',
  },
  ...addressFields,
  ...foreignFields,
  ...rareAddressFields,
  ...shareFields,
} satisfies Fields;

export const amountKeys = ['quantity', 'coupon', 'marketValue'] as const;
export type AmountKey = (typeof amountKeys)[number];
const securityKeys = keysOf({ ...securityFields, ...bondFields });

export const holdings = defineTable(fields, {
  title: t('Beholdninger', 'Holdings'),
  item: t('beholdning', 'holding'),
  help: t(
    'Én række for hver ejer, hvert depot og hvert papir. Har et depot flere ejere, får de hver sin række med de fulde beløb. Er noget indberettet forkert, så ret det her.',
    'One row for each owner, custody account and security. Where an account has several owners, each has a row with the full amounts. If something was filed wrongly, edit it here.',
  ),
  subject: { label: t('Ejer', 'Owner'), name: ['firstName', 'lastName'], id: 'holderNumber' },
  totals: {
    fields: ['coupon', 'marketValue'],
    note: t(
      'Har et depot flere ejere, tæller beløbene med for hver af dem.',
      'Where a custody account has several owners, its amounts count for each of them.',
    ),
  },
  listed: [
    { label: t('Ejer', 'Owner'), fields: ['holderNumber', 'firstName', 'lastName'] },
    { label: t('Depot', 'Account'), fields: ['depotNumber'] },
    { label: t('Papir', 'Security'), fields: ['securityName'] },
    { label: t('Kuponrente', 'Coupon interest'), fields: ['coupon'], add: true },
  ],
  splits: holderSplits,
  copies: [
    {
      label: t('Gem, og tilføj et papir til samme ejer', 'Save and add a security for this owner'),
      fields: keysOf({ ...holderFields, ...depotFields }),
    },
    {
      label: t('Gem, og tilføj en ejer af samme papir', 'Save and add an owner of this security'),
      fields: securityKeys,
    },
    {
      label: t('Gem, og tilføj den næste medejer', 'Save and add the next co-owner'),
      fields: [...keysOf(depotFields), ...securityKeys, ...amountKeys],
      when: isCoOwner,
    },
  ],
  pair: {
    title: t('Den anden ejer', 'The second owner'),
    of: t('anden ejer', 'second owner'),
    by: 'ownerStatus',
    question: {
      label: t('Hvordan er den anden ejer registreret hos dig?', 'How is the second owner registered with you?'),
      help: t(
        'Begge ejere indberettes med det depot, det papir og de fulde beløb, du skriver på de næste sider.',
        'Both owners are reported with the custody account, the security and the full amounts that you enter on the next pages.',
      ),
      kind: choice([
        { value: '4', label: t('Som hjemmehørende i Danmark (indlænding)', 'As a resident of Denmark') },
        { value: '5', label: t('Som hjemmehørende i udlandet (valutaudlænding)', 'As a non-resident') },
      ]),
    },
    own: keysOf(holderFields),
    keyOf: (known) =>
      [
        known.depotNumber,
        known.isin ?? known.securityName,
        known.correction === '0',
        amountKeys.some((key) => known[key]?.lt(0)),
      ].join('\n'),
  },
  sections: [
    ...holderSections,
    {
      title: t('Papir', 'Security'),
      startsPage: true,
      fields: ['securityName', 'traded', 'isin', 'issuerCountry', 'asIdent', ...keysOf(bondFields)],
    },
    {
      title: t('Depot og beløb', 'Account and amounts'),
      startsPage: true,
      fields: [...keysOf(depotFields), ...amountKeys],
      lines: [['coupon', 'marketValue']],
    },
    { title: byHand, fields: ['correction'], folded: true },
  ],
});

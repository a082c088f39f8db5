import { choice, decimal, kind, yesNo } from '@/lib/core/fields/kinds';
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

export const details = defineForm(
  {
    ...reporterFields,
    regNumber: {
      label: t('Registreringsnummer', 'Bank code'),
      help: t('Instituttets reg.nr. på fire cifre.', "The institution's four-digit registration number (reg.nr.)."),
      kind: regNumber,
      need: 'always',
    },
    correctionsOnly: {
      label: t('Er årets beholdninger allerede indberettet?', "Have the year's holdings been filed already?"),
      help: t(
        'Svar ja, hvis du kun skal sende rettelser. Så kommer de øvrige beholdninger ikke med igen.',
        'Answer yes if you only need to send corrections. The other holdings are then not included again.',
      ),
      kind: yesNo,
      fallback: 'nej',
      initial: 'nej',
    },
  },
  [{ step: 'reporter', fields: ['year', 'reporterName', 'seNumber', 'regNumber', 'correctionsOnly'] }],
);

const depotNumber = kind(
  (text) => {
    if (/[\p{L}\d]/u.test(text) && text.length <= 40 && !/\p{C}/u.test(text)) return readPrintable(text);
    return rejected(
      'kupon.depot-number',
      t(
        'Et depotnummer har mindst ét ciffer eller bogstav og højst 40 tegn.',
        'A depot number has at least one digit or letter, and 40 characters at most.',
      ),
    );
  },
  { size: 'medium' },
);

const depotFields = {
  depotNumber: {
    label: t('Depotnr.', 'Depot number'),
    aliases: ['Depotnummer', 'Depot'],
    kind: depotNumber,
    need: 'always',
  },
  depotType: {
    label: t('Depottype', 'Depot type'),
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

const kroner = decimal({ decimals: 2, currency: 'DKK' });

/** In the order of the template's columns. */
const fields = {
  ...identityFields,
  correction: {
    label: t('Er det en rettelse?', 'Is it a correction?'),
    header: t('Rettekode', 'Correction code'),
    aliases: ['Rettelseskode'],
    help: t(
      'En rettelse er to rækker: den indberettede beholdning med minus og derefter den rigtige.',
      'A correction is two rows: the filed holding with minus signs, and then the right one.',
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
    aliases: ['Nominel', 'Antal', 'Antal stk./nominel', 'Antal stk./nominel i udstedelsesmønt'],
    help: t(
      'Beholdningen 31. december i den valuta, papiret er udstedt i. Højst seks decimaler.',
      'The holding on 31 December, in the currency of issue. Six decimals at most.',
    ),
    kind: decimal({ decimals: 6, currency: 'any' }),
    need: 'always',
  },
  asIdent: securityFields.asIdent,
  ...bondFields,
  traded: securityFields.traded,
  coupon: {
    label: t('Kuponrente', 'Coupon interest'),
    aliases: ['Kuponrentebeløb', 'Kuponrentebeløb kr./øre'],
    help: t(
      'Årets rente i danske kroner. Skriv 0, hvis der ikke er nogen.',
      "The year's interest in Danish kroner. Write 0 if there is none.",
    ),
    kind: kroner,
    need: 'always',
  },
  marketValue: {
    label: t('Kursværdi', 'Market value'),
    help: t(
      'Beholdningens værdi 31. december i danske kroner. Skriv 0, hvis der ikke er nogen.',
      "The holding's value on 31 December, in Danish kroner. Write 0 if there is none.",
    ),
    kind: kroner,
    need: 'always',
  },
  ...addressFields,
  ...foreignFields,
  ...rareAddressFields,
} satisfies Fields;

export const amountKeys = ['quantity', 'coupon', 'marketValue'] as const;
const securityKeys = keysOf({ ...securityFields, ...bondFields });

export const holdings = defineTable(fields, {
  title: t('Beholdninger', 'Holdings'),
  item: t('beholdning', 'holding'),
  help: t(
    'Én række for hver ejer, hvert depot og hvert papir. Har et depot flere ejere, får de hver sin række med de fulde beløb.',
    'One row for each owner, depot (custody account) and security. Where a depot has several owners, each has a row with the full amounts.',
  ),
  listed: [
    { label: t('Ejer', 'Owner'), fields: ['holderNumber', 'firstName', 'lastName'] },
    { label: t('Depot', 'Depot'), fields: ['depotNumber'] },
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
  ],
  reversal: {
    label: t('Ret denne beholdning efter indberetning', 'Correct this holding after filing'),
    negates: amountKeys,
    marks: { correction: '1' },
  },
  sections: [
    ...holderSections,
    { title: t('Depot', 'Depot'), fields: keysOf(depotFields) },
    {
      title: t('Papir', 'Security'),
      fields: ['securityName', 'traded', 'isin', 'issuerCountry', 'asIdent', ...keysOf(bondFields)],
    },
    { title: t('Beløb', 'Amounts'), fields: [...amountKeys, 'correction'] },
  ],
});

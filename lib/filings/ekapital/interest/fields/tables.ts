import { defineForm, defineTable, keysOf, wholeAddress, wholeName, type Section } from '@/lib/core/fields/table';
import { sentences, t } from '@/lib/values/wording';
import { reporterFields } from '../../common';
import { allFields, deeds, hasField, type AllFields, type Key, type System } from '../systems';
import { xmlYearsIn } from '../years';
import { accountFields } from './account';
import { holderSections } from './holder';
import { usuallyNo } from './kinds';
import { periodFields } from './period';

export const details = defineForm(
  {
    ...reporterFields,
    year: {
      ...reporterFields.year,
      help: t(
        `Klarfil kan lave en fil til upload for ${xmlYearsIn('da')}. For andre år skal du tilføje årets XML-skemaer under Hent og indberet.`,
        `Klarfil can make a file to upload for ${xmlYearsIn('en')}. For other years, add the year's XML schemas under Download and file.`,
      ),
    },
    hasFiledBefore: {
      label: t('Har du allerede indberettet for året?', 'Have you already reported for the year?'),
      help: t(
        'Svarer du ja, kan du vælge de tidligere filer, så Klarfil kan henvise til dem i rettelser.',
        'If you answer yes, you can choose the earlier files, so that Klarfil can refer to them in corrections.',
      ),
      ...usuallyNo,
    },
  },
  [{ step: 'reporter', fields: ['year', 'reporterName', 'seNumber', 'hasFiledBefore'] }],
);

const folded = true;
const isOfDepot: Section<AllFields>['when'] = ({ role }) => role === 'depothaver' || role === 'rentenyder';

const accountSections: readonly Section<AllFields>[] = [
  {
    title: t('Konto', 'Account'),
    fields: ['accountId', 'accountNumber', 'accountType', 'opened', 'closed', 'currency'],
    lines: [
      ['accountId', 'accountNumber'],
      ['accountType', 'currency'],
      ['opened', 'closed'],
    ],
  },
  {
    title: t('Ejendom', 'Property'),
    fields: ['propertyNumber', 'propertyCountry'],
    lines: [['propertyNumber', 'propertyCountry']],
  },
  {
    title: t('Beløb', 'Amounts'),
    fields: ['interest', 'balance', 'marketValue', 'isInArrears'],
    lines: [['interest', 'balance', 'marketValue']],
  },
];

const customerSections: readonly Section<AllFields>[] = [
  { title: t('Kunde', 'Customer'), startsPage: true, fields: ['role', 'holderKind'], lines: [['role', 'holderKind']] },
  ...holderSections,
  {
    title: t('Depot', 'Custody account'),
    fields: ['depotId', 'depotNumber'],
    lines: [['depotId', 'depotNumber']],
    when: isOfDepot,
  },
  {
    title: t('Mere om låntageren', 'More about the borrower'),
    fields: ['forgiveness', 'foreignPropertyNumber'],
    when: (line) => !isOfDepot(line),
    folded,
  },
];

const rareSections: readonly Section<AllFields>[] = [
  {
    title: t('Skift af ejer eller type i årets løb', 'Change of holder or type during the year'),
    help: t(
      'Lav en række for hver periode med periodens rente. Skriv kun datoen for skiftet, både som slutdato i den første række og som startdato i den næste.',
      "Make a row for each period, with that period's interest. Enter only the date of the change: as the end in the first row, and as the start in the next.",
    ),
    fields: ['periodStart', 'periodEnd'],
    lines: [['periodStart', 'periodEnd']],
    folded,
  },
  {
    title: t('For pengeinstitutter', 'For banks'),
    fields: ['regNumber', 'iban'],
    lines: [['regNumber', 'iban']],
    folded,
  },
  {
    title: t('For realkreditinstitutter', 'For mortgage banks'),
    fields: ['redemption', 'redemptionLoss', 'reservePayment'],
    folded,
  },
  {
    title: t('Ejendom, kun for 2022', 'Property, for 2022 only'),
    help: t(
      'For 2022 angives en dansk ejendom med disse to numre i stedet for BFE-nummeret.',
      'For 2022, a Danish property is given by these two numbers instead of its BFE number.',
    ),
    fields: ['municipality', 'bbrNumber'],
    lines: [['municipality', 'bbrNumber']],
    folded,
  },
  {
    title: t('Andre oplysninger', 'Other details'),
    fields: ['hasUnnamedHolders', 'loyaltyPayment', 'premium', 'blocked', 'note'],
    folded,
  },
  { title: t('Rettelse', 'Correction'), fields: ['isCorrection', 'corrects'], folded },
];

/** The system's own fields. Rules and writers see every system's, and find the others undefined. */
export function accountsTable(system: System) {
  const own = (keys: readonly Key[]) => keys.filter((key) => hasField(system, key));
  const asked = [...accountSections, ...rareSections, ...customerSections]
    .map((section) => ({ ...section, fields: own(section.fields) }))
    .filter(({ fields }) => fields.length > 0);
  // The template has its rare columns last, while the form asks them with the account.
  const columns = [...accountSections, ...customerSections, ...rareSections].flatMap(({ fields }) => own(fields));
  const fields = Object.fromEntries(
    columns.map((key) => [key, { ...allFields[key], ...system.changed[key] }]),
  ) as AllFields;
  const help = t(
    'Én række pr. kunde. Deler flere kunder en konto, skal de have hver sin række med samme konto-id og de fulde beløb.',
    'One row per customer. If several customers share an account, each gets a row with the same account id and the full amounts.',
  );
  const bothSides = t(
    'Hvert pantebrev skal have både en låntager og en depothaver.',
    'Each deed needs both a borrower and a custody account holder.',
  );

  return defineTable(fields, {
    sections: asked,
    title: system.rows,
    help: system === deeds ? sentences(help, bothSides) : help,
    item: t('kunde', 'customer'),
    subject: { label: t('Kunde', 'Customer'), name: ['firstName', 'lastName', 'companyName'], id: 'holderNumber' },
    totals: {
      fields: own([
        'interest',
        'balance',
        'marketValue',
        'redemptionLoss',
        'reservePayment',
        'loyaltyPayment',
        'premium',
      ]),
      by: system === deeds ? 'role' : undefined,
      note: t(
        'Står en konto i flere rækker, tæller beløbene med i hver af dem.',
        'Where an account has several rows, its amounts count in each of them.',
      ),
    },
    listed: [
      { label: fields.accountId.label, fields: ['accountId'] },
      { label: t('Kunde', 'Customer'), fields: ['holderNumber', 'firstName', 'lastName', 'companyName'] },
      ...own(['role']).map((key) => ({ label: t('Rolle', 'Role'), fields: [key] })),
      { label: fields.interest.label, fields: ['interest'] },
      { label: fields.balance.header, fields: ['balance'] },
    ],
    copies: [
      {
        label: t('Gem, og tilføj en kunde på samme konto', 'Save and add a customer on the same account'),
        fields: own([...keysOf(accountFields), ...keysOf(periodFields)]),
      },
    ],
    splits: {
      wholeName: { ...wholeName, into: ['firstName', 'lastName', 'companyName'] },
      wholeAddress: { ...wholeAddress, into: ['street', 'building', 'postCode', 'city'] },
    },
  });
}

export const invalidations = defineTable(
  {
    accountId: {
      ...accountFields.accountId,
      help: t('Skriv det, præcis som det blev indberettet.', 'Enter it exactly as it was reported.'),
    },
    corrects: accountFields.corrects,
  },
  {
    sections: [{ fields: ['accountId', 'corrects'] }],
    title: t('Indberetninger, der trækkes tilbage (invalideringer)', 'Reports to withdraw (invalidations)'),
    sheetName: t('Invalideringer', 'Invalidations'),
    help: t(
      'Konti, der slet ikke skulle have været indberettet for året. Er kun oplysningerne forkerte, så lav en rettelse i stedet.',
      'Accounts that should not have been reported for the year at all. If only the details are wrong, make a correction instead.',
    ),
    item: t('invalidering', 'invalidation'),
    subject: { label: accountFields.accountId.label, id: 'accountId' },
    listed: [
      { label: accountFields.accountId.label, fields: ['accountId'] },
      { label: accountFields.corrects.header, fields: ['corrects'] },
    ],
  },
);

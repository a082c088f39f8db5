import { choice, date, kind, line, withRole } from '@/lib/core/fields/kinds';
import { keysOf, type Field, type Fields } from '@/lib/core/fields/table';
import { compact } from '@/lib/values/identifier';
import { readIsin } from '@/lib/values/isin';
import { t } from '@/lib/values/wording';
import { kroner, quantityHeaders, units } from '../numbers';
import { securityFields } from '../security';

// Fields that several systems share. Their aliases include the names in SKAT's letter of 2010.

/** A text shaped like an ISIN must be a valid one. A shorter one may be another identification, which a rule checks. */
const isinOrOther = kind(
  (text) => (text.length > 12 || /^[A-Z]{2}.{10}$/.test(compact(text)) ? readIsin(text) : { value: text }),
  { size: 'medium' },
);

export const securityColumns = {
  securityName: { ...securityFields.securityName, kind: withRole('title', line(50)), need: 'by-rule' },
  traded: { ...securityFields.traded, need: 'by-rule' },
  isin: {
    ...securityFields.isin,
    help: t(
      'Er papiret hverken optaget til handel eller indskrevet i værdipapircentralen, kan du skrive en anden identifikation på højst 12 tegn.',
      'If the security is neither admitted to trading nor registered with the central depository, you can enter another identifier of up to 12 characters.',
    ),
    kind: isinOrOther,
  },
  // The form demands a country, but SKAT reads a blank one as DK, so a sheet may leave it out.
  issuerCountry: { ...securityFields.issuerCountry, need: 'in-form', fallback: 'DK' },
  asIdent: {
    ...securityFields.asIdent,
    help: t(
      'Den femcifrede kode fra den danske værdipapircentral. Lad feltet stå tomt, hvis papiret ikke har en. Klarfil finder selv ud af, om der skal stå 88888 eller 00000.',
      'The five-digit code from the Danish central securities depository. If the security has none, leave this empty, and Klarfil works out whether it should be 88888 or 00000.',
    ),
    need: 'by-rule',
  },
} satisfies Fields;

export const securitySection = {
  title: t('Papir', 'Security'),
  startsPage: true,
  fields: keysOf(securityColumns),
  lines: [
    ['securityName', 'issuerCountry'],
    ['isin', 'asIdent'],
  ] as const,
};

export const quantity = {
  label: t('Antal stk.', 'Quantity'),
  aliases: [...quantityHeaders, 'Antal stk. der har givet udbytte'],
  help: t('Du kan bruge op til seks decimaler.', 'You can use up to six decimal places.'),
  kind: units,
  need: 'by-rule',
} satisfies Field;

export const purchase = { label: t('Køb', 'Purchase'), aliases: ['Erhvervelse', 'Buy'] };
export const sale = { label: t('Salg', 'Sale'), aliases: ['Afståelse', 'Sell'] };

export const direction = {
  label: t('Er det et køb eller et salg?', 'Is it a purchase or a sale?'),
  header: t('Køb/salg', 'Purchase/sale'),
  aliases: ['KØBSALGKODE', 'Køb/salgskode', 'Koden for køb/salg'],
  kind: choice([
    { value: 'K', ...purchase },
    { value: 'S', ...sale },
  ]),
  need: 'always',
} satisfies Field;

export const valueDate = {
  label: t('Valørdato', 'Value date'),
  help: t('Den dag, handlen blev afviklet.', 'The day that the trade was settled.'),
  kind: date,
} satisfies Field;

export const depotCode = {
  label: t('Depotets mærkning', 'Type of custody account'),
  header: t('Depotkode', 'Depot code'),
  aliases: ['DEPOTKOD', 'Depottypekode', 'Depotypekode'],
  help: t('Lad feltet stå tomt for et almindeligt depot.', 'Leave it empty for an ordinary custody account.'),
  kind: choice([
    { value: 'SEL', label: t('Selskab', 'Company') },
    { value: 'FOR', label: t('Investeringsselskab', 'Investment company') },
    { value: 'REV', label: t('Revisionserklæring', "Auditor's statement") },
    { value: 'FRI', label: t('Frikort eller skattebegunstiget ordning', 'Exemption card or tax-favoured scheme') },
    { value: 'KAP', label: t('Kapitalpension, selvpension eller ratepension', 'Capital, self or instalment pension') },
  ]),
} satisfies Field;

export const paidInSharesFields = {
  newQuantity: {
    label: t('Antal nye aktier eller beviser', 'Number of new shares or units'),
    aliases: ['Antal geninvestering'],
    kind: units,
  },
  newValue: {
    label: t('Kursværdi af nye aktier eller beviser', 'Market value of new shares or units'),
    aliases: ['Kursværdi geninvestering'],
    kind: kroner,
  },
} satisfies Fields;

export const paidInSharesSection = {
  title: t('Hvis udbyttet gives som aktier eller beviser', 'If the dividend is paid in shares or units'),
  fields: keysOf(paidInSharesFields),
  lines: [keysOf(paidInSharesFields)],
  folded: true,
};

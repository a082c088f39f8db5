import type Big from 'big.js';
import type { DetailsOf } from '@/lib/core/draft/data';
import type { PdfBlock } from '@/lib/output/pdf';
import { countries } from '@/lib/values/country';
import { formatNumber } from '@/lib/values/number';
import { t, type Language } from '@/lib/values/wording';
import type { FormToFile } from './corrections/changes';
import type { Entry } from './entry';
import { holdings } from './fields';
import type { Kupon } from './filing';

/** A field's Danish label on the form, its English label, and its value. */
type Line = readonly [wording: string, english: string, value: string | undefined];

/** The form is Danish in any language, so its numbers are too. */
const signed = (amount: Big, decimals: number) => (amount.lt(0) ? '' : '+') + formatNumber(amount, 'da', decimals);

function mainLines(holding: Entry, details: DetailsOf<Kupon>, language: Language): Line[] {
  const coded = (key: 'ownerStatus' | 'correction' | 'depotType' | 'interestCode' | 'currencyStatus' | 'traded') =>
    `${holding[key]} (${holdings.fields[key].kind.options?.find(({ value }) => value === holding[key])?.label[language]})`;
  return [
    ['Oplysningspligtiges cvr-nr./se-nr.', "Reporter's number", details.seNumber],
    ['Cpr-nr./se-nr./cvr-nr.', "Owner's number", holding.holderNumber],
    ['Regnr.', 'Bank code', details.regNumber],
    ['Ejerstatuskode', 'Owner status', coded('ownerStatus')],
    ...(holding.ownerShare ? [['Ejerandel, pct.', "Owner's share", holding.ownerShare] as const] : []),
    ['Rettekode', 'Correction code', coded('correction')],
    ['År', 'Year', String(details.year)],
    ['Depotnr.', 'Depot number', holding.depotNumber],
    ['Depottype', 'Depot type', coded('depotType')],
    ['ISIN-fondskoden', 'ISIN', holding.isin],
    ['Papirlandekode', "Issuer's country", holding.issuerCountry],
    ['Antal stk./nominel i udstedelsesmønt', 'Quantity', signed(holding.quantity, 6)],
    ['AS-Ident (Udstedelseskode)', 'Issue code', holding.asIdent],
    ['Rentekode', 'Interest code', coded('interestCode')],
    ['Valutast.kode', 'Currency status', coded('currencyStatus')],
    ['Optaget til handel/Ikke optaget til handel', 'Traded', coded('traded')],
    ['Kuponrentebeløb kr./øre', 'Coupon interest', signed(holding.coupon, 2)],
    ['Kursværdi kr./øre', 'Market value', signed(holding.marketValue, 2)],
    ['Papirnavn', 'Security name', holding.securityName],
  ];
}

const supplementLines = (holding: Entry): Line[] => [
  ['TINnr.', 'Tax number', holding.tin],
  ['TINnr.-typekode', 'Type of tax number', holding.tinType],
  ['Fødselssted', 'Place of birth', holding.birthplace],
  ['Landekode for fødselsstat', 'Country of birth', holding.birthCountry],
  ['Fornavn(e)/Virksomhedens navn', 'First name', holding.firstName],
  ['Efternavn/Virksomhedens navn', 'Last name', holding.lastName],
  ['c/o Navn', 'Care of', holding.careOf],
  ['Vej', 'Street', holding.street],
  ['Husnr.', 'House number', holding.building],
  ['Etage', 'Floor', holding.floor],
  ['Side', 'Side', holding.side],
  ['Postboks', 'Post box', holding.postBox],
  ['Landsby', 'Village', holding.village],
  ['Postnr.', 'Post code', holding.postCode],
  ['Postdistrikt (bynavn)', 'City', holding.city],
  ['Husnavn', 'House name', holding.houseName],
  ['Lejlighed/værelses nr.', 'Flat or room', holding.flat],
  ['Egn/Landsdel/stat', 'Region or state', holding.region],
  ['Land', 'Country', countries.find(({ value }) => value === holding.country)?.label.da],
  ['Landekode', 'Country code', holding.country],
];

/** How many wrapped lines fit on a page that has the supplement. */
const spareLines = 4;

/** A line holds 32 of the widest letters. */
const wrappedLines = (lines: readonly Line[]) =>
  lines.reduce((count, [, , value = '']) => count + Math.max(0, Math.ceil(value.length / 32) - 1), 0);

const roles = {
  reversal: t('Rettelse, 1 af 2: Det indberettede trækkes tilbage', 'Correction, 1 of 2: what was filed is reversed'),
  replacement: t('Rettelse, 2 af 2: Den rigtige beholdning', 'Correction, 2 of 2: the right holding'),
  removal: t('Rettelse: Beholdningen trækkes helt tilbage', 'Correction: the holding is reversed in full'),
  new: t('Ny beholdning siden sidste indberetning', 'A new holding since the last filing'),
};

/** One holding, with every field in the order and wording of the form. */
export function pageOf(
  { entry: holding, role }: FormToFile,
  details: DetailsOf<Kupon>,
  language: Language,
): PdfBlock[] {
  const [main, supplementary] = [
    mainLines(holding, details, language),
    holding.lastName ? supplementLines(holding) : [],
  ];
  // A share takes a row, which is taller than a wrapped line.
  const extraLines = wrappedLines([...main, ...supplementary]) + (holding.ownerShare ? 2 : 0);
  const isDense = supplementary.length > 0 && extraLines > spareLines;
  const table = (lines: Line[], heading?: string): PdfBlock => ({
    heading,
    isDense,
    columns: [{ share: 4 }, { share: 5 }],
    rows: lines.map(([danish, english, value = '']) => [language === 'da' ? danish : `${danish} · ${english}`, value]),
  });
  const title = t('2204 Kuponrenter – Depotordning', '2204 Kuponrenter – Depotordning (coupon interest)');
  const supplement = t(
    'Supplerende for valutaudlændinge',
    'Supplerende for valutaudlændinge (for non-residents and refugees)',
  );
  return [
    { title: title[language], under: role ? roles[role][language] : details.reporterName },
    table(main),
    ...(supplementary.length > 0 ? [table(supplementary, supplement[language])] : []),
  ];
}

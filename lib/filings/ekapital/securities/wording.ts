import type { NotChecked } from '@/lib/core/definition/not-checked';
import { t } from '@/lib/values/wording';
import { ceasedCompanies, letter } from '../common';

export const source = t(`${letter.da}.`, `${letter.en}.`);

export const whatYouGet = [
  t(
    'Klarfil kontrollerer kun oplysningerne. Du får et renset register som CSV og en kontrolrapport som PDF. Ingen af dem kan uploades, for det brev fra SKAT, som Klarfil bygger på, beskriver ikke eKapitals filformat.',
    "Klarfil only checks the data. You get a cleaned register as CSV and a findings report as PDF. Neither can be uploaded, because the letter from SKAT that Klarfil is based on does not describe eKapital's file format.",
  ),
  t(
    'Reglerne er fra SKATs brev af 25. oktober 2010 og kan være ændret siden.',
    "The rules are from SKAT's letter of 25 October 2010, and may have changed since.",
  ),
  t(
    'Brevet nævner kun nogle af felterne. De øvrige kolonner i dit regneark kommer med i registret uden at blive kontrolleret.',
    'The letter names only some of the fields. The other columns in your spreadsheet go into the register without being checked.',
  ),
];

export const haveAtHand = [
  t('Virksomhedens CVR- eller SE-nummer.', 'Your CVR or SE number.'),
  t(
    'Hver ejers CPR- eller CVR-nummer, og for en valutaudlænding navn og adresse.',
    "Each owner's CPR or CVR number, and for a non-resident the name and address.",
  ),
];

export const afterTheCheck = [
  t(
    'Læs kontrolrapporten, og ret fejlene i det system, som tallene kommer fra.',
    'Read the findings report, and make the corrections in the system that the figures come from.',
  ),
  t(
    'Indberet til eKapital efter årets vejledning på skat.dk/ekapital. Registret og rapporten kan ikke uploades dér.',
    "Report to eKapital as this year's guide at skat.dk/ekapital describes. The register and the report cannot be uploaded there.",
  ),
  t('Gem begge filer som dokumentation for kontrollen.', 'Keep both files as a record of the check.'),
];

export const unconfirmed = [
  t(
    'Om der findes et offentliggjort filformat. Skattestyrelsen beskriver formatet for nogle af eKapitals systemer på skat.dk, så spørg efter den gældende vejledning.',
    "Whether a file format has been published. Skattestyrelsen describes the format of some of eKapital's systems on skat.dk, so ask for the current guide.",
  ),
  t(
    'Om reglerne stadig gælder. Flere af SKATs kontroller var kun planlagt i 2010. Klarfil bruger brevets regler for 2011, uanset året.',
    "Whether the rules still apply. Several of SKAT's checks were only planned in 2010. Klarfil uses the letter's rules for 2011, whatever the year.",
  ),
  t(
    'Ejerstatus 0 til 7 og kravene til ejerens nummer er fra blanket 2204 for 2024. Om status U siger SKATs brev kun, at ejeren er valutaudlænding. Det siger ikke, om status 8 kræver et nummer.',
    "Owner statuses 0 to 7 and the rules for the owner's number are from form 2204 for 2024. SKAT's letter says only that an owner with status U is a non-resident. It does not say whether status 8 needs a number.",
  ),
  t(
    'Hvor lange navne og adresser må være. Grænsen på 50 tegn for papirnavnet står kun under obligationer.',
    'The maximum length of names and addresses. The limit of 50 characters for a security name is given only for bonds.',
  ),
];

export const fundsWithoutIsin = t(
  'At et investeringsbevis uden ISIN-kode må have en anden identifikation. Brevet tillader det kun udtrykkeligt for aktier og obligationer.',
  'That a fund unit with no ISIN may have another identifier. The letter expressly allows it only for shares and bonds.',
);

export const onlyYourRows = t(
  'Klarfil kan kun se de rækker, du har indlæst eller skrevet.',
  'Klarfil can see only the rows that you have imported or entered.',
);

export const notChecked: readonly NotChecked[] = [
  ...ceasedCompanies,
  {
    section: '2',
    rule: t(
      'UKENDT må kun stå som adresse, hvis adressen ikke kendes. Har ejeren en postboks, skal den med. En virksomhed uden CVR-nummer skal have sit navn i begge navnefelter.',
      'UKENDT (unknown) may be given as an address only if the address is not known. Any PO box must be given. A company with no CVR number has its name in both name fields.',
    ),
    reason: t('Det kan ikke ses af rækken.', 'The row does not show it.'),
  },
  {
    section: 'C, E',
    rule: t(
      'Indberetningen skal også opfylde kravene til de felter, som Klarfil ikke kender.',
      'The report must also meet the rules for the fields that Klarfil does not know.',
    ),
    reason: t('De står ikke i SKATs brev fra 2010.', "They are not in SKAT's letter of 2010."),
  },
];

export const knownToTheDepository: NotChecked = {
  section: '5.3 B, 6.2, 7.6, 9.2, 10.4',
  rule: t(
    'Et papir, der er indskrevet i værdipapircentralen, har sin egen AS-Ident, og intet andet nummer må stå i feltet.',
    'A security that is registered with the central depository has its own AS-Ident, and no other number may be entered in the field.',
  ),
  reason: t('Det kræver værdipapircentralens register.', "That needs the central depository's register."),
};

export const onlyRoyalsAreExempt: NotChecked = {
  section: '3, 7.1, 10.2',
  rule: t(
    'Kun kongehuset og dødsboer efter det er undtaget fra indberetning.',
    'Only members of the royal family and their estates are exempt from reporting.',
  ),
  reason: onlyYourRows,
};

export const withholdingRates: NotChecked = {
  section: '8, 10.5',
  rule: t(
    'Udbytteskatten er 25 % for selskaber, 15 % for investeringsselskaber og 28 % for personer, fra 2012 27 %.',
    'Dividend tax is 25% for companies, 15% for investment companies and 28% for individuals, 27% from 2012.',
  ),
  reason: t(
    'SKATs brev nævner intet felt til skatten, og satserne er dem fra 2010 til 2012.',
    "SKAT's letter names no field for the tax, and the rates are those of 2010 to 2012.",
  ),
};

import { t } from '@/lib/values/wording';

export const say = {
  otherYear: t(
    'Klarfil følger blanketten for 2024, og den ændres fra år til år. Sammenlign resultatet med årets blanket.',
    "Klarfil follows the form for 2024, and it changes from year to year. Compare the result with the year's form.",
  ),
  none: t(
    'Der er ingen beholdninger at indberette. Tilføj mindst én.',
    'There are no holdings to report. Add at least one.',
  ),
  noCorrections: t(
    'Du har svaret, at kun rækker med rettekode 1 eller 2 skal med, men der er ingen. Svar nej, så laver Klarfil rettelsen ud fra det, der er indberettet.',
    'You answered that only rows with correction code 1 or 2 are to be included, but there are none. Answer no, and Klarfil works out the correction from what was filed.',
  ),
  asIdentNotChosen: (code: string) =>
    t(
      `AS-Ident er tom og bliver til ${code}, men et dansk papir er næsten altid indskrevet i værdipapircentralen og har sin egen kode. Find den under Klassifikationslister på skat.dk/ekapital. Er papiret ikke indskrevet, så skriv ${code}.`,
      `AS-Ident is empty and becomes ${code}, but a Danish security is nearly always registered with the central depository, and has a code of its own. Find it under Klassifikationslister at skat.dk/ekapital. If it is not registered, enter ${code}.`,
    ),
  price: t(
    'Kursværdien ligner en kurs: Den er under 1 % af den nominelle beholdning. Skriv hele beholdningens værdi i kroner, altså nominel værdi gange kurs delt med 100.',
    'The market value looks like a price: it is under 1 % of the nominal holding. Enter the value of the whole holding in kroner, which is the nominal value times the price, divided by 100.',
  ),
  notTwo: t(
    'Ejeren står som én af to, men der er ikke præcis to rækker med hver sin ejer for dette depot og papir. Tilføj den anden ejer, eller ret antallet af ejere.',
    'The owner is given as one of two, but this custody account and security do not have exactly two rows with an owner each. Add the other owner, or correct the number of owners.',
  ),
  coOwnerNotCorrected: (row: number) =>
    t(
      `Depotet har to ejere, men kun denne er rettet. Er beløbene eller papiret ændret, så åbn række ${row}, og lav samme rettelse dér.`,
      `The custody account has two owners, but only this one has been corrected. If the amounts or the security have changed, open row ${row} and make the same correction there.`,
    ),
  notSole: (other: number) =>
    t(
      `Ejeren står som eneejer, men række ${other} har en anden ejer af samme depot og papir. Tjek depotnummeret og antallet af ejere.`,
      `The owner is given as the only one, but row ${other} has another owner of the same custody account and security. Check the account number and the number of owners.`,
    ),
  securityDiffers: (first: number) =>
    t(
      `Række ${first} har samme ISIN-kode, men en anden værdi i dette felt. Ret den række, der er forkert.`,
      `Row ${first} has the same ISIN, but a different value in this field. Correct the row that is wrong.`,
    ),
  notFull: (first: number) =>
    t(
      `Alle ejere af et depot indberettes med de fulde beløb, men række ${first} har et andet beløb. Skriv det samme for hver ejer.`,
      `Every owner of a custody account is reported with the full amounts, but row ${first} has a different amount. Enter the same for each owner.`,
    ),
  takenBackTwice: (first: number) =>
    t(
      `Række ${first} trækker også denne beholdning tilbage. Er den rettelse allerede indberettet, så fjern række ${first}, så den ikke bliver sendt igen.`,
      `Row ${first} reverses this holding too. If that correction has been filed already, remove row ${first}, so that it is not sent again.`,
    ),
  twice: (first: number) =>
    t(
      `Række ${first} har samme ejer, depot og papir. Tjek, om det er en dublet.`,
      `Row ${first} has the same owner, custody account and security. Check whether it is a duplicate.`,
    ),
};

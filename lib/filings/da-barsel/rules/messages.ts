import { t } from '@/lib/values/wording';

export const say = {
  laterQuarter: t(
    'En regulering kan kun gælde et tidligere kvartal end indberetningens. Ret år eller kvartal.',
    "An adjustment can only be for a quarter before the report's own. Correct the year or the quarter.",
  ),
  twice: (first: number) =>
    t(
      `Medarbejderen er allerede med for samme kvartal (række eller linje ${first}). Saml beløbene ét sted.`,
      `The employee is already reported for the same quarter (row or line ${first}). Put the amounts together in one place.`,
    ),
  alsoOnPayslip: (row: number) =>
    t(
      `Medarbejderen har også lønsedler i kvartalet (række ${row} under lønsedler). Fjern enten denne række eller lønsedlerne. Er rækken en regulering, så udfyld år og kvartal.`,
      `The employee has payslips in the quarter too (row ${row} of the payslips). Remove either this row or the payslips. If the row is an adjustment, fill in its year and quarter.`,
    ),
  oldAdjustment: (year: number) =>
    t(
      `Reguleringen gælder ${year}, over fem år tilbage. Tjek året.`,
      `The adjustment is for ${year}, over five years back. Check the year.`,
    ),
  unlikelyHours: t(
    'Det er usædvanligt mange timer på én lønperiode, og rækken giver kun én periodes bidrag. Dækker timerne flere perioder, så giv hver sin række.',
    "That is unusually many hours for one pay period, and the row gives only one period's contribution. If they cover several periods, give each its own row.",
  ),
  otherQuarter: t(
    'Lønsedlen hører til et andet kvartal end indberetningen. Fjern den, eller skriv beløbet som en regulering.',
    'The payslip belongs to another quarter than the report. Remove it, or enter its amount as an adjustment.',
  ),
  tooFewActive: (reported: number) =>
    t(
      `Alle, der indberettes for i kvartalet, tæller som aktive, så antallet skal være mindst ${reported}.`,
      `Everybody who is reported for the quarter counts as active, so the number must be at least ${reported}.`,
    ),
  negative: t(
    'Beløbet er negativt i indberetningens eget kvartal. Er det en regulering, så angiv det tidligere år og kvartal.',
    "The amount is negative in the report's own quarter. If it is an adjustment, give the earlier year and quarter.",
  ),
  nobody: t(
    'Der er ingen medarbejdere i kvartalet. Tilføj dem, eller lav en nulindberetning, hvis ingen var omfattet.',
    'There are no employees in the quarter. Add them, or make a nil report if nobody was covered.',
  ),
  inNilReport: t(
    'En nulindberetning kan kun have reguleringer af tidligere kvartaler. Angiv det tidligere år og kvartal, eller lav en almindelig indberetning.',
    'A nil report can only have adjustments to earlier quarters. Give the earlier year and quarter, or make an ordinary report.',
  ),
  futureQuarter: t(
    'Kvartalet er ikke begyndt endnu. Ret år eller kvartal.',
    'The quarter has not begun yet. Correct the year or the quarter.',
  ),
  quarterNotEnded: t(
    'Kvartalet er ikke slut. Tjek, at alle lønperioder er med.',
    'The quarter has not ended. Check that all its pay periods are included.',
  ),
  halfAQuarter: t(
    'En regulering skal have både år og kvartal. Udfyld begge eller ingen.',
    'An adjustment needs both a year and a quarter. Give both or neither.',
  ),
  rateMissing: (row: number) =>
    t(
      `Lønsedlen i række ${row} skal bruge denne sats. Find den på dabarsel.dk.`,
      `The payslip in row ${row} needs this rate. Find it at dabarsel.dk.`,
    ),
  atpRateMissing: (row: number) =>
    t(
      `Lønsedlen i række ${row} skal bruge denne sats, og Klarfil kender den ikke for det år. Find den på atp.dk.`,
      `The payslip in row ${row} needs this rate, and Klarfil does not know it for that year. Find it at atp.dk.`,
    ),
  atpUnconfirmed: (year: number) =>
    t(
      `ATP er regnet med satserne for ${year}. Tjek årets satser på atp.dk, og bekræft eller ret dem.`,
      `ATP was worked out with the rates for ${year}. Check the year's rates at atp.dk, and confirm or change them.`,
    ),
  ratesOutOfOrder: t(
    'Satsen er højere end satsen for flere timer. Tjek, om de er byttet om.',
    'The rate is higher than the one for more hours. Check whether they have been swapped.',
  ),
  tooManyHours: t(
    'Så mange timer er der ikke i lønperioden. Ret timerne eller perioden.',
    'The pay period does not have that many hours. Correct the hours or the period.',
  ),
  tooManyPayslips: t(
    'Medarbejderen har flere lønperioder, end der er i et kvartal, og får bidrag for dem alle. Se efter dubletter.',
    'The employee has more pay periods than a quarter has, and gets a contribution for each. Look for duplicates.',
  ),
  namesDiffer: (first: number) =>
    t(
      `Række ${first} har samme CPR-nummer, men et andet navn. Det er det navn, der kommer i filen. Tjek CPR-nummeret.`,
      `Row ${first} has the same CPR number but another name, which is the one that goes in the file. Check the CPR number.`,
    ),
  tooLarge: t(
    'Medarbejderens beløb for kvartalet er større, end filen har plads til. Tjek beløbene.',
    "The employee's amount for the quarter is larger than the file has room for. Check the amounts.",
  ),
};

import { t, type Wording } from '@/lib/values/wording';

export const say = {
  laterQuarter: t(
    'En regulering kan kun gælde et kvartal før det, du indberetter for. Ret år eller kvartal.',
    'An adjustment can only be for a quarter before the one you are reporting. Correct the year or the quarter.',
  ),
  twice: (first: Wording) =>
    t(
      `Medarbejderen står allerede i ${first.da} for samme kvartal. Saml beløbene ét sted.`,
      `The employee is already in ${first.en} for the same quarter. Put the amounts together in one place.`,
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
  tooFewActive: (reported: number) =>
    t(
      `Alle, der indberettes for i kvartalet, tæller som aktive, så antallet skal være mindst ${reported}.`,
      `Everybody who is reported for the quarter counts as active, so the number must be at least ${reported}.`,
    ),
  negative: t(
    'Beløbet er negativt i det kvartal, du indberetter for. Er det en regulering, så angiv det tidligere år og kvartal.',
    'The amount is negative in the quarter you are reporting. If it is an adjustment, give the earlier year and quarter.',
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
    'Kvartalet ligger mere end ét kvartal ude i fremtiden. Ret år eller kvartal.',
    'The quarter is more than one quarter ahead. Correct the year or the quarter.',
  ),
  nextQuarter: t(
    'Kvartalet er ikke begyndt endnu. Du kan gøre indberetningen klar nu, men vent med at aflevere den, til lønnen er kørt.',
    'The quarter has not begun yet. You can prepare the report now, but do not file it until the payroll has been run.',
  ),
  quarterNotEnded: t(
    'Kvartalet er ikke slut. Tjek, at alle lønperioder er med.',
    'The quarter has not ended. Check that all its pay periods are included.',
  ),
  oppositeSigns: t(
    'Reguleringens barselsbidrag og ATP har hvert sit fortegn. De følger normalt de samme timer, så tjek, om der mangler et minus.',
    "The adjustment's parental leave and ATP have opposite signs. They usually follow the same hours, so check for a missing minus.",
  ),
  unlikelyAmount: t(
    'Beløbet er usædvanligt stort for én medarbejder i ét kvartal. Tjek, at beløbet er i kroner, og at intet er talt med to gange.',
    'The amount is unusually large for one employee in one quarter. Check that it is in kroner, and that nothing is counted twice.',
  ),
  tooLarge: t(
    'Medarbejderens beløb for kvartalet er større, end filen har plads til. Tjek beløbene.',
    "The employee's amount for the quarter is larger than the file has room for. Check the amounts.",
  ),
};

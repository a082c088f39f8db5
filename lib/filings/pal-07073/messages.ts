import type Big from 'big.js';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { formatNumber } from '@/lib/values/number';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';

/** A message about an amount, which each language writes in its own way. */
export const about = (message: (kroner: string) => Wording) => (amount: Big) =>
  inEachLanguage((language) => message(`${formatNumber(amount, language, 2)} kr.`)[language]);

export const say = {
  tooEarly: t(
    'Vejledningen dækker kun indkomståret 2020 og senere. Ret året.',
    'The guide covers only the income year 2020 and later. Correct the year.',
  ),
  futureYear: t('Året er ikke begyndt endnu. Ret året.', 'The year has not begun yet. Correct the year.'),
  yearNotEnded: t(
    'Året er ikke slut, så der kan komme flere ophør.',
    'The year has not ended, so more schemes may end.',
  ),
  tooLate: (day: CalendarDate) =>
    t(
      `Fristen for at korrigere året udløb ${dayFirst(day)}. Spørg Skattestyrelsen, om det kan genoptages.`,
      `The time for correcting the year ran out on ${dayFirst(day)}. Ask Skattestyrelsen whether it can be reopened.`,
    ),
  noTotals: t(
    'Skriv beløbet i felt 101, eller 0, hvis der ikke er noget.',
    'Enter the amount in field 101, or 0 if there is none.',
  ),
  noSchemes: t(
    'Der er ingen ordninger. Tilføj dem, eller vælg at skrive totalerne.',
    'There are no schemes. Add them, or choose to enter the totals.',
  ),
  both: t(
    'Der er både totaler og ordninger. Fjern enten totalerne eller ordningerne.',
    'There are both totals and schemes. Remove either the totals or the schemes.',
  ),
  reductionOverBase: about((kroner) =>
    t(
      `Nedsættelsen kan højst være grundlaget på ${kroner} Ret et af beløbene.`,
      `The reduction can be at most the base of ${kroner} Correct one of the amounts.`,
    ),
  ),
  unreclaimableOverBalance: about((kroner) =>
    t(
      `Felt 289 er en del af felt 178 og kan højst være ${kroner}`,
      `Field 289 is part of field 178, and can be at most ${kroner}`,
    ),
  ),
  settledOverReclaimable: about((kroner) =>
    t(
      `Felt 842, 501 og 502 kan tilsammen højst være felt 178 minus felt 289, altså ${kroner}`,
      `Fields 842, 501 and 502 together can be at most field 178 less field 289, which is ${kroner}`,
    ),
  ),
  setOffOverTax: about((kroner) =>
    t(
      `Felt 285 er større end skatten af felt 103, som er ${kroner} Tjek, at felt 101 er grundlaget og ikke skatten.`,
      `Field 285 is more than the tax on field 103, which is ${kroner} Check that field 101 is the base and not the tax.`,
    ),
  ),
  negativeTaxOverBalance: t(
    'Felt 286 indgår i felt 178 og bør derfor ikke være større. Tjek beløbene.',
    'Field 286 is part of field 178, so it should not be the larger. Check the amounts.',
  ),
  creditsUnaccounted: t(
    'Årets negative skat og lempelse (286 + 287) er mere end det, der er brugt eller står tilbage (285 + 178). Tjek beløbene.',
    "The year's negative tax and relief (286 + 287) are more than what was used or is left (285 + 178). Check the amounts.",
  ),
  otherYear: (year: number) =>
    t(
      `Ordningen er ikke ophørt i ${year}. Ret datoen, eller fjern rækken.`,
      `The scheme did not end in ${year}. Correct the date, or remove the row.`,
    ),
  taxPaidMissing: about((kroner) =>
    t(
      `Ordningen ender med en saldo på ${kroner} Skriv den betalte skat, eller 0, så felt 289 kan regnes ud.`,
      `The scheme ends with a balance of ${kroner} Enter the tax paid, or 0, so that field 289 can be worked out.`,
    ),
  ),
  partialNegative: t(
    'En delophævet ordning med negativt grundlag indgår ikke i noget felt.',
    'A partly ended scheme with a negative base is left out of every field.',
  ),
  liabilityAsWhole: t(
    'Ordningen er regnet som helophævet i felt 285 til 289 og 178. Vejledningen siger ikke, om det gælder ved skattepligtsophør.',
    'The scheme was counted as wholly ended in fields 285 to 289 and 178. The guide does not say whether that holds when tax liability ends.',
  ),
  partialInCorrection: about((kroner) =>
    t(
      `Ordningen er delophævet, så dens saldo på ${kroner} er ikke med i felt 178. Før 2024 omfattede feltet ikke kun helophævede ordninger. Skal saldoen med, så skriv totalerne i stedet.`,
      `The scheme is partly ended, so its balance of ${kroner} is not in field 178. Before 2024 that field was not only for wholly ended schemes. If the balance belongs, enter the totals instead.`,
    ),
  ),
  endedTwice: (first: number) =>
    t(
      `Ordningen er allerede helt ophørt i række ${first}. Se efter dubletter.`,
      `The scheme has already ended wholly in row ${first}. Look for duplicates.`,
    ),
};

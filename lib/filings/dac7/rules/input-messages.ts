import { t } from '@/lib/values/wording';

export const say = {
  disagrees: (firstRow: number, first: string) =>
    t(
      `Række ${firstRow} har samme sælger-id, men ${first ? `der står "${first}"` : 'feltet er tomt'}. Skriv det samme i alle sælgerens rækker, eller giv en anden sælger sit eget id.`,
      `Row ${firstRow} has the same seller id, but ${first ? `says "${first}"` : 'is empty here'}. Write the same in all the seller's rows, or give another seller an id of its own.`,
    ),
  activityTwice: (firstRow: number) =>
    t(
      `Sælgeren har allerede denne aktivitet i række ${firstRow}. Læg tallene sammen i én række.`,
      `The seller already has this activity in row ${firstRow}. Add the figures up in one row.`,
    ),
  propertyTwice: (firstRow: number) =>
    t(
      `Sælgeren har allerede denne ejendom i række ${firstRow}. Læg tallene sammen i én række, eller giv hver ejendom sit eget id.`,
      `The seller already has this property in row ${firstRow}. Add the figures up in one row, or give each property an id of its own.`,
    ),
  activityMissing: t(
    'Rækken har tal, men ingen aktivitet. Vælg aktiviteten.',
    'The row has figures but no activity. Choose the activity.',
  ),
  currencyMissing: t(
    'Rækken har beløb, men ingen valuta. Skriv fx DKK.',
    'The row has amounts but no currency. Write one, like DKK.',
  ),
  considerationMissing: t(
    'Kvartalet har et antal, men intet vederlag. Skriv beløbet, eller 0, hvis intet er udbetalt.',
    'The quarter has a count but no consideration. Write the amount, or 0 if nothing was paid.',
  ),
  otherCurrency: (mark: string, currency: string) =>
    t(
      `Beløbet er skrevet i ${mark}, men indberettes i ${currency}. Ret beløbet eller valutaen.`,
      `The amount is written in ${mark}, but is reported in ${currency}. Correct the amount or the currency.`,
    ),
  noFigures: t(
    'Sælgeren har ingen tal for året og er ikke med i filen.',
    'The seller has no figures for the year and is left out of the file.',
  ),
  small: t(
    'Sælgeren har kun solgt varer, under 30 gange og for højst 2.000 euro, og er derfor ikke med i filen.',
    'The seller only sold goods, fewer than 30 times and for 2,000 euro at most, and so is left out of the file.',
  ),
  noRate: t(
    'Sælgeren kan være under grænsen på 2.000 euro, men valutaen har ingen kurs, så sælgeren er taget med. Angiv kursen for at få det afgjort.',
    'The seller may be under the limit of 2,000 euro, but the currency has no rate, so the seller is included. Give the rate to settle it.',
  ),
  suggestedRate: t(
    'Der er ikke angivet en eurokurs, så der er regnet med 7,46 kr.',
    'No euro rate was given, so 7.46 kroner was used.',
  ),
  unlikelyEuroRate: t(
    'Kursen er langt fra de cirka 7,46 kr., som én euro plejer at koste. Se den efter.',
    'The rate is far from the 7.46 kroner or so that one euro usually costs. Check it.',
  ),
  nobodyToReport: t(
    'Der er ingen sælgere at indberette. Tilføj sælgere med beløb, eller lav en nulindberetning.',
    'There are no sellers to report. Add sellers with amounts, or make a nil report.',
  ),
  tinAndNoTin: t(
    'Der står et skattenummer, men også at virksomheden ikke har et. Fjern det ene.',
    'A tax number is given, but also that the company has none. Remove one of them.',
  ),
  tinCountryAlone: t(
    'Landet hører til et udenlandsk skattenummer. Skriv nummeret, eller fjern landet.',
    'The country belongs to a foreign tax number. Write the number, or remove the country.',
  ),
  operatorIdTwice: (firstRow: number) =>
    t(
      `Række ${firstRow} har samme id. Giv hver operatør sit eget.`,
      `Row ${firstRow} has the same id. Give each operator its own.`,
    ),
  unknownOwner: t(
    'Der er ingen med dette id. Skriv id’et, præcis som det står hos sælgeren eller operatøren.',
    'Nobody has this id. Write it exactly as it stands with the seller or the operator.',
  ),
  ownerNotInReport: t(
    'Den, rækken hører til, er ikke med i denne slags indberetning, så rækken er heller ikke.',
    'The one that the row belongs to is no part of this kind of report, so neither is the row.',
  ),
  noPlaceWithOwner: t(
    'Filen har ikke plads til denne oplysning hos den, rækken hører til. Fjern rækken, eller ret, hvem den hører til.',
    'The file has no place for this with the one that the row belongs to. Remove the row, or correct whom it belongs to.',
  ),
};

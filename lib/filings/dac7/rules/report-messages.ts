import { sentences, t, type Wording } from '@/lib/values/wording';

/** Section 9 lets a dummy value stand in for what is not known. */
const orDummy = (message: Wording, dummy: string) =>
  sentences(
    message,
    t(
      `Kan oplysningen ikke skaffes nu, må I skrive ${dummy}, men I har stadig pligt til at indhente den.`,
      `If it cannot be had now, you may write ${dummy}, but you must still obtain it.`,
    ),
  );

export const say = {
  beforeDac7: t(
    'DAC7 gælder fra indkomståret 2023. Ret året.',
    'DAC7 applies from the income year 2023. Correct the year.',
  ),
  futureYear: t('Året er ikke begyndt endnu. Ret året.', 'The year has not begun yet. Correct the year.'),
  yearNotEnded: t(
    'Året er ikke slut. Vent med at uploade filen, til hele årets tal er med.',
    'The year has not ended. Do not upload the file until it has the figures for the whole year.',
  ),
  noRegisteredOffice: t(
    'Én af operatørens adresser skal være det registrerede kontor. Vælg den adressetype.',
    "One of the operator's addresses must be its registered office. Choose that address type.",
  ),
  countryMissing: t('Adressen mangler et land. Skriv landet.', 'The address has no country. Give the country.'),
  cityMissing: t(
    'Adressen mangler en by. Skriv byen, eller skriv hele adressen som fritekst.',
    'The address has no city. Give the city, or write the whole address as free text.',
  ),
  orDummy,
  postCodeNotDigits: t(
    'Vejledningen beskriver postnummeret som et heltal, så TastSelv kan afvise det. Sker det, så skriv adressen som fritekst i stedet.',
    'The guide describes the post code as an integer, so TastSelv may refuse it. If it does, write the address as free text instead.',
  ),
  regionInDenmark: t(
    'Feltet skal ikke udfyldes for en dansk adresse.',
    'This is not to be filled in for a Danish address.',
  ),
  tinUnknown: t(
    'Skattenummeret indberettes som ukendt. I har pligt til at indhente det, hvis der findes et.',
    'The tax number is reported as unknown. You must obtain it if there is one.',
  ),
  issuerMissing: t('Skriv, hvilket land der har udstedt nummeret.', 'Say which country issued the number.'),
  numberMissing: t(
    'Der står oplysninger om et nummer, men selve nummeret mangler. Skriv det, eller fjern resten.',
    'There are details of a number, but not the number itself. Write it, or remove the rest.',
  ),
  registrationTypeMissing: t(
    'Vælg, hvilken type registreringsnummeret er.',
    'Choose the type of the registration number.',
  ),
  nameMissing: t('Navnet mangler. Skriv det.', 'The name is missing. Write it.'),
  birthDateMissing: t(
    'Skriv fødselsdatoen. Den kan kun udelades, når sælgeren har et CPR-nummer.',
    'Give the birth date. It can be left out only when the seller has a CPR number.',
  ),
  birthDateOutOfRange: t(
    'Fødselsdatoen skal ligge mellem år 1900 og indkomstårets udgang. Ret den.',
    'The birth date must lie between 1900 and the end of the income year. Correct it.',
  ),
  birthDateAgainstCpr: (inCpr: string) =>
    t(
      `Ifølge CPR-nummeret er sælgeren født ${inCpr}. Ret datoen eller CPR-nummeret.`,
      `By the CPR number the seller was born on ${inCpr}. Correct the date or the CPR number.`,
    ),
  birthCityMissing: t(
    'Når skattenummeret ikke kendes, skal fødebyen med. Skriv skattenummeret eller fødebyen.',
    'When the tax number is not known, the city of birth is needed. Give the tax number or the city of birth.',
  ),
  birthCountryMissing: t(
    'Når skattenummeret ikke kendes, skal fødelandet med. Skriv skattenummeret eller fødelandet.',
    'When the tax number is not known, the country of birth is needed. Give the tax number or the country of birth.',
  ),
  birthplaceIncomplete: t(
    'Et fødested skal have både by og land. Udfyld begge, eller fjern fødestedet.',
    'A place of birth needs both a city and a country. Give both, or remove the place of birth.',
  ),
  tinTwice: (other: string) =>
    t(
      `En anden sælger (${other}) har samme skattenummer. Er det den samme sælger, så giv rækkerne samme sælger-id.`,
      `Another seller (${other}) has the same tax number. If it is the same seller, give the rows the same seller id.`,
    ),
  establishmentOutsideEu: t(
    'Kun faste driftssteder i EU skal indberettes. Fjern eller ret landet.',
    'Only permanent establishments in the EU are reported. Remove or correct the country.',
  ),
  negative: t(
    'Kvartalets beløb bliver negativt, og det kan ikke indberettes. Se beløb, gebyr og skat efter, og træk tilbagebetalinger fra i det kvartal, hvor salget lå.',
    "The quarter's amount comes out negative, which cannot be reported. Check the amount, fees and taxes, and subtract refunds in the quarter of the sale.",
  ),
  countMissing: t(
    'Kvartalet har et vederlag, men antallet er 0. Skriv antallet af salg, bookinger eller opgaver.',
    'The quarter has a consideration, but its count is 0. Give the number of sales, bookings or jobs.',
  ),
  otherTypeMissing: t('Ejendomstypen er "Andet". Skriv, hvad det er.', 'The property type is "Other". Say what it is.'),
  otherTypeUncalledFor: t(
    'Feltet må kun udfyldes, når ejendomstypen er "Andet". Fjern teksten, eller vælg den type.',
    'This may be filled in only when the property type is "Other". Remove the text, or choose that type.',
  ),
  tooManyDays: t(
    'Det er flere dage, end der er i et år. Se tallet efter.',
    'That is more days than a year has. Check the number.',
  ),
  bfeAndIncomeTogether: t(
    'BFE-nummer og bruttolejeindtægt hører sammen. Udfyld begge eller ingen af dem.',
    'The BFE number and the gross rental income go together. Give both or neither.',
  ),
  notADanishHolidayHome: t(
    'BFE-nummer og bruttolejeindtægt må kun angives for en fritidsbolig i Danmark, og kun i kroner. Fjern dem, eller ret ejendommens land og type.',
    "A BFE number and gross rental income are only for a holiday home in Denmark, and only in kroner. Remove them, or correct the property's country and type.",
  ),
  incomeDiffers: (amount: Wording) =>
    t(
      `Samme BFE-nummer står et andet sted med ${amount.da} kr. Skriv hele boligens bruttolejeindtægt hos alle dens ejere.`,
      `The same BFE number stands elsewhere with ${amount.en} kroner. Give the whole home's gross rental income for each of its owners.`,
    ),
  negativeIncome: t(
    'Bruttolejeindtægten kan ikke være negativ. Ret beløbet.',
    'The gross rental income cannot be negative. Correct it.',
  ),
  vehicleIncomeMissing: t(
    'Når køretøjstype og nummerplade er udfyldt, skal bruttolejeindtægten også med.',
    'When the vehicle type and the number plate are given, the gross rental income is needed too.',
  ),
  plateAndTypeTogether: t(
    'En nummerplade hører til typen "Motorkøretøj eller trailer". Indtægten kan kun fortrykkes, når begge dele er udfyldt.',
    'A number plate goes with the type "Motor vehicle or trailer". The income can be filled in for the seller only when both are given.',
  ),
  vehicleOfForeigner: t(
    'Felterne om køretøjer er kun beregnet til danske sælgere. Fjern dem, eller ret sælgerens land.',
    "The vehicle fields are meant only for Danish sellers. Remove them, or correct the seller's country.",
  ),
  refusedAbroad: t(
    'Nogle lande afviser tekst med --, /* eller &#. Skriv teksten uden de tegn.',
    'Some countries refuse text with --, /* or &#. Write the text without those.',
  ),
  changedForCsv: (written: string) =>
    t(
      `Filen kan ikke rumme semikolon, anførselstegn og linjeskift. Teksten bliver skrevet som: ${written}`,
      `The file cannot hold semicolons, quotation marks or line breaks. The text will be written as: ${written}`,
    ),
  formula: t(
    'Et regneark vil køre tekst, der begynder med =, som en formel. Fjern tegnet.',
    'A spreadsheet will run text that starts with = as a formula. Remove the sign.',
  ),
  almostFormula: t(
    'Et regneark kan tage tekst, der begynder med +, - eller @, for en formel. Fjern tegnet, hvis det ikke hører til.',
    'A spreadsheet may take text that starts with +, - or @ for a formula. Remove the sign if it does not belong.',
  ),
};

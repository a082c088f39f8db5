import { t } from '@/lib/values/wording';

export const say = {
  notEnded: t(
    'Måneden er ikke slut endnu. Tjek år og måned.',
    'The month has not ended yet. Check the year and month.',
  ),
  noContact: t('Tilføj mindst én kontaktperson.', 'Add at least one contact.'),
  tooManyContacts: t(
    'Der må højst være ti kontaktpersoner. Fjern en.',
    'You can have 10 contacts at most. Remove one.',
  ),
  noPapers: t(
    'Tilføj mindst ét papir, eller svar ja til, at det er en nulindberetning.',
    'Add at least one security, or answer that this is a nil report.',
  ),
  noCode: t(
    'Skriv papirets ISIN-kode, eller en intern kode, hvis det ikke har en ISIN-kode.',
    "Enter the security's ISIN, or an internal code if it has none.",
  ),
  notDescribed: t(
    'Uden en ISIN-kode kan Nationalbanken ikke selv slå oplysningen op. Udfyld feltet.',
    'Without an ISIN, Nationalbanken cannot look this up. Fill in the field.',
  ),
  noSize: t(
    'Skriv antal styk eller nominel værdi. Ellers afviser Nationalbanken formentlig filen.',
    'Enter the number of units or the nominal value. Otherwise Nationalbanken will probably reject the file.',
  ),
  otherCurrency: (mark: string) =>
    t(
      `Beløbet står i ${mark}, som hverken er rækkens noterings- eller handelsvaluta. Ret valutaen, eller skriv kun tallet.`,
      `The amount is in ${mark}, which is neither the row's quotation nor its trading currency. Correct the currency, or enter only the number.`,
    ),
  sectorCountry: t(
    'Sektorkoden XXXX hører til en udenlandsk modpart med landekoden IA eller IE. Ret landet eller sektorkoden.',
    'The sector code XXXX belongs to a foreign counterparty with the country code IA or IE. Correct the country or the sector code.',
  ),
  foreignInDenmark: t(
    'Modparten er udenlandsk, men landet er Danmark. Ret modpartstypen eller landet.',
    'The counterparty is foreign, but the country is Denmark. Correct the type of counterparty or the country.',
  ),
  datesWithoutRepo: t(
    'Kun repoforretninger har valørdatoer. Fjern datoerne, eller svar ja til, at det er en repoforretning.',
    'Only repos have value dates. Remove the dates, or answer that it is a repo.',
  ),
  spotAfterForward: t(
    'Terminsbenet ligger før spotbenet. Ret en af valørdatoerne.',
    'The forward leg is before the spot leg. Correct one of the value dates.',
  ),
  twice: t(
    'Papiret står også længere oppe, med helt de samme oplysninger. Fjern det ene, hvis det er samme forretning.',
    'The security is also listed further up, with exactly the same values. Remove one if it is the same transaction.',
  ),
  crowdedZip: t(
    'En zip-fil til STINA må kun indeholde én XML-fil. Pak hver fil for sig.',
    'A zip file for STINA may contain only one XML file. Zip each file separately.',
  ),
  oneFile: t('En kladde dækker én indberetning. Vælg kun én fil.', 'A draft covers one report. Choose only one file.'),
  answerGiven: t(
    'Filen er STINA’s svar. Åbn den fil, der blev sendt, og vælg så svaret i trinnet "Myndighedens svar".',
    'The file is STINA\'s answer. Open the file that was sent, then choose the answer in the step "The authority\'s answer".',
  ),
};

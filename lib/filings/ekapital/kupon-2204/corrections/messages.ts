import { counted, rowCount, t, type Wording } from '@/lib/values/wording';

export const say = {
  noFiles: t(
    'Du har svaret, at årets beholdninger er indberettet, men Klarfil har ikke noget at sammenligne med. Vælg de CSV-filer, der blev lavet dengang, eller svar nej, hvis intet er afleveret.',
    "You answered that the year's holdings have been filed, but Klarfil has nothing to compare with. Choose the CSV files that were made then, or answer no if nothing was handed in.",
  ),
  noRegister: (name: string) =>
    t(
      `${name} er afleveret, men den tilhørende CSV-fil mangler i arkivet, så Klarfil kan ikke se, hvad der blev indberettet, og tager det hele med igen. Lad beholdningerne stå, som de blev indberettet, hent kun CSV-filen, og markér den som afleveret. Derefter kan du rette dem.`,
      `${name} was handed in, but the archive lacks its CSV file, so Klarfil cannot see what was filed, and will include it again. Leave the holdings as they were filed, download only the CSV file, and mark it as uploaded. Then you can edit them.`,
    ),
  knowsOfRepeat: t(
    'Jeg ved, at resultatet kan indeholde noget, der allerede er afleveret.',
    'I know that the result may hold something that has been handed in already.',
  ),
  otherYear: (name: string, filed: number, now: number) =>
    t(
      `${name} gælder ${filed}, men denne indberetning gælder ${now}. Fjern filen, eller ret året.`,
      `${name} is for ${filed}, but this report is for ${now}. Remove the file, or correct the year.`,
    ),
  otherReporter: (name: string, filed: string, now: string) =>
    t(
      `${name} er fra CVR- eller SE-nummer ${filed}, men denne indberetning er fra ${now}. Fjern filen, eller ret nummeret.`,
      `${name} is from CVR or SE number ${filed}, but this report is from ${now}. Remove the file, or correct the number.`,
    ),
  at: (name: string, row: number, column?: Wording) =>
    t(
      `${name}, række ${row}${column ? `, ${column.da}` : ''}:`,
      `${name}, row ${row}${column ? `, ${column.en}` : ''}:`,
    ),
  useOriginal: t('Brug filen, som Klarfil lavede den.', 'Use the file as Klarfil made it.'),
  unclearNumber: t(
    'Klarfil kan ikke se, om tegnet i tallet skiller tusinder eller decimaler.',
    'Klarfil cannot tell whether the separator in the number marks thousands or decimals.',
  ),
  tooManyCells: t('Rækken har flere celler end overskriften.', 'The row has more cells than the header.'),
  shortened: (name: string, holding: string, column: Wording) =>
    t(
      `${name}: Et regneark har forkortet ${column.da} for ${holding}, så beholdningen ikke kan trækkes tilbage, som den blev indberettet.`,
      `${name}: a spreadsheet has shortened ${column.en} for ${holding}, so the holding cannot be reversed as it was filed.`,
    ),
  resaved: (name: string) =>
    t(
      `${name} er gemt fra et regneark, som kan have fjernet nuller foran numre og ændret bogstaver. Klarfil har genskabt det, der fremgår af beholdningerne.`,
      `${name} was saved from a spreadsheet, which may have dropped leading zeros and changed letters. Klarfil has restored what the holdings show.`,
    ),
  checkReversal: (holding: string) =>
    t(
      `Tjek, at ${holding} trækkes tilbage, præcis som den blev indberettet.`,
      `Check that ${holding} is reversed exactly as it was filed.`,
    ),
  twice: (name: string, first: string) =>
    t(
      `${name} har de samme rækker som ${first} og er kun talt med én gang. Fjern den ene.`,
      `${name} has the same rows as ${first}, and was counted only once. Remove one of them.`,
    ),
  unmatched: (name: string, holding: string) =>
    t(
      `${name} trækker ${holding} tilbage med tal, som ikke står i nogen af de indberettede filer.`,
      `${name} reverses ${holding} with figures that are in none of the filed files.`,
    ),
  firstIsMissing: t(
    'Årets første indberetning mangler. Tilføj dens CSV-fil.',
    "The year's first report is missing. Add its CSV file.",
  ),
  goesBySum: t(
    'Mangler der en fil, så tilføj den, for ellers bliver rettelsen forkert. Mangler der ingen, går Klarfil ud fra summen af det indberettede.',
    'If a file is missing, add it, or the correction will be wrong. If none is, Klarfil goes by the sum of what was filed.',
  ),
  used: (names: string) =>
    t(
      `Klarfil har sammenlignet med disse filer: ${names}. Kun ændringerne er med i resultatet.`,
      `Klarfil has compared with these files: ${names}. The result has only what has changed.`,
    ),
  unnamed: (name: string) =>
    t(
      `${name} har ikke det navn, Klarfil gav den, så Klarfil kan ikke se, om den gælder samme år og institut.`,
      `${name} does not have the name that Klarfil gave it, so Klarfil cannot tell whether it is for the same year and institution.`,
    ),
  areAll: t(
    'Der er ikke afleveret andet for året end det, Klarfil har sammenlignet med.',
    'Nothing was handed in for the year other than what Klarfil has compared with.',
  ),
  removed: (holding: string) =>
    t(
      `${holding} er indberettet, men står ikke på listen nu, og bliver trukket tilbage. Har du rettet ejer, depot eller papir, er det helt i orden.`,
      `${holding} was filed but is not in the list now, and will be reversed. If you have changed its owner, custody account or security, that is as it should be.`,
    ),
  filedTooOften: (holding: string) =>
    t(
      `${holding} er indberettet flere gange, end den står på listen, og det overskydende bliver trukket tilbage. Tjek, at alle filerne virkelig er afleveret.`,
      `${holding} was filed more times than it is in the list, and the extra one will be reversed. Check that all the files really were handed in.`,
    ),
  meansToRemove: (count: number) => {
    const holdings = counted(count, t('beholdning', 'holding'), t('beholdninger', 'holdings'));
    return t(
      `Listen er komplet, og ${holdings.da} skal trækkes tilbage.`,
      `The list is complete, and ${holdings.en} should be reversed.`,
    );
  },
  noChange: t(
    'Intet er ændret, siden der sidst blev indberettet, så der er ikke noget at aflevere.',
    'Nothing has changed since the last filing, so there is nothing to hand in.',
  ),
  leftOut: (count: number) =>
    t(
      `Kun dine egne rettelser er med, og intet er sammenlignet. Allerede indberettet og udeladt: ${rowCount(count).da}. Har du sendt nogle af rettelserne før, så fjern dem.`,
      `Only your own corrections are included, and nothing was compared. Filed already and left out: ${rowCount(count).en}. If you have sent any of the corrections before, remove them.`,
    ),
  mixed: t(
    'Der er både rettelser og almindelige beholdninger. Er de almindelige allerede indberettet, så svar ja her, så de ikke kommer med igen.',
    'There are both corrections and ordinary holdings. If the ordinary ones have been filed already, answer yes here, so that they are not included again.',
  ),
  negative: t(
    'Et negativt tal må kun stå i en rettelse. Skriv det rigtige tal uden minus. Er beholdningen indberettet, laver Klarfil selv rettelsen.',
    'Only a correction may have a negative number. Enter the right number, with no minus. If the holding has been filed, Klarfil makes the correction.',
  ),
  unchanged: (reversal: number) =>
    t(
      `Rækken er magen til den, der trækkes tilbage i række ${reversal}. Ret det, der var forkert. Fortryder du rettelsen, så fjern række ${reversal}, og vælg almindelig indberetning her.`,
      `The row is the same as the one that row ${reversal} reverses. Change what was wrong. To drop the correction, remove row ${reversal} and choose an ordinary report here.`,
    ),
  mixedSigns: t(
    'Rækken har både negative og positive tal. En række, der trækker en beholdning tilbage, skal have minus foran alle tal.',
    'The row has both negative and positive numbers. A row that reverses a holding needs a minus sign on every number.',
  ),
  reversalAlone: t(
    'Rækken trækker en beholdning tilbage, og der kommer ingen rettet række bagefter, så beholdningen bliver slettet. Var det ikke meningen, så vælg almindelig indberetning, og fjern derefter minusserne.',
    'The row reverses a holding and no corrected row follows, so the holding will be cancelled. If that was not meant, choose an ordinary report and then remove the minus signs.',
  ),
  leftOutBesideCorrection: (count: number) =>
    t(
      `Beholdninger, du selv har skrevet en rettelse til, sammenlignes ikke med det indberettede. Deres almindelige rækker er allerede indberettet og udeladt: ${rowCount(count).da}.`,
      `A holding that you have written a correction for is not compared. Its ordinary row has been filed already, and is left out: ${rowCount(count).en}.`,
    ),
  sentBefore: t(
    'Denne tilbagetrækning er allerede indberettet, og den bliver sendt igen.',
    'This reversal has been filed already, and will be sent again.',
  ),
  notAsFiled: t(
    'Rækken trækker noget andet tilbage end det, der er indberettet.',
    'The row reverses something other than what was filed.',
  ),
  letKlarfilCompare: t(
    'Fjern rækken, og vælg almindelig indberetning i den rigtige række. Så kan Klarfil selv lave rettelsen.',
    'Remove the row, and choose an ordinary report in the right one. Klarfil can then make the correction itself.',
  ),
  notTakenBack: t(
    'Beholdningen er indberettet, og ingen række trækker den tilbage, så beløbene bliver lagt oven i. Vælg almindelig indberetning. Så kan Klarfil selv lave rettelsen.',
    'The holding has been filed and no row reverses it, so the amounts will be added on top. Choose an ordinary report. Klarfil can then make the correction itself.',
  ),
  meansToSend: t(
    'Mine egne rettelser skal afleveres, selv om de ikke passer til det indberettede.',
    'My own corrections should be handed in, even though they do not match what was filed.',
  ),
};

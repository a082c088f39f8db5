import { PREVIOUS } from '@/lib/core/definition/filing';
import type { Data, DetailsOf } from '@/lib/core/draft/data';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { comparisonOf, isUnchanged } from './correction';
import type { Pal } from './filing';
import { isCorrectionYear, settlements, summed } from './form';
import { about } from './messages';
import { isOfOldForm, latestOf, readReport, type FiledReport } from './read';

const say = {
  inFile: (name: string, line?: number) =>
    line ? t(`${name}, linje ${line}:`, `${name}, line ${line}:`) : t(`${name}:`, `${name}:`),
  asDownloaded: t('Vælg filen, som du fik den fra Klarfil.', 'Choose the file as you got it from Klarfil.'),
  otherYear: (filed: number, year: number) =>
    t(
      `Filen gælder ${filed}, men denne indberetning gælder ${year}. Fjern filen, eller ret året.`,
      `The file is for ${filed}, but this report is for ${year}. Remove the file, or correct the year.`,
    ),
  otherNumber: (filed: string, number: string) =>
    t(
      `Filen er fra SE-nummer ${filed}, men denne indberetning er fra ${number}. Fjern filen, eller ret nummeret.`,
      `The file is from SE number ${filed}, but this report is from ${number}. Remove the file, or correct the number.`,
    ),
  otherForm: (year: number) =>
    t(
      `Filen har ikke de felter udfyldt, som blanketten har for ${year}, så den gælder et andet år. Fjern filen, eller ret året.`,
      `The fields filled in are not those of the form for ${year}, so the file is for another year. Remove the file, or correct the year.`,
    ),
  renamed: t(
    'Filen er omdøbt, så Klarfil kan ikke se, hvilket år og institut den gælder. Tjek beløbene under "Før".',
    'The file has been renamed, so Klarfil cannot see which year and institution it is for. Check the amounts under "Before".',
  ),
  compared: (name: string) =>
    t(
      `Året er indberettet før, så dette er en korrektion. Der er sammenlignet med ${name}.`,
      `The year has been reported before, so this is a correction. The comparison is with ${name}.`,
    ),
  noFile: t(
    'Dette er en korrektion uden de tidligere tal. Vælg CSV-filen fra sidst, hvis du har den og vil se før og efter.',
    'This is a correction without the earlier figures. If you have the CSV file from last time, choose it to see before and after.',
  ),
  onlyPaper: (name: string) =>
    t(
      `Året er indberettet før, så dette er en korrektion. Arkivet har kun tallene i ${name}, som Klarfil ikke kan læse. Hent filen igen, og sammenlign selv.`,
      `The year has been reported before, so this is a correction. The archive has the figures only in ${name}, which Klarfil cannot read. Download it again, and compare for yourself.`,
    ),
  noChange: t(
    'Intet felt er ændret, siden året sidst blev indberettet, så der er ikke noget at korrigere.',
    'No field has changed since the year was last reported, so there is nothing to correct.',
  ),
  emptied: about((kroner) =>
    t(
      `Feltet er tomt, men var indberettet med ${kroner} En korrektion skal også have de uændrede beløb med. Skriv beløbet, eller 0, hvis det skal væk.`,
      `The field is empty, but was reported as ${kroner} A correction needs the unchanged amounts too. Enter the amount, or 0 if it is to go.`,
    ),
  ),
};

const previous = { table: PREVIOUS };

function mismatchOf(report: FiledReport, { year, seNumber }: DetailsOf<Pal>): Wording | undefined {
  if (report.year && report.year !== year) return say.otherYear(report.year, year);
  if (report.seNumber && report.seNumber !== seNumber) return say.otherNumber(report.seNumber, seNumber);
  const hasForm = report.amounts && report.problems.length === 0;
  return hasForm && isOfOldForm(report) !== isCorrectionYear(year) ? say.otherForm(year) : undefined;
}

const { filingRule } = rulesFor<Pal>();
const fileRule = rulesAbout('filing', (data: Data<Pal>) => data.previous.map(readReport));

const hasSoundHistory = (data: Data<Pal>) =>
  data.previous.map(readReport).every((report) => report.problems.length === 0 && !mismatchOf(report, data.details));

const anEarlierFileIsWhole = fileRule(
  {
    code: 'pal.file-faulty',
    section: 'Indledning',
    description: 'An earlier CSV has each field once, with an amount that can be read, and its field 103 adds up.',
  },
  ({ name, problems: [first] }) =>
    first && error(previous, sentences(say.inFile(name, first.place?.row), first.message, say.asDownloaded)),
);

const anEarlierFileIsOfThisReport = fileRule(
  {
    code: 'pal.previous-other-report',
    section: 'Indledning',
    description: 'An earlier CSV is for the same year and SE number. One whose name does not say gets a warning.',
  },
  (report, { details }) => {
    const mismatch = mismatchOf(report, details);
    if (mismatch) return error(previous, sentences(say.inFile(report.name), mismatch));
    return report.year ? undefined : warning(previous, sentences(say.inFile(report.name), say.renamed));
  },
);

const aCorrectionIsNoted = filingRule(
  {
    code: 'pal.correction',
    section: 'Indledning',
    description: 'A second report gets a note that names what it is compared with, or says that there is nothing.',
  },
  (data) => {
    const filed = latestOf(data.previous);
    if (!filed) return data.details.alreadyFiled ? note(previous, say.noFile) : undefined;
    if (!hasSoundHistory(data)) return undefined;
    return note(previous, filed.amounts ? say.compared(filed.name) : say.onlyPaper(filed.name));
  },
);

const noChangeIsNoted = filingRule(
  {
    code: 'pal.no-change',
    section: 'Indledning',
    description: 'Where no field has changed, a note says so and no file is written.',
  },
  (data) => (hasSoundHistory(data) && isUnchanged(data) ? note(undefined, say.noChange) : undefined),
);

const aFiledFieldIsNotLeftEmpty = filingRule(
  {
    code: 'pal.filed-field-empty',
    section: 'Indledning',
    description: 'A field that was filed with an amount and is now left empty gets a warning.',
  },
  (data) => {
    const { details, tables } = data;
    const changes = hasSoundHistory(data) ? comparisonOf(data)?.changes : undefined;
    const hasTotals = details.source !== 'schemes' && tables.schemes.length === 0;
    return [...(hasTotals ? summed : []), ...settlements].map((number) => {
      const change = changes?.find((one) => one.number === number);
      const key = `field${number}` as const;
      return change?.before.gt(0) && change.after.eq(0) && !details[key]
        ? warning(details.at(key), say.emptied(change.before))
        : undefined;
    });
  },
);

export const correctionRules = [
  anEarlierFileIsWhole,
  anEarlierFileIsOfThisReport,
  aCorrectionIsNoted,
  noChangeIsNoted,
  aFiledFieldIsNotLeftEmpty,
];

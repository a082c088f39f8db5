import { PREVIOUS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { isError } from '@/lib/core/rules/problems';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { counted, sentences, t } from '@/lib/values/wording';
import type { ParsedFile } from '../files/parsed-file';
import { parseFile } from '../files/read';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { displayName, type Seller } from '../model/report';
import { changesOf, historyOf } from './changes';
import { breaksIdChain, type FiledRecord } from './history';
import { isNewMark } from './match';
import { planOf } from './plan';

const say = {
  noFiles: t(
    'Du har svaret, at der er indberettet før. Vælg de filer, der er indberettet, eller svar nej, hvis de blev afvist.',
    'You answered that you have filed before. Choose the files that were filed, or answer no if they were rejected.',
  ),
  inFile: (name: string, line?: number) =>
    line ? t(`${name}, linje ${line}:`, `${name}, line ${line}:`) : t(`${name}:`, `${name}:`),
  unusable: t(
    'Filen er ikke en komplet DAC7-indberetning. Vælg filen, som den blev indberettet.',
    'The file is not a complete DAC7 report. Choose the file as it was filed.',
  ),
  otherYear: (filed?: number, now?: number) =>
    t(
      `Filen gælder ${filed}, men denne indberetning gælder ${now}.`,
      `The file is for ${filed}, but this report is for ${now}.`,
    ),
  otherNumber: (filed = '–', now?: string) =>
    t(
      `Filen er fra SE-nummer ${filed}, men denne indberetning er fra ${now}.`,
      `The file is from SE number ${filed}, but this report is from ${now}.`,
    ),
  faulty: t(
    'Filen følger ikke formatet. Blev den afvist, så fjern den her, for så er den ikke indberettet. "Kontrollér en fil" viser fejlene.',
    'The file does not follow the format. If it was rejected, it does not count as filed, so remove it here. "Check a file" shows the errors.',
  ),
  filedTwice: t(
    'Året har allerede en første indberetning, og denne fil er også en, så sælgerne kan stå dobbelt, og dubletterne bliver slettet. Tjek, at begge filer virkelig er godkendt.',
    'The file is a second original report for the year, so sellers may appear twice, and the duplicates will be deleted. Check that both files really were accepted.',
  ),
  onRejected: t(
    'Bygger filen på en afvist fil, kan den ikke selv være godkendt. Ret i så fald dens status i arkivet.',
    'If the file builds on one that was rejected, it cannot have been accepted either. In that case, change its status in the archive.',
  ),
  used: (names: string) =>
    t(
      `Klarfil har sammenlignet med disse filer: ${names}. Mangler der en fil med nye sælgere, bliver de sendt igen.`,
      `Klarfil has compared with these files: ${names}. If a file of new sellers is missing, they will be sent again.`,
    ),
  areAll: t(
    'Det er alle de filer, der er indberettet og godkendt for året.',
    'Those are all the files that were filed and accepted for the year.',
  ),
  removed: (name: string) =>
    t(
      `${name} er indberettet før, men er ikke med nu, og bliver slettet.`,
      `${name} was reported before but is not included now, and will be deleted.`,
    ),
  meansToRemove: (count: number) => {
    const sellers = counted(count, t('sælger', 'seller'), t('sælgere', 'sellers'));
    return t(
      `Mine oplysninger er komplette, og ${sellers.da} skal slettes.`,
      `My data is complete, and ${sellers.en} should be deleted.`,
    );
  },
  unclear: (ids: string) =>
    t(
      `Klarfil kan ikke se, hvem af de tidligere indberettede sælgere det er. Skriv et af disse id’er, eller "ny": ${ids}.`,
      `Klarfil cannot tell which of the sellers in the earlier files this is. Write one of these ids, or "new": ${ids}.`,
    ),
  unknownId: t(
    'Ingen tidligere fil har en sælger med dette id. Ret det, eller lad feltet stå tomt.',
    'No earlier file has a seller with this id. Correct it, or leave it empty.',
  ),
  noChange: t(
    'Intet er ændret, siden der sidst blev indberettet, så der er ingen fil at sende.',
    'Nothing has changed since the last filing, so there is no file to send.',
  ),
};

const previous = { table: PREVIOUS };

const { filingRule } = rulesFor<Dac7>();
const fileRule = rulesAbout('filing', ({ previous: files }: Data<Dac7>) => files.map(parseFile));

const isOfThisReport = (data: Data<Dac7>, { reports: [report, another] }: ParsedFile) =>
  report && !another && report.year === reportOf(data).year && report.seNumber === reportOf(data).seNumber;

/** A rule about the changes. It runs only if the earlier files are consistent and belong to this report. */
const changeRule = rulesAbout('filing', (data: Data<Dac7>) =>
  data.previous.length > 0 &&
  data.previous.every((file) => isOfThisReport(data, parseFile(file))) &&
  !historyOf(data).problems.some(breaksIdChain)
    ? [changesOf(data)]
    : [],
);

const theEarlierFilesAreGiven = filingRule(
  {
    code: 'dac7.previous-missing',
    section: '7',
    description: 'A report that is said to be filed already has its earlier files.',
  },
  ({ details, previous: files }) =>
    details.alreadyFiled && files.length === 0
      ? { ...error(previous, say.noFiles, 'nej'), offerAt: details.at('alreadyFiled') }
      : undefined,
);

const theHistoryIsOfThisReport = fileRule(
  {
    code: 'dac7.previous-other-report',
    section: '7',
    description: 'An earlier file is one report, for the same year and SE number.',
  },
  ({ name, reports: [report, another] }, { details }) => {
    if (!report || another) return error(previous, sentences(say.inFile(name), say.unusable));
    if (report.year !== details.year)
      return error(previous, sentences(say.inFile(name), say.otherYear(report.year, details.year)));
    return report.seNumber === details.seNumber
      ? undefined
      : error(previous, sentences(say.inFile(name), say.otherNumber(report.seNumber, details.seNumber)));
  },
);

/** Its findings carry the codes that `check` gives the same problems. */
const theHistoryIsConsistent = filingRule(
  {
    code: 'dac7.previous-broken',
    section: '7',
    description: 'The earlier files reuse no id, and each correction in them names the latest id of its record.',
  },
  (data) =>
    historyOf(data).problems.map((problem) => {
      const { code, message, place } = problem;
      const where = say.inFile(place?.table ?? '', place?.row);
      if (code === 'dac7.operator-again') return { ...warning(previous, sentences(where, say.filedTwice)), code };
      if (!breaksIdChain(problem)) return undefined;
      return {
        ...error(previous, sentences(where, message, ...(code === 'dac7.unknown-id' ? [say.onRejected] : []))),
        code,
      };
    }),
);

const aFaultyFileMayHaveBeenRejected = fileRule(
  {
    code: 'dac7.previous-faulty',
    section: '3.2.6',
    description: 'An earlier file that breaks the format gets a warning, as it may have been rejected.',
  },
  ({ name, problems }) =>
    problems.some(isError) ? warning(previous, sentences(say.inFile(name), say.faulty)) : undefined,
);

const theFilesUsedAreListed = changeRule(
  {
    code: 'dac7.previous-used',
    section: '7',
    description: 'A note lists the files that a correction is compared with, to be confirmed in the browser.',
  },
  (_, { previous: files }) => ({
    ...note(previous, say.used(files.map(({ name }) => name).join(', '))),
    confirm: say.areAll,
  }),
);

const removalsAreConfirmed = changeRule(
  {
    code: 'dac7.seller-removed',
    section: '7',
    description: 'A filed seller who is now missing is deleted, with a warning to be confirmed in the browser.',
  },
  ({ sellers: { gone, unclear } }) =>
    unclear.length > 0
      ? undefined
      : gone.map(({ document }) => ({
          ...warning({ table: 'sellers' }, say.removed(displayName(document.content))),
          confirm: say.meansToRemove(gone.length),
        })),
);

function choiceOf({ document: { id, content } }: FiledRecord<Seller>) {
  const [address] = content.addresses;
  const who = [displayName(content), address?.street, address?.building, address?.city ?? address?.freeAddress]
    .filter(Boolean)
    .join(' ');
  return { text: id, label: t(`Det er ${who}`, `It is ${who}`) };
}

const anUnclearMatchIsAskedAbout = changeRule(
  {
    code: 'dac7.unclear-match',
    section: '7',
    description: 'A seller who could be any of several filed ones is told apart by the user.',
  },
  ({ sellers: { unclear } }) =>
    unclear.map(({ content, candidates }) => ({
      ...error(content.at('filedAs'), say.unclear(candidates.map(({ document }) => document.id).join(', '))),
      choices: [...candidates.map(choiceOf), { text: 'ny', label: t('Det er en ny sælger', 'It is a new seller') }],
    })),
);

const aGivenIdWasFiled = changeRule(
  {
    code: 'dac7.filed-as-unknown',
    section: '7',
    description: 'An id that a seller is said to be filed under stands in an earlier file.',
  },
  ({ sellers }, data) =>
    sellers.current.map(({ content: { filedAs, at } }) =>
      filedAs && !isNewMark(filedAs) && !historyOf(data).hasSeen(filedAs)
        ? error(at('filedAs'), say.unknownId)
        : undefined,
    ),
);

const noChangeIsNoted = changeRule(
  {
    code: 'dac7.no-change',
    section: '7',
    description: 'Where nothing has changed, a note says so and no file is written.',
  },
  (_, data) => (planOf(data).length === 0 ? note(undefined, say.noChange) : undefined),
);

export const correctionRules = [
  theEarlierFilesAreGiven,
  theHistoryIsOfThisReport,
  theHistoryIsConsistent,
  aFaultyFileMayHaveBeenRejected,
  theFilesUsedAreListed,
  removalsAreConfirmed,
  anUnclearMatchIsAskedAbout,
  aGivenIdWasFiled,
  noChangeIsNoted,
];

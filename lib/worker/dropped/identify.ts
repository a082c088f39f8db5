import { readFinishedFiles } from '@/lib/core/authority-files/finished';
import { checksFiles, type Filing } from '@/lib/core/definition/filing';
import { filingIds, loadEngine, loadFilings } from '@/lib/filings/registry';
import { binaryKindOf, bytesOf } from '@/lib/intake/file-kind';
import { cellsOf, type Sheet } from '@/lib/intake/sheet';
import { looksLikeXml } from '@/lib/intake/xml-encoding';
import { isZipOfSchemas } from '@/lib/intake/xsd/schema-files';
import { findSealedAnswers } from '@/lib/sealing/find-answers';
import { Refusal } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { StagedFile } from '@/lib/worker/import/staged-file';
import { orProblem } from '@/lib/worker/or-problem';
import { isBackup } from '@/lib/workspace/envelope';
import { clientListScore } from './client-list-score';
import { fitOf, likeliest, recognised, scoreOrZero, type Fit } from './fitting-filings';

/** What some dropped files are. */
export type Identified =
  | { readonly kind: 'backup' }
  | { readonly kind: 'clients' }
  /** `opensIn` is the filing whose draft they can become. */
  | { readonly kind: 'finished'; readonly opensIn?: string }
  /** `fits` has every filing that imports sheets. */
  | {
      readonly kind: 'sheets';
      readonly fits: readonly Fit[];
      readonly likely: readonly Fit[];
      readonly mayBeClients: boolean;
      readonly isSure: boolean;
    }
  | { readonly kind: 'refused'; readonly name?: string; readonly message: Wording };

type OneFile = { kind: 'backup' } | { kind: 'finished'; filings: Filing[] } | { kind: 'sheets'; file: StagedFile };

const unusable = (message: Wording) => new Refusal('file.wrong-kind', message);

/** Searching a larger file for an answer would only slow an export down. */
const largestMail = 2_000_000;

const isSealedAnswer = t(
  'Det er et forseglet svar fra en sælger. Åbn DAC7-kladden, og slip det på siden "Sælgernes oplysninger".',
  'It is a sealed answer from a seller. Open the DAC7 draft, and drop it on the page "The sellers\' details".',
);

const areSchemas = t(
  'Det er XML-skemaer. Slip dem på sidste trin i en renteindberetning, eller sammen med en færdig fil under "Kontrollér en fil".',
  'These are XML schemas. Drop them on the last step of an interest report, or with a finished file under "Check a file".',
);

function hasTwoRows(sheet: Sheet): boolean {
  let found = 0;
  return sheet.widths.some((_, row) => cellsOf(sheet, row).some(Boolean) && ++found === 2);
}

async function kindOf(given: File, filings: readonly Filing[]): Promise<OneFile> {
  // A backup may be larger than any other file is allowed to be.
  if (isBackup(await bytesOf(given.slice(0, 30)))) return { kind: 'backup' };
  const bytes = await bytesOf(given);
  if (bytes.length < largestMail && (await findSealedAnswers(bytes)).answers.length > 0) throw unusable(isSealedAnswer);
  const { read, refusals } = await readFinishedFiles(
    [{ name: given.name, read: () => Promise.resolve(bytes) }],
    filings,
  );
  if (read.length > 0) return { kind: 'finished', filings: read.map(({ filing }) => filing) };

  if (/\.xsd$/i.test(given.name) || (/\.zip$/i.test(given.name) && isZipOfSchemas({ name: given.name, bytes })))
    throw unusable(areSchemas);

  const file = new StagedFile(given.name, given.name, bytes);
  const refused = await orProblem(file.read(undefined));
  // XML that is no spreadsheet was meant as a finished file, so that refusal says more.
  const isXml = !binaryKindOf(bytes) && looksLikeXml(bytes);
  if (refused) throw unusable(((isXml && refusals[0]) || refused.problem).message);
  if (!file.book.names.some((name) => hasTwoRows(file.book.sheet(name))))
    throw unusable(t('Filen har ingen rækker under overskrifterne.', 'The file has no rows under the headers.'));
  return { kind: 'sheets', file };
}

const mixed = t(
  'Filerne er af forskellig slags. Tag regneark, færdige indberetninger og hver sikkerhedskopi for sig.',
  'The files are of different kinds. Take spreadsheets, finished reports and each backup separately.',
);

/** Tells by their content what files are for, and stores nothing. With `only`, sheets are for that filing. */
export async function identify(given: readonly File[], only?: string): Promise<Identified> {
  const filings = await loadFilings();
  const files: OneFile[] = [];
  for (const one of given) {
    const file = await orProblem(kindOf(one, filings.filter(checksFiles)));
    if ('problem' in file) return { kind: 'refused', name: one.name, message: file.problem.message };
    files.push(file);
  }
  const [first, ...rest] = files;
  if (!first || rest.some(({ kind }) => kind !== first.kind || kind === 'backup'))
    return { kind: 'refused', message: mixed };
  if (first.kind === 'backup') return first;
  if (first.kind === 'finished') {
    const [filing, another] = new Set(files.flatMap((file) => (file.kind === 'finished' ? file.filings : [])));
    return { kind: 'finished', opensIn: !another && filing?.finished?.opens !== false ? filing?.id : undefined };
  }

  const sheets = files.flatMap((file) => (file.kind === 'sheets' ? file.file : []));
  const engines = await Promise.all((only ? [only] : filingIds).map(loadEngine));
  const fits = engines.flatMap((engine) => fitOf(engine, sheets) ?? []);
  if (!only) {
    const asClients = rest.length === 0 ? scoreOrZero(() => clientListScore(first.file.book, filings)) : 0;
    return asClients === recognised ? { kind: 'clients' } : { kind: 'sheets', fits, ...likeliest(fits, asClients) };
  }
  if (fits.length > 0) return { kind: 'sheets', fits, likely: fits, mayBeClients: false, isSure: true };
  return {
    kind: 'refused',
    name: given[0]?.name,
    message: t(
      'Filen er et regneark, men tallene til denne indberetning taster du selv. Start en ny indberetning.',
      'The file is a spreadsheet, but the figures of this report are typed in. Start a new report.',
    ),
  };
}

import type { Filing } from '@/lib/core/definition/filing';
import type { Attachment, FinishedFile, XmlFile } from '@/lib/core/definition/finished-file';
import { unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { oneErrorPerCell } from '@/lib/core/rules/problems';
import { readCsv } from '@/lib/intake/csv';
import { binaryKindOf } from '@/lib/intake/file-kind';
import { readXml } from '@/lib/intake/xml';
import { looksLikeXml } from '@/lib/intake/xml-encoding';
import { filesInZip } from '@/lib/intake/zip';
import { Refusal, type Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { isSoapEnvelope, withoutSoapEnvelope } from './xml/soap';

/** A file chosen by the user. `read` may throw a `Refusal`. */
export interface InputFile {
  readonly name: string;
  read(): Promise<Uint8Array>;
}

const notAFiling = (what: Wording): Refusal =>
  new Refusal(
    'file.unknown-kind',
    t(
      `Filen er ${what.da}, ikke en indberetning, som Klarfil kan læse her.`,
      `The file is ${what.en}, not a filing that Klarfil can read here.`,
    ),
  );

export function readFinished(name: string, bytes: Uint8Array): FinishedFile {
  const kind = binaryKindOf(bytes);
  if (kind) throw notAFiling(kind);
  return looksLikeXml(bytes) ? { name, bytes, xml: readXml(bytes) } : { name, bytes, sheet: readCsv(bytes) };
}

/** The files in a zip, each named `zip/file`, or else the file itself. */
export const unzipped = (file: Attachment): Attachment[] =>
  filesInZip(file.bytes)?.map(([name, bytes]) => ({ name: `${file.name}/${name}`, bytes })) ?? [file];

const parsed = new WeakMap<Attachment, FinishedFile>();

/** Parses an attachment once. It was validated when it was added, so this is not expected to throw. */
export function finishedFileOf(attachment: Attachment): FinishedFile {
  if ('xml' in attachment || 'sheet' in attachment) return attachment as FinishedFile;
  const file = parsed.get(attachment) ?? { ...readFinished(attachment.name, attachment.bytes), memo: attachment.memo };
  parsed.set(attachment, file);
  return file;
}

const isFileOf = ({ finished }: Filing, file: FinishedFile) => finished?.recognises(file) ?? false;

/** Whether it is one of the filing's own files. A build also produces reports and workbooks, which are not. */
export function isReadableAs(filing: Filing, attachment: Attachment): boolean {
  try {
    return isFileOf(filing, finishedFileOf(attachment));
  } catch (thrown) {
    if (thrown instanceof Refusal) return false;
    throw thrown;
  }
}

const responseGiven = () =>
  new Refusal(
    'file.unknown-kind',
    t(
      'Filen er myndighedens svar, ikke en indberetning. Åbn kladden, og vælg filen i trinnet "Myndighedens svar". På kommandolinjen bruger du klarfil answer eller --answer.',
      'The file is the authority\'s answer, not a filing. Open the draft, and choose the file in the step "The authority\'s answer". On the command line, use klarfil answer or --answer.',
    ),
  );

function describe(file: FinishedFile): Wording {
  if ('sheet' in file) return t('et ark eller en anden tekstfil', 'a sheet or some other text');
  if (isSoapEnvelope(file.xml.root)) {
    const names = [...new Set(withoutSoapEnvelope(file.xml.root).map(({ name }) => name))].join(', ');
    return names
      ? t(`en SOAP-kuvert med ${names}`, `a SOAP envelope with ${names}`)
      : t('en tom SOAP-kuvert', 'an empty SOAP envelope');
  }
  const { name, namespace } = file.xml.root;
  return t(
    `XML med roden ${name}${namespace && ` i navnerummet ${namespace}`}`,
    `XML with the root ${name}${namespace && ` in the namespace ${namespace}`}`,
  );
}

export const fileFindings = (problems: readonly Problem[]): Finding[] =>
  oneErrorPerCell(problems).map((problem) => {
    const { table = null, row = null, key = null, value = null } = problem.place ?? {};
    return { ...problem, table, row, column: key, value };
  });

/** The zip of a whole build has the working paper beside the CSV of the same name. */
const isPaperOfAnother = (name: string, files: readonly Attachment[]) =>
  name.endsWith('.pdf') && files.some((other) => other.name === name.replace(/pdf$/, 'csv'));

/**
 * Parses files, also inside a zip, and matches each to a filing. An unreadable or unknown file gives a finding. With
 * `takesAnyXml`, XML of an unknown kind is returned as `otherXml`.
 */
export async function readFinishedFiles(given: readonly InputFile[], filings: readonly Filing[], takesAnyXml = false) {
  const otherXml: XmlFile[] = [];
  const read: { file: FinishedFile; filing: Filing }[] = [];
  const refusals: Finding[] = [];
  const attempt = async (name: string, work: () => unknown) => {
    try {
      await work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusals.push(unplacedFinding(thrown.problem, name));
    }
  };
  const take = (name: string, bytes: Uint8Array) =>
    attempt(name, () => {
      const file = readFinished(name, bytes);
      const filing = filings.find((candidate) => isFileOf(candidate, file));
      if (filing) read.push({ file, filing });
      else if (takesAnyXml && 'xml' in file) otherXml.push(file);
      else
        throw filings.some(({ answer }) => answer?.recognises?.(file)) ? responseGiven() : notAFiling(describe(file));
    });

  for (const one of given) {
    await attempt(one.name, async () => {
      const files = unzipped({ name: one.name, bytes: await one.read() });
      for (const { name, bytes } of files) if (!isPaperOfAnother(name, files)) await take(name, bytes);
    });
  }
  return { read, otherXml, refusals };
}

import { readFinished, unzipped } from '@/lib/core/authority-files/finished';
import type { Attachment, ReceivedResponse } from '@/lib/core/definition/finished-file';
import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import { Refusal } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import { answerRoot } from '../filings';
import { say } from './messages';
import { outcomeOf } from './statuses';

// Reads IndberetningTilbagemeldingStruktur. It goes by the elements' names, so any year's namespace will do.

const textAt = (parent: XmlElement | undefined, ...path: string[]) =>
  childOf(parent, ...path)
    ?.text.trim()
    .normalize() || undefined;

const identification = 'IndberetningValideringIdentifikation';

const remarksIn = (details: XmlElement | undefined, kind: 'Fejl' | 'Advis') =>
  childrenOf(childOf(details, `${kind}Liste`), kind).map((remark) => ({
    isError: kind === 'Fejl',
    number: textAt(remark, `Indberetning${kind}Nummer`),
    text: textAt(remark, `Indberetning${kind}Tekst`) ?? '',
    fields: childrenOf(childOf(remark, 'IdentifikationFeltListe'), 'Felt').map((field) => ({
      path: textAt(field, identification) ?? '',
      value: textAt(field, `${identification}Værdi`),
    })),
  }));

function answerOf(file: string, root: XmlElement) {
  const details = childOf(root, 'TilbagemeldingOplysninger');
  const [accountId, status] = [textAt(root, 'KontoID'), textAt(details, 'IndberetningValideringStatus')];
  const year = textAt(root, 'Indberetningsperiode', 'IndkomstÅr');
  const reporter = textAt(root, 'Indberetningspligtig', 'VirksomhedSENummer');
  if (!accountId || !status || !year || !reporter) return undefined;
  const remarks = [...remarksIn(details, 'Fejl'), ...remarksIn(details, 'Advis')];
  const holders = childrenOf(childOf(details, 'KontohaverGodkendtListe'), 'IdentifikationKontohaver');
  return {
    file,
    year,
    periodEnd: textAt(root, 'Indberetningsperiode', 'IndkomstPeriodeTil'),
    reporter,
    accountId,
    delivery: textAt(details, 'MasseindleveringReference'),
    reportId: textAt(details, 'IndberetningID'),
    status,
    outcome: outcomeOf(status),
    remarks,
    paths: [
      ...remarks.flatMap(({ fields }) => fields.map(({ path }) => path)),
      ...holders.map((holder) => textAt(holder, identification) ?? ''),
    ],
  };
}

/** Skattestyrelsen's answer about one account. */
export type Answer = NonNullable<ReturnType<typeof answerOf>>;
export type Remark = Answer['remarks'][number];
export type FaultyField = Remark['fields'][number];

interface Unread {
  readonly file: string;
  readonly cause: Wording;
}

function readOne({ name, bytes }: Attachment): Answer | Unread {
  const unread = (cause: Wording) => ({ file: name, cause });
  try {
    const file = readFinished(name, bytes);
    if (!('xml' in file)) return unread(say.notXml);
    const { root } = file.xml;
    if (root.name === answerRoot) return answerOf(name, root) ?? unread(say.incomplete);
    return unread(childOf(root, 'IndberetningValg') ? say.isTheReport : say.otherRoot(root.name));
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return unread(thrown.problem.code === 'file.unknown-kind' ? say.notXml : thrown.problem.message);
  }
}

/** The answers in a response's files and zips, and the files that are none. */
export const answersIn = memoize((files: ReceivedResponse['files']) => {
  const all = files.flatMap(unzipped).map(readOne);
  return { answers: all.filter((one) => 'status' in one), unread: all.filter((one) => 'cause' in one) };
});

import { finishedFileOf, unzipped } from '@/lib/core/authority-files/finished';
import type { ParsedResponse, ResponseInput } from '@/lib/core/authority-files/response';
import type { Layout } from '@/lib/core/authority-files/xml/layout';
import type { Attachment } from '@/lib/core/definition/finished-file';
import { groupBy } from '@/lib/core/rules/groups';
import type { XmlElement } from '@/lib/intake/xml';
import { memoize } from '@/lib/values/memoize';
import { Refusal, type Place, type Problem } from '@/lib/values/problem';
import { sentences, type Wording } from '@/lib/values/wording';
import { rootOf } from '../filings';
import type { Input } from '../model/account';
import { envelopeOf, historyOf } from '../model/history';
import { allFields, hasField, type Key, type System } from '../systems';
import { layoutOf } from '../xml/layout';
import { editionOf } from '../years';
import { keyOf, lineOf } from './locate';
import { say } from './messages';
import { answersIn, type Answer, type FaultyField, type Remark } from './parse';
import { answersAbout } from './subject';

function rootsIn(file: Attachment): XmlElement[] {
  try {
    const finished = finishedFileOf(file);
    return 'xml' in finished ? [finished.xml.root] : [];
  } catch (thrown) {
    if (thrown instanceof Refusal) return [];
    throw thrown;
  }
}

const sentRoots = memoize((sent: ResponseInput['sent']) => sent.flatMap(unzipped).flatMap(rootsIn));

/** The draft and the reports that an answer is looked up in. */
function contextOf(system: System, sent: ResponseInput['sent'], data: Input) {
  const roots = [...sentRoots(sent), ...data.previous.flatMap(rootsIn)].filter(({ name }) => name === rootOf(system));
  const layout: Layout = layoutOf(system, editionOf(data.details.known.year));
  return {
    system,
    data,
    layout,
    reports: new Map(roots.map((root) => [envelopeOf(root).id?.text, root])),
    accounts: groupBy(data.tables.accounts, ({ known }) => known.accountId),
    invalidations: groupBy(data.tables.invalidations, ({ known }) => known.accountId),
  };
}

type Context = ReturnType<typeof contextOf>;

function locate(answer: Answer, field: FaultyField | undefined, context: Context): { place?: Place; note?: Wording } {
  const { system, data, layout, reports, accounts, invalidations } = context;
  const key = field && keyOf(field, layout);
  if (key === 'year' || key === 'seNumber') return { place: data.details.at(key) };
  const account = accounts.get(answer.accountId);
  if (!account) {
    const [row] = invalidations.get(answer.accountId) ?? [];
    return row ? { place: row.at(key === 'corrects' ? key : 'accountId') } : { note: say.notInDraft };
  }
  if (!field) return { place: account[0].at('accountId') };
  const { line, isCertain } = lineOf(account, field, reports.get(answer.reportId));
  if (!key || !(key in allFields) || !hasField(system, key as Key))
    return { place: line.at('accountId'), note: say.atPath(field.path) };
  return { place: line.at(key as Key), note: isCertain ? undefined : say.byPosition };
}

function kindOf({ outcome }: Answer, isError: boolean): Pick<Problem, 'code' | 'severity'> {
  if (!isError) return { code: 'interest.advice', severity: 'warning' };
  if (outcome === 'faulty') return { code: 'interest.accepted-with-error', severity: 'error' };
  return { code: 'interest.rejected', severity: 'error' };
}

/** A status that calls for action is a finding, even if the answer lists no cause. */
function remarksOf({ outcome, remarks }: Answer): readonly Remark[] {
  const isError = outcome === 'faulty' || outcome === 'rejected';
  const isExplained = !(isError || outcome === 'advised') || remarks.some((one) => one.isError === isError);
  return isExplained ? remarks : [{ isError, number: undefined, text: '', fields: [] }, ...remarks];
}

function problemsOf(answer: Answer, context: Context, next: Wording | undefined): Problem[] {
  const problems = remarksOf(answer).flatMap((remark) =>
    (remark.fields.length > 0 ? remark.fields : [undefined]).map((field): Problem => {
      const { place, note } = locate(answer, field, context);
      const parts = [say.remark(answer, remark), field?.value && say.reportedValue(field.value), note, next];
      const message = sentences(...parts.filter((part) => typeof part === 'object'));
      return { ...kindOf(answer, remark.isError), message, place, authorityCode: remark.number };
    }),
  );
  if (answer.outcome) return problems;
  const { place } = locate(answer, undefined, context);
  return [
    { code: 'interest.unknown-status', severity: 'warning', message: say.unknownStatus(answer), place },
    ...problems,
  ];
}

/** Reads Skattestyrelsen's answers, and leads each error and advice to its row. */
export function readResponse(system: System, response: ResponseInput, data: Input): ParsedResponse {
  const { answers, unread } = answersIn(response.files);
  if (answers.length === 0 && unread[0])
    throw new Refusal('interest.not-an-answer', say.notAnAnswer(unread[0].file, unread[0].cause));
  const { own, problems: leftOut } = answersAbout(response, data);
  if (own.length === 0) return { verdict: say.notThisDraft, problems: leftOut, isUnrelated: true };

  const context = contextOf(system, response.sent, data);
  const isReal = response.wasTest === false;
  const goesAsCorrection = ({ accountId }: Answer) => historyOf(data).standings.get(accountId)?.isInForce === true;
  const nextOf = (answer: Answer) =>
    isReal && answer.outcome && context.accounts.has(answer.accountId) ? say.next(goesAsCorrection(answer)) : undefined;
  const problems = own.flatMap((answer) => problemsOf(answer, context, nextOf(answer))).concat(leftOut);

  const [stranger, ...more] = own.filter(({ reportId }) => reportId && !context.reports.has(reportId));
  if (stranger && context.reports.size > 0)
    problems.push({
      code: 'interest.unknown-report',
      severity: 'warning',
      message: say.unknownReport(stranger, more.length, system.name),
    });

  const answered = new Map(own.map((answer) => [answer.accountId, answer]));
  const decided = [...answered.values()].filter(({ outcome }) => outcome);
  const corrections = decided.filter(goesAsCorrection).length;
  const unanswered = [...context.accounts.keys()].filter((accountId) => !answered.has(accountId)).length;
  const verdict = sentences(
    say.counts([...answered.values()]),
    ...(unanswered > 0 ? [say.unanswered(unanswered)] : []),
    isReal
      ? say.nextCounts(corrections, decided.length - corrections)
      : response.wasTest
        ? say.wasDryRun
        : say.mayBeDryRun,
  );
  return { verdict, problems };
}

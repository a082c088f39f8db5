import { isReadableAs, finishedFileOf, readFinished, unzipped } from '@/lib/core/authority-files/finished';
import type { ResponseInput, ParsedResponse } from '@/lib/core/authority-files/response';
import { DETAILS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { filesInZip } from '@/lib/intake/zip';
import { memoize } from '@/lib/values/memoize';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { filing, type Repo } from '../filing';
import { comparable, reportFiles, reportOfDraft, fingerprintOf, type Entry, type Report } from '../model/report';
import { bestMatchingFiles, entryOf } from './locate';
import { matchToDraft } from './match';
import * as say from './messages';
import { agreesWith, outcomeOf, resultOf, type ReportedError, type Result } from './result';
import { nextSerial } from './serial';

function resultIn(bytes: Uint8Array): Result {
  if (filesInZip(bytes)) throw say.notAnAnswer(t('en zip-fil', 'a zip file'));
  const file = readFinished('', bytes);
  if (!('xml' in file)) throw say.notAnAnswer(t('et regneark eller en tekstfil', 'a spreadsheet or a text file'));
  const { root } = file.xml;
  if (root.name === 'resultat') return resultOf(root);
  if (root.name === 'REPO') throw say.notAnAnswer(t('selve indberetningen', 'the report itself'));
  throw say.notAnAnswer(t(`XML med roden ${root.name}`, `XML with the root ${root.name}`));
}

const reportsAmong = memoize((sent: ResponseInput['sent']) =>
  reportFiles(
    sent
      .flatMap(unzipped)
      .filter((file) => isReadableAs(filing, file))
      .map(finishedFileOf),
  ),
);

function problemInDraft(reported: ReportedError, sent: Entry | undefined, row: Entry | undefined): Problem {
  if (!sent || !row) return say.reportedProblem(reported, sent ? say.notInDraft(sent) : say.positionText(reported));
  const { attribute = '' } = reported;
  const key = Object.hasOwn(row.keys, attribute) ? row.keys[attribute] : undefined;
  // The master data change with every new serial number, so only the reported attribute is compared.
  const isChanged =
    row.place.table === DETAILS
      ? key && comparable(sent, attribute) !== comparable(row, attribute)
      : fingerprintOf(sent) !== fingerprintOf(row);
  const notes = [key ? undefined : say.positionText(reported), isChanged ? say.changedSince : undefined];
  return { ...say.reportedProblem(reported, ...notes), place: { ...row.place, key } };
}

/** Equal for two files if the response's errors refer to the same entries in both. */
const targetsIn = (report: Report, { reportedErrors }: Result) =>
  reportedErrors
    .map((reported) => entryOf(reported, report))
    .map((entry) => entry && fingerprintOf(entry))
    .join();

export function readResponse({ files: [{ bytes }], wasTest, sent }: ResponseInput, data: Data<Repo>): ParsedResponse {
  const result = resultIn(bytes);
  const { reportedErrors } = result;
  const draft = reportOfDraft(data);
  if (!agreesWith(result, draft.master.attributes, ['idno', 'refperio'])) {
    const unplaced = reportedErrors.map((reported) => problemInDraft(reported, undefined, undefined));
    const problems = [say.otherReport(result), ...unplaced, ...say.omissions(result)];
    return { verdict: say.notThisDraft, problems, isUnrelated: true };
  }

  const [file, ...others] = bestMatchingFiles(result, reportsAmong(sent));
  const report = file?.report ?? draft;
  const rows = matchToDraft(report, draft);
  const problems = reportedErrors.map((reported) => {
    const entry = entryOf(reported, report);
    return problemInDraft(reported, entry, entry && rows.get(entry));
  });
  if (!file && problems.some(({ place }) => place)) problems.push(say.noSentFile);
  if (file && others.some((other) => targetsIn(other.report, result) !== targetsIn(report, result)))
    problems.push(say.severalFiles(file.name));

  const outcome = outcomeOf(result);
  // Ignore the draft's own number when the next is higher, or accepting the offer would raise it again.
  const serial = result.master.loebenr ?? file?.report.master.attributes.loebenr;
  const isKept = wasTest === true || outcome === 'unregistered';
  return {
    verdict: say.verdictOf(result, outcome),
    problems: [...problems, ...say.omissions(result)],
    offer:
      wasTest === undefined
        ? undefined
        : nextSerial(serial ?? (isKept ? draft.master.attributes.loebenr : undefined), outcome, wasTest),
  };
}

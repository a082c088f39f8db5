import { isReadableAs, finishedFileOf, readFinished, unzipped } from '@/lib/core/authority-files/finished';
import type { Answer, AnswerRead } from '@/lib/core/authority-files/response';
import { DETAILS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import type { Fault } from '@/lib/core/rules/problems';
import { filesInZip } from '@/lib/intake/zip';
import { derived } from '@/lib/values/memoize';
import { t } from '@/lib/values/wording';
import { filing, type Repo } from '../filing';
import { comparable, reportFiles, reportOfDraft, wholeOf, type Entry, type Report } from '../model/report';
import { answered, entryOf } from './locate';
import { successors } from './match';
import * as say from './messages';
import { agreesWith, outcomeOf, resultOf, type Complaint, type Result } from './result';
import { nextSerial } from './serial';

function resultIn(bytes: Uint8Array): Result {
  if (filesInZip(bytes)) throw say.notAnAnswer(t('en zip-fil', 'a zip'));
  const file = readFinished('', bytes);
  if (!('xml' in file)) throw say.notAnAnswer(t('et ark eller en anden tekstfil', 'a sheet or some other text'));
  const { root } = file.xml;
  if (root.name === 'resultat') return resultOf(root);
  if (root.name === 'REPO') throw say.notAnAnswer(t('selve indberetningen', 'the report itself'));
  throw say.notAnAnswer(t(`XML med roden ${root.name}`, `XML with the root ${root.name}`));
}

const reportsAmong = derived((sent: Answer['sent']) =>
  reportFiles(
    sent
      .flatMap(unzipped)
      .filter((file) => isReadableAs(filing, file))
      .map(finishedFileOf),
  ),
);

function faultInDraft(complaint: Complaint, sent: Entry | undefined, row: Entry | undefined): Fault {
  if (!sent || !row) return say.complaintFault(complaint, sent ? say.notInDraft(sent) : say.whereabouts(complaint));
  const { attribute = '' } = complaint;
  const key = Object.hasOwn(row.keys, attribute) ? row.keys[attribute] : undefined;
  // The master data change with every new serial number, which mends nothing.
  const isChanged =
    row.place.table === DETAILS
      ? key && comparable(sent, attribute) !== comparable(row, attribute)
      : wholeOf(sent) !== wholeOf(row);
  const remarks = [key ? undefined : say.whereabouts(complaint), isChanged ? say.changedSince : undefined];
  return { ...say.complaintFault(complaint, ...remarks), place: { ...row.place, key } };
}

/** The same for two files where it makes no difference which of them the answer is to. */
const targetsIn = (report: Report, { complaints }: Result) =>
  complaints
    .map((complaint) => entryOf(complaint, report))
    .map((entry) => entry && wholeOf(entry))
    .join();

export function readAnswer({ bytes, wasTest, sent }: Answer, data: Data<Repo>): AnswerRead {
  const result = resultIn(bytes);
  const { complaints } = result;
  const draft = reportOfDraft(data);
  if (!agreesWith(result, draft.master.attributes, ['idno', 'refperio'])) {
    const unplaced = complaints.map((complaint) => faultInDraft(complaint, undefined, undefined));
    const faults = [say.otherReport(result), ...unplaced, ...say.omissions(result)];
    return { verdict: say.notThisDraft, faults, isUnrelated: true };
  }

  const [file, ...others] = answered(result, reportsAmong(sent));
  const report = file?.report ?? draft;
  const rows = successors(report, draft);
  const faults = complaints.map((complaint) => {
    const entry = entryOf(complaint, report);
    return faultInDraft(complaint, entry, entry && rows.get(entry));
  });
  if (!file && faults.some(({ place }) => place)) faults.push(say.noSentFile);
  if (file && others.some((other) => targetsIn(other.report, result) !== targetsIn(report, result)))
    faults.push(say.severalFiles(file.name));

  const outcome = outcomeOf(result);
  // The draft's own number is no guide where the next is higher, since taking the offer would raise it again.
  const serial = result.master.loebenr ?? file?.report.master.attributes.loebenr;
  const isKept = wasTest === true || outcome === 'unregistered';
  return {
    verdict: say.verdictOf(result, outcome),
    faults: [...faults, ...say.omissions(result)],
    offer:
      wasTest === undefined
        ? undefined
        : nextSerial(serial ?? (isKept ? draft.master.attributes.loebenr : undefined), outcome, wasTest),
  };
}

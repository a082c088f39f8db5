import { counterparties } from '../fields/papers';
import { comparable, papersIn, type Entry, type Report, type ReportFile } from '../model/report';
import { groups } from '../xml/layout';
import { agreesWith, type ReportedError, type Result } from './result';

/**
 * A position counts from the top: the root, the sheet (the master data being the first), the group and the paper. The
 * guide does not say whether an element that is left out counts, so the names of the sheet and the group come first.
 */
function entryAt(reported: ReportedError, report: Report): Entry | undefined {
  const [, second = 0, third = 0, fourth = 0] = reported.position?.split('.').map(Number) ?? [];
  const sheets = counterparties
    .map(({ value }) => value)
    .filter((name) => report.papers.some(({ counterparty }) => counterparty === name));
  const sheet = reported.sheet ?? ['masterdata', ...sheets][second - 1];
  if (sheet === 'masterdata' || (!sheet && reported.type === 'Masterdata'))
    return fourth > 0 ? report.persons[fourth - 1] : report.master;
  const group = reported.group ?? groups.filter((name) => papersIn(report, sheet, name).length > 0)[third - 1];
  return papersIn(report, sheet, group)[fourth - 1];
}

/** The entry that a reported error refers to. It must have the value that STINA quotes. */
export function entryOf(reported: ReportedError, report: Report): Entry | undefined {
  const { attribute, value } = reported;
  const entry = entryAt(reported, report);
  if (!entry || !attribute || !value) return entry;
  const isKnown = Object.hasOwn(entry.keys, attribute);
  const quoted = comparable({ attributes: { [attribute]: value } }, attribute);
  return !isKnown || comparable(entry, attribute) === quoted ? entry : undefined;
}

/**
 * The files that best match a response, in the order given. A test or a rejection does not advance the serial number,
 * so several files may share it. Positions and quoted values then break the tie.
 */
export function bestMatchingFiles(result: Result, files: readonly ReportFile[]): ReportFile[] {
  const named = files.filter(({ report }) =>
    agreesWith(result, report.master.attributes, ['idno', 'refperio', 'loebenr']),
  );
  const fits = named.map(({ report }) => result.reportedErrors.filter((one) => entryOf(one, report)).length);
  return named.filter((_, index) => fits[index] === Math.max(...fits));
}

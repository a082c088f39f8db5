import { DETAILS } from '@/lib/core/definition/filing';
import type { FinishedFile, XmlFile } from '@/lib/core/definition/finished-file';
import type { Engine } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { checkAsDraft, notOpened, xmlReader } from '@/lib/core/engine/xml-reader';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { codedError, oneErrorPerCell } from '@/lib/core/rules/problems';
import type { Place, Problem } from '@/lib/values/problem';
import { isReport, reportFiles, reportOfFile, type Report } from '../model/report';
import { checkResponse } from '../response/check';
import { say } from '../rules/messages';
import { layout } from './layout';
import { toSeed } from './to-draft';

/** The attribute for a field that has none of its own in the element. */
const sharedAttributes: Readonly<Record<string, string>> = {
  year: 'refperio',
  building: 'gadenavn',
  isin: 'internkode',
};

/** Where in the file a cell of its draft came from. */
function placeInFile({ table, row = -1, key }: Place, { master, persons, papers }: Report): Place {
  const entry = table === DETAILS ? master : (table === 'papers' ? papers : persons)[row];
  if (!entry) return { ...master.place, key: 'kontaktpersoner' };
  const names = Object.keys(entry.keys).filter((name) => entry.keys[name] === key);
  const name = names.find((one) => one in entry.attributes) ?? names[0] ?? sharedAttributes[key ?? ''];
  return { ...entry.place, key: name, value: name && entry.attributes[name] };
}

function parseFile(file: XmlFile, engine: Engine, now: Date) {
  const report = reportOfFile(file);
  // The layout reports a wrong language, so the draft is checked without it.
  const problems = checkAsDraft(engine, toSeed(report, undefined), now).problems.map((problem) => ({
    ...problem,
    place: problem.place && placeInFile(problem.place, report),
  }));
  return { report, language: file.xml.root.attributes.language, problems };
}

const zipOf = ({ name }: FinishedFile) => /^.*\.zip(?=\/)/i.exec(name)?.[0];

const zipsWithSeveralFiles = (files: readonly FinishedFile[]): Problem[] =>
  Array.from(duplicatesBy(files, zipOf), ([file]) =>
    codedError('repo.zip-of-several', say.crowdedZip, { table: zipOf(file) ?? file.name }),
  );

export function readerOf(engine: Engine): FinishedFileReader {
  const ofReports = xmlReader({
    layout,
    parse: (file, now) => parseFile(file, engine, now),
    toSeed: ({ report, language }) => toSeed(report, language),
    notOneFile: notOpened('repo.one-file', say.oneFile),
    selectOnOpening: oneErrorPerCell,
  });
  return {
    check(files, now) {
      const reports = reportFiles(files);
      return [
        ...zipsWithSeveralFiles(files),
        ...ofReports.check(files.filter(isReport), now),
        ...files.flatMap((file) => checkResponse(file, reports)),
      ];
    },
    open: (files, now) =>
      files.length > 1 || files.some(isReport)
        ? ofReports.open(files, now)
        : notOpened('repo.answer-given', say.answerGiven),
  };
}

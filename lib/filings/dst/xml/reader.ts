import { placeOfElement, shapeProblems } from '@/lib/core/authority-files/xml-shape';
import { DETAILS } from '@/lib/core/definition/filing';
import { draftFromSeed } from '@/lib/core/draft/seed';
import { check } from '@/lib/core/engine/checker';
import type { Engine } from '@/lib/core/engine/engine';
import type { OpenedFiles, FinishedFileReader } from '@/lib/core/engine/reader';
import { asWarning, oneErrorPerCell } from '@/lib/core/rules/problems';
import { danish } from '@/lib/values/convention';
import type { Problem } from '@/lib/values/problem';
import { deliveredOf, RECORDS, type Delivery } from '../model/delivery';
import { fileRules, theNameFits, type Read, type XmlFile } from '../rules/file';
import { say } from '../rules/messages';
import { toSeed, elementAt, parseFile } from './parse';
import { shapeOf } from './shape';

const oneAtATime: Problem = { code: 'dst.one-file', severity: 'error', message: say.oneFile };

/** A file is held against the schemas' shape, and then judged as the draft that it would make. */
function judged(delivery: Delivery, engine: Engine, file: XmlFile, now: Date): Read & OpenedFiles {
  const parts = parseFile(delivery, file.xml.root);
  const seed = toSeed(delivery, parts);
  const draft = draftFromSeed(engine.filing, seed, danish);
  // A message that names another row then names its line.
  if (delivery.table) parts.records.forEach(({ line }, row) => draft.rows(RECORDS).put(row, line, {}));
  const { data, findings } = check(engine, draft, now);
  const ofDraft = findings.flatMap(({ code, severity, message, place = { table: DETAILS } }): Problem | [] => {
    // The shape has told of an element that is missing.
    const element = elementAt(delivery, parts, place);
    return element ? { code, severity, message, place: placeOfElement(file.name, element) } : [];
  });
  const problems = [...shapeProblems(file.name, file.xml.root, shapeOf(delivery)), ...ofDraft];
  return { delivery, file, parts, details: deliveredOf(data).details, seed, problems };
}

const problemsIn = (files: readonly (Read & OpenedFiles)[]): Problem[] => [
  ...files.flatMap(({ problems }) => problems),
  ...fileRules.flatMap((rule) => rule.check(files)),
];

export const readerOf = (delivery: Delivery, engine: Engine): FinishedFileReader => ({
  check: (files, now) =>
    problemsIn(files.flatMap((file) => ('xml' in file ? judged(delivery, engine, file, now) : []))),
  open([file, ...more], now) {
    if (!file || !('xml' in file) || more.length > 0)
      return { seed: { details: {}, tables: {} }, problems: [oneAtATime] };
    const read = judged(delivery, engine, file, now);
    // A draft is where the file's problems get mended, so they do not keep it from opening.
    const problems = oneErrorPerCell(problemsIn([read]))
      .filter(({ code }) => code !== theNameFits.code)
      .map(asWarning);
    return { seed: read.seed, problems };
  },
});

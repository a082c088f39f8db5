import { shapeProblems } from '@/lib/core/authority-files/xml-shape';
import { DETAILS } from '@/lib/core/definition/filing';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { draftFromSeed } from '@/lib/core/draft/seed';
import { check } from '@/lib/core/engine/checker';
import type { Engine } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { asWarning, oneErrorPerCell } from '@/lib/core/rules/problems';
import { danish } from '@/lib/values/convention';
import type { Place, Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import { reportFiles, type Report, type ReportFile } from '../model/report';
import { checkResponse } from '../response/check';
import { say } from '../rules/messages';
import { reportShape } from './shape';
import { toSeed } from './to-draft';

/** Fields that share an attribute, or stand in for one that the element cannot have. */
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

/** A file is judged by its shape, and then as the draft that it would open as, so that one set of rules serves both. */
function reportProblems({ name, root, report }: ReportFile, engine: Engine, now: Date): Problem[] {
  const draft = draftFromSeed(engine.filing, toSeed(report, undefined), danish);
  const ofDraft = check(engine, draft, now).findings.map(({ code, severity, message, place }) => ({
    code,
    severity,
    message,
    place: place && placeInFile(place, report),
  }));
  return oneErrorPerCell([...shapeProblems(name, root, reportShape), ...ofDraft]);
}

const zipOf = ({ name }: FinishedFile) => /^.*\.zip(?=\/)/i.exec(name)?.[0];

const crowdedZips = (files: readonly FinishedFile[]): Problem[] =>
  Array.from(duplicatesBy(files, zipOf), ([file]) => ({
    code: 'repo.zip-of-several',
    severity: 'error',
    place: { table: zipOf(file) ?? file.name },
    message: say.crowdedZip,
  }));

const notOpened = (code: string, message: Wording) => ({
  seed: { details: {}, tables: {} },
  problems: [{ code, severity: 'error', message } as const],
});

export const readerOf = (engine: Engine): FinishedFileReader => ({
  check(files, now) {
    const reports = reportFiles(files);
    return [
      ...crowdedZips(files),
      ...reports.flatMap((file) => reportProblems(file, engine, now)),
      ...files.flatMap((file) => checkResponse(file, reports)),
    ];
  },
  open(files, now) {
    const [file] = reportFiles(files);
    if (files.length > 1) return notOpened('repo.one-file', say.oneFile);
    if (!file) return notOpened('repo.answer-given', say.answerGiven);
    // A draft is where the file's problems get mended, so they do not keep it from opening.
    const problems = reportProblems(file, engine, now).map(asWarning);
    return { seed: toSeed(file.report, file.root.attributes.language), problems };
  },
});

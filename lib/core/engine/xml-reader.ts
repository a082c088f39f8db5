import { layoutProblems } from '@/lib/core/authority-files/xml/check';
import type { Layout } from '@/lib/core/authority-files/xml/layout';
import { isXml, type FinishedFile, type XmlFile } from '@/lib/core/definition/finished-file';
import { draftFromSeed, type DraftSeed } from '@/lib/core/draft/seed';
import { asWarning, codedError } from '@/lib/core/rules/problems';
import type { XmlElement } from '@/lib/intake/xml';
import { verbatim } from '@/lib/values/convention';
import type { Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import { check } from './checker';
import type { Engine } from './engine';
import type { FinishedFileReader, OpenedFiles } from './reader';

interface Checked {
  readonly problems: readonly Problem[];
}

/** How a filing's finished XML files are checked: each against the layout and on its own, and then all together. */
export interface XmlFormat<Parsed extends Checked> {
  /** A format with several editions chooses by the file's root. */
  readonly layout: Layout | ((root: XmlElement) => Layout);
  /** Reads as much of a file as it can. The layout's problems are put before those that it returns. */
  parse(file: XmlFile, now: Date): Parsed;
  checkTogether?(files: readonly Parsed[], now: Date): Problem[];
}

export function checkXmlFiles<Parsed extends Checked>(
  format: XmlFormat<Parsed>,
  files: readonly FinishedFile[],
  now: Date,
) {
  const parsed = files.filter(isXml).map((file): Parsed => {
    const own = format.parse(file, now);
    const layout = typeof format.layout === 'function' ? format.layout(file.xml.root) : format.layout;
    return { ...own, problems: [...layoutProblems(file.name, file.xml.root, layout), ...own.problems] };
  });
  const problems = [...parsed.flatMap((file) => file.problems), ...(format.checkTogether?.(parsed, now) ?? [])];
  return { parsed, problems };
}

export const notOpened = (code: string, message: Wording): OpenedFiles => ({
  seed: { details: {}, tables: {} },
  problems: [codedError(code, message)],
});

interface OpenableFormat<Parsed extends Checked> extends XmlFormat<Parsed> {
  toSeed(file: Parsed): DraftSeed;
  readonly notOneFile: OpenedFiles;
  /** Picks the problems to show on opening. The default is all. */
  selectOnOpening?(problems: Problem[]): Problem[];
}

/** The reader for a format in which one file is one draft. */
export const xmlReader = <Parsed extends Checked>(format: OpenableFormat<Parsed>) =>
  ({
    check: (files, now) => checkXmlFiles(format, files, now).problems,
    open(files, now): OpenedFiles {
      const { parsed, problems } = checkXmlFiles(format, files.length === 1 ? files : [], now);
      if (!parsed[0]) return format.notOneFile;
      const selected = format.selectOnOpening?.(problems) ?? problems;
      // The draft is where the file's errors get fixed, so they must not block opening it.
      return { seed: format.toSeed(parsed[0]), problems: selected.map(asWarning) };
    },
  }) satisfies FinishedFileReader;

/**
 * Runs a filing's field checks and rules on what a file says, so that drafts and files share one set of rules. The
 * problems have the draft's places. With `lines`, a message that names a table's row gives its line in the file.
 */
export function checkAsDraft(
  engine: Engine,
  seed: DraftSeed,
  now: Date,
  lines: Record<string, readonly number[]> = {},
) {
  const draft = draftFromSeed(engine.filing, seed, verbatim);
  for (const [table, numbers] of Object.entries(lines))
    numbers.forEach((line, row) => draft.rows(table).put(row, line, {}));
  const { data, findings } = check(engine, draft, now);
  return {
    data,
    problems: findings.map(({ code, severity, message, place }): Problem => ({ code, severity, message, place })),
  };
}

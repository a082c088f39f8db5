import type { Layout } from '@/lib/core/authority-files/xml/layout';
import { placeOfElement } from '@/lib/core/authority-files/xml/read';
import type { Engine } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { checkXmlFiles, type XmlFormat } from '@/lib/core/engine/xml-reader';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { asWarning, codedError, isError } from '@/lib/core/rules/problems';
import type { XmlElement } from '@/lib/intake/xml';
import { readCvr } from '@/lib/values/cvr';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { envelopeOf } from '../model/history';
import type { System } from '../systems';
import { editionIn, editionOf, yearOfNamespace } from '../years';
import { contentProblems, type Report } from './check-content';
import { layoutOf } from './layout';

const say = {
  noSchema: t(
    'Klarfil kender ikke årets format, så filen er kun sammenlignet med det nyeste kendte. Tilføj årets XML-skemaer (--schemas) for at validere den.',
    "Klarfil does not know the year's format, so the file is only compared with the newest known one. Add the year's XML schemas (--schemas) to validate it.",
  ),
  onlySchema: t(
    'Filen afviger fra det nyeste format, som Klarfil kender, så kun skemaets krav er kontrolleret.',
    "The file differs from the newest format that Klarfil knows, so only the schema's requirements are checked.",
  ),
  year: t(
    'Indkomståret passer ikke med året i filens navnerum. Brug skemaet for det rigtige år.',
    "The income year does not match the year in the file's namespace. Use the schema for the right year.",
  ),
  name: (accountId: string) =>
    t(
      `I zip-filen skal filen hedde præcis ${accountId}, uden filendelse og uden mappe.`,
      `In the zip file, the file must be named exactly ${accountId}, with no extension and no folder.`,
    ),
  id: (file: string) =>
    t(
      `Id’et er allerede brugt i ${file}. Hver indberetning skal have sit eget.`,
      `The id is already used in ${file}. Each report needs its own.`,
    ),
};

const problemAt = ({ name, root }: Report, element: XmlElement | undefined, code: string, message: Wording) =>
  codedError(code, message, placeOfElement(name, element ?? root));

function envelopeProblems(report: Report): Problem[] {
  const { name, root, year, reporter, accountId } = report;
  const entry = /\.zip\/(.*)$/i.exec(name)?.[1];
  const problem = reporter && readCvr(reporter.text).problem;
  return [
    Number(year?.text) !== yearOfNamespace(root.namespace) &&
      problemAt(report, year, 'interest.namespace-year', say.year),
    accountId &&
      entry !== undefined &&
      entry !== accountId.text &&
      problemAt(report, accountId, 'interest.file-name', say.name(accountId.text)),
    problem && { ...problem, place: placeOfElement(name, reporter) },
  ].filter((problem) => !!problem);
}

const repeatedIds = (reports: readonly Report[]) =>
  [...duplicatesBy(reports, ({ year, reporter, id }) => `${year?.text} ${reporter?.text} ${id?.text}`)].flatMap(
    ([first, ...rest]) =>
      rest.map((report) => problemAt(report, report.id, 'interest.id-repeated', say.id(first.name))),
  );

const isOfKnownYear = ({ root }: Report) => editionOf(yearOfNamespace(root.namespace)) !== undefined;

/** In a year that Klarfil does not know, a difference from its layout may be right. Only the year's schema can tell. */
function formatProblems(reports: readonly (Report & { problems: Problem[] })[], hasSchemas = false): Problem[] {
  const unknown = reports.find((report) => !isOfKnownYear(report));
  const ofFiles = reports.flatMap((report): Problem[] => {
    if (isOfKnownYear(report) || report.problems.length === 0) return report.problems;
    if (!hasSchemas) return report.problems.map(asWarning);
    return [{ ...problemAt(report, undefined, 'schema.only', say.onlySchema), severity: 'note' }];
  });
  return unknown && !hasSchemas
    ? [asWarning(problemAt(unknown, unknown.year, 'interest.no-schema', say.noSchema)), ...ofFiles]
    : ofFiles;
}

/** The rules run only on the files that follow the layout. */
export function readerOf(system: System, engine: () => Engine): FinishedFileReader {
  const layouts = new Map<string, Layout>();
  const format: XmlFormat<Report & { problems: Problem[] }> = {
    layout: ({ namespace }) => {
      const layout = layouts.get(namespace) ?? layoutOf(system, editionIn(namespace));
      layouts.set(namespace, layout);
      return layout;
    },
    parse: ({ name, xml: { root } }) => ({ name, root, ...envelopeOf(root), problems: [] }),
  };
  return {
    check(files, now, hasSchemas) {
      const { parsed } = checkXmlFiles(format, files, now);
      const valid = parsed.filter(({ problems }) => !problems.some(isError));
      return [
        ...formatProblems(parsed, hasSchemas),
        ...valid.flatMap(envelopeProblems),
        ...repeatedIds(valid),
        ...contentProblems(valid, system, engine(), now).filter(({ code }) => code !== 'interest.no-schema'),
      ];
    },
  };
}

import { placeOfElement } from '@/lib/core/authority-files/xml/read';
import type { Engine } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { checkXmlFiles, type XmlFormat } from '@/lib/core/engine/xml-reader';
import { duplicatesBy } from '@/lib/core/rules/groups';
import { codedError, isError } from '@/lib/core/rules/problems';
import type { XmlElement } from '@/lib/intake/xml';
import { readCvr } from '@/lib/values/cvr';
import { memoize } from '@/lib/values/memoize';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { envelopeOf } from '../model/history';
import type { System } from '../systems';
import { editionOf, yearOfNamespace, type Edition } from '../years';
import { contentProblems, type Report } from './check-content';
import { layoutOf } from './layout';

const say = {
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

/** The rules run only on the files that follow the layout. */
export function readerOf(system: System, engine: () => Engine): FinishedFileReader {
  const layouts = memoize((edition: Edition) => layoutOf(system, edition));
  const format: XmlFormat<Report & { problems: Problem[] }> = {
    layout: ({ namespace }) => layouts(editionOf(yearOfNamespace(namespace)) ?? { namespace }),
    parse: ({ name, xml: { root } }) => ({ name, root, ...envelopeOf(root), problems: [] }),
    checkTogether(reports, now) {
      const valid = reports.filter(({ problems }) => !problems.some(isError));
      return [
        ...valid.flatMap(envelopeProblems),
        ...repeatedIds(valid),
        ...contentProblems(valid, system, engine(), now),
      ];
    },
  };
  return { check: (files, now) => checkXmlFiles(format, files, now).problems };
}

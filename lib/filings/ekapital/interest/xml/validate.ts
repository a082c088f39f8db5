import type { Layout } from '@/lib/core/authority-files/xml/layout';
import type { RowOf } from '@/lib/core/draft/data';
import { SchemaRejection } from '@/lib/core/engine/build';
import { codedError } from '@/lib/core/rules/problems';
import { readXml, type XmlElement } from '@/lib/intake/xml';
import type { Schema } from '@/lib/intake/xsd/schema';
import { validate } from '@/lib/intake/xsd/validate';
import type { Violation } from '@/lib/intake/xsd/violation';
import type { OutputFile, ReportProgress } from '@/lib/output/file';
import type { Place, Problem } from '@/lib/values/problem';
import { sentences, t } from '@/lib/values/wording';
import type { Interest } from '../filings';
import { isBeneficiary, isOfDepot, periodsOf, type Account, type Input, type Line } from '../model/account';
import type { Key } from '../systems';
import { fieldOfKey } from './field-of-key';

/** A report or an invalidation, with the rows that it was written from. */
export interface ReportFile extends OutputFile {
  readonly source: { readonly account: Account } | { readonly row: RowOf<Interest, 'invalidations'> };
}

interface Context {
  readonly schema: Schema;
  readonly layout: Layout;
  readonly details: Input['details'];
}

const formatHasChanged = t(
  'Kan det ikke rettes i rækken, har årets format ændret sig på en måde, som Klarfil ikke kender. Fjern så skemaerne for at få registret.',
  "If the row cannot put it right, the year's format has changed in a way that Klarfil does not know. Then remove the schemas to get the register.",
);

/** From the root down to the element on that line. */
function pathTo(element: XmlElement, line: number): XmlElement[] {
  const child = element.children.findLast((one) => one.line <= line);
  return [element, ...(child ? pathTo(child, line) : [])];
}

const periodsIn = (element: XmlElement): XmlElement[] =>
  element.name === 'Kontoperiode' ? [element] : element.children.flatMap(periodsIn);

/** The rows behind the end of a path: one party, one period, or the whole account. They are in the order written. */
function linesAt(path: readonly XmlElement[], account: Account): readonly Line[] {
  const periods = periodsOf(account).toSorted((a, b) => Number(isOfDepot(a)) - Number(isOfDepot(b)));
  const period =
    periods[
      path
        .slice(0, 1)
        .flatMap(periodsIn)
        .findIndex((one) => path.includes(one))
    ];
  const list = path.find(({ name }) => name === 'KontohaverListe' || name === 'RentenyderListe');
  const parties = period?.filter((line) => isBeneficiary(line) === (list?.name === 'RentenyderListe'));
  const party = parties?.[list?.children.findIndex((one) => path.includes(one)) ?? -1];
  return party ? [party] : (period ?? account);
}

function placeOf(path: readonly XmlElement[], { source }: ReportFile, { layout, details }: Context): Place {
  let declared: Layout | undefined = layout;
  for (const { name } of path.slice(1)) declared = declared?.children?.find((child) => child.name === name);
  const written = declared?.text && declared.key;
  if (written === 'year' || written === 'seNumber') return details.at(written);
  if ('row' in source) return source.row.at(written === 'accountId' || written === 'corrects' ? written : undefined);

  const key = fieldOfKey[written ?? ''] ?? (written as Key);
  const lines = linesAt(path, source.account);
  const filled = written && lines.find(({ known }) => known[key] !== undefined);
  return filled ? filled.at(key) : (lines[0] ?? source.account[0]).at();
}

function problemsOf(violations: readonly Violation[], file: ReportFile, context: Context): Problem[] {
  const { root } = readXml(file.bytes);
  return violations.map(({ line, isAboutText, message }) =>
    codedError(
      'schema.invalid',
      isAboutText ? message : sentences(message, formatHasChanged),
      placeOf(pathTo(root, line), file, context),
    ),
  );
}

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** Throws a `SchemaRejection` unless every file passes. */
export async function assertValid(files: readonly ReportFile[], context: Context, reportProgress: ReportProgress) {
  const check = (some: readonly ReportFile[], onProgress: ReportProgress) =>
    validate(
      context.schema,
      some.map(({ bytes }) => bytes),
      onProgress,
    );
  const results = await check(files, reportProgress);
  // The validator gives only a line, and a file is one line. With a line for each element, it tells which is meant.
  const failed = files
    .filter((_, index) => results[index]?.length)
    .map((file) => ({ ...file, bytes: encoder.encode(decoder.decode(file.bytes).replaceAll('><', '>\n<')) }));
  if (failed.length === 0) return;
  const located = await check(failed, (done) => reportProgress(1 + done));
  const problems = failed.flatMap((file, index) => problemsOf(located[index] ?? [], file, context));
  // A fault in the details is in every file.
  throw new SchemaRejection([
    ...new Map(problems.map((one) => [JSON.stringify([one.place, one.message]), one])).values(),
  ]);
}

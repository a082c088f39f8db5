import { placeOfElement } from '@/lib/core/authority-files/xml/read';
import type { XmlFile } from '@/lib/core/definition/finished-file';
import type { Engine } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { checkAsDraft, notOpened, xmlReader } from '@/lib/core/engine/xml-reader';
import { oneErrorPerCell } from '@/lib/core/rules/problems';
import { toDeliveryData, RECORDS, type Delivery } from '../model/delivery';
import { fileRules, theNameFits } from '../rules/file';
import { say } from '../rules/messages';
import { layoutOf } from './layout';
import { elementAt, parseFile, toSeed } from './parse';

function checkFile(delivery: Delivery, engine: Engine, file: XmlFile, now: Date) {
  const parts = parseFile(delivery, file.xml.root);
  const seed = toSeed(delivery, parts);
  const draft = checkAsDraft(engine, seed, now, delivery.table && { [RECORDS]: parts.records.map(({ line }) => line) });
  const problems = draft.problems.flatMap((problem) => {
    // The layout check reports a missing element.
    const element = problem.place && elementAt(delivery, parts, problem.place);
    return element ? { ...problem, place: placeOfElement(file.name, element) } : [];
  });
  return { delivery, file, parts, details: toDeliveryData(draft.data).details, seed, problems };
}

export const readerOf = (delivery: Delivery, engine: Engine): FinishedFileReader =>
  xmlReader<ReturnType<typeof checkFile>>({
    layout: layoutOf(delivery),
    parse: (file, now) => checkFile(delivery, engine, file, now),
    checkTogether: (files) => fileRules.flatMap((rule) => rule.check(files)),
    toSeed: ({ seed }) => seed,
    notOneFile: notOpened('dst.one-file', say.oneFile),
    selectOnOpening: (problems) => oneErrorPerCell(problems).filter(({ code }) => code !== theNameFits.code),
  });

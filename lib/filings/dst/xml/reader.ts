import { placeOfElement, shapeFaults } from '@/lib/core/authority-files/xml-shape';
import { DETAILS } from '@/lib/core/definition/filing';
import { draftOf } from '@/lib/core/draft/seed';
import { check } from '@/lib/core/engine/checker';
import type { Engine } from '@/lib/core/engine/engine';
import type { Opened, Reader } from '@/lib/core/engine/reader';
import { asWarning, oneErrorPerCell, type Fault } from '@/lib/core/rules/problems';
import { danish } from '@/lib/values/convention';
import { deliveredOf, RECORDS, type Delivery } from '../model/delivery';
import { fileRules, theNameFits, type Read, type XmlFile } from '../rules/file';
import { say } from '../rules/messages';
import { contentsOf, elementAt, partsIn } from './parse';
import { shapeOf } from './shape';

const oneAtATime: Fault = { code: 'dst.one-file', severity: 'error', message: say.oneFile };

/** A file is held against the schemas' shape, and then judged as the draft that it would make. */
function judged(delivery: Delivery, engine: Engine, file: XmlFile, now: Date): Read & Opened {
  const parts = partsIn(delivery, file.xml.root);
  const contents = contentsOf(delivery, parts);
  const draft = draftOf(engine.filing, contents, danish);
  // A message that names another row then names its line.
  if (delivery.table) parts.records.forEach(({ line }, row) => draft.rows(RECORDS).put(row, line, {}));
  const { data, findings } = check(engine, draft, now);
  const ofDraft = findings.flatMap(({ code, severity, message, place = { table: DETAILS } }): Fault | [] => {
    // The shape has told of an element that is missing.
    const element = elementAt(delivery, parts, place);
    return element ? { code, severity, message, place: placeOfElement(file.name, element) } : [];
  });
  const faults = [...shapeFaults(file.name, file.xml.root, shapeOf(delivery)), ...ofDraft];
  return { delivery, file, parts, details: deliveredOf(data).details, contents, faults };
}

const faultsIn = (files: readonly (Read & Opened)[]): Fault[] => [
  ...files.flatMap(({ faults }) => faults),
  ...fileRules.flatMap((rule) => rule.judge(files)),
];

export const readerOf = (delivery: Delivery, engine: Engine): Reader => ({
  check: (files, now) => faultsIn(files.flatMap((file) => ('xml' in file ? judged(delivery, engine, file, now) : []))),
  open([file, ...more], now) {
    if (!file || !('xml' in file) || more.length > 0)
      return { contents: { details: {}, tables: {} }, faults: [oneAtATime] };
    const read = judged(delivery, engine, file, now);
    // A draft is where the file's faults get mended, so they do not keep it from opening.
    const faults = oneErrorPerCell(faultsIn([read]))
      .filter(({ code }) => code !== theNameFits.code)
      .map(asWarning);
    return { contents: read.contents, faults };
  },
});

import { codedError } from '@/lib/core/rules/problems';
import { cellsOf, type Sheet } from '@/lib/intake/sheet';
import { yearOf } from '@/lib/values/calendar';
import type { Place } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import type { Nexus } from '../fields/codes';
import { noPlaceInDraft, seNumberOf, type ParsedFile } from '../files/parsed-file';
import {
  danishNumberOf,
  type Document,
  type DocumentType,
  type MessageType,
  type Operator,
  type Report,
  type Seller,
} from '../model/report';
import { columns, type Column } from './columns';
import { LineReader, type ReadState } from './line-reader';
import { personIn } from './read-values';
import { add, subRows, heads, Lists, type Head } from './row-types';

const say = {
  header: (position: number, name: string) =>
    t(
      `Kolonne ${position} skal hedde ${name}. Brug skabelonens 89 overskrifter.`,
      `Column ${position} must be headed ${name}. Use the 89 headers of the template.`,
    ),
  dialect: t(
    'Skattestyrelsens skabelon er UTF-8 med semikolon. Det er ikke sikkert, at andre formater bliver godtaget.',
    "Skattestyrelsen's template is UTF-8 with semicolons. It is not known whether anything else is accepted.",
  ),
  width: (width: number) =>
    t(`Linjen har ${width} celler, men skal have 89.`, `The line has ${width} cells, but must have 89.`),
  rowType: t(
    'Rækketypen er ukendt. Brug en af dem i vejledningens afsnit 4.2.',
    'The row type is not recognised. Use one of those in section 4.2 of the guide.',
  ),
  orphan: t(
    'Der står ingen hovedrække af den rigtige type med dette id længere oppe i filen.',
    'No main row of the right type has this id earlier in the file.',
  ),
  once: (rowType: string) =>
    t(
      `Filen skal have præcis én række af typen ${rowType}.`,
      `The file must have exactly one row of the type ${rowType}.`,
    ),
  period: t(
    'Perioden skal være årets sidste dag, 31-12-ÅÅÅÅ.',
    'The period must be the last day of the year, 31-12-YYYY.',
  ),
};

const idColumnOf = (rowType: string) => `${rowType.slice(0, 2)}_DOC_REF_ID` as Column;

interface Block {
  readonly head: Head;
  readonly lists: Lists;
  readonly document: Document<Seller & Operator>;
}

function blockOf(line: LineReader, head: Head): Block {
  const lists = new Lists();
  for (const part of heads[head]) add[part](line, lists);
  const [isSeller, isOperator, isPerson] = [head.startsWith('RS'), head.startsWith('PO'), head.startsWith('RS_IND')];
  const { firstNames, middleNames, ...others } = lists;
  const content: Seller & Operator = {
    ...others,
    at: line.at({
      names: 'ORGANISATION_NAME',
      residences: 'RESIDENCE',
      registrations: 'IN',
      vat: 'VAT',
      activities: 'ROW_TYPE',
      assumedReporting: 'PO_ASSUMED_REPORTING',
    }),
    vat: isSeller || isOperator ? line.text('VAT') : undefined,
    ...(isSeller && {
      type: isPerson ? 'person' : 'entity',
      person: isPerson ? { ...personIn(line), firstNames, middleNames } : undefined,
    }),
    ...(isOperator && {
      nexus: line.text('PO_NEXUS') as Nexus | undefined,
      assumedReporting: line.boolean('PO_ASSUMED_REPORTING'),
    }),
  };
  line.required(isSeller ? 'RESIDENCE' : 'ORGANISATION_NAME');
  const id = idColumnOf(head);
  const document = {
    id: line.required(id) ?? '',
    type: line.required('DOC_TYPE_INDIC') as DocumentType,
    corrects: line.text('CORR_DOC_REF_ID'),
    content,
    at: line.at({ id, type: 'DOC_TYPE_INDIC', corrects: 'CORR_DOC_REF_ID' }),
  };
  return { head, lists, document };
}

function messageIn(line: LineReader) {
  const period = line.date('MSG_REPORTING_PERIOD', true);
  line.required('MSG_VERSION');
  const layout = {
    id: 'MSG_MESSAGE_REF_ID',
    type: 'MSG_MESSAGE_TYPE_INDIC',
    year: 'MSG_REPORTING_PERIOD',
    seNumber: 'MSG_SENDING_ENTITY_IN',
    contact: 'MSG_CONTACT',
    restrictions: 'MSG_WARNING',
  } as const;
  return {
    ...line.texts({ seNumber: layout.seNumber, contact: layout.contact, restrictions: layout.restrictions }),
    id: line.required(layout.id) ?? '',
    type: line.required(layout.type) as MessageType,
    year: period && yearOf(period),
    isWholeYear: period?.endsWith('12-31') ?? true,
    at: line.at(layout),
  };
}

/** The values are found by their headers, so a file with a wrong header is still read as far as it can be. */
function startReading(name: string, sheet: Sheet): ReadState {
  const header = cellsOf(sheet, 0).map((cell) => cell.trim());
  const positions = new Map(
    columns.map((column, position) => [column, header.includes(column) ? header.indexOf(column) : position]),
  );
  const problems = columns.flatMap((column, position) => {
    const place = { table: name, row: 1, key: column, value: header[position] };
    return place.value === column ? [] : codedError('csv.header', say.header(position + 1, column), place);
  });
  if (sheet.separator !== ';' || sheet.codePage)
    problems.push({ code: 'csv.dialect', severity: 'warning', message: say.dialect, place: { table: name, row: 1 } });
  return { name, sheet, positions, problems, lost: [] };
}

export function readCsvReport(name: string, sheet: Sheet): ParsedFile {
  const file = startReading(name, sheet);
  const report = (code: string, message: Wording, place: Place) => file.problems.push(codedError(code, message, place));
  const messages: ReturnType<typeof messageIn>[] = [];
  const blocks: Block[] = [];
  const byId = new Map<string, Block>();

  function take(line: LineReader, rowType: string): void {
    const skip = (code: string, message: Wording, column: Column) => {
      report(code, message, line.place(column));
      file.lost.push(noPlaceInDraft(line.place('ROW_TYPE')));
    };
    if (rowType === 'Message') messages.push(messageIn(line));
    else if (Object.hasOwn(heads, rowType)) {
      const block = blockOf(line, rowType as Head);
      byId.set(block.document.id, block);
      blocks.push(block);
    } else {
      const subRow = subRows.get(rowType);
      if (!subRow) return skip('csv.row-type', say.rowType, 'ROW_TYPE');
      const { under, needs = () => true } = subRow;
      const block = byId.get(line.required(idColumnOf(under)) ?? '');
      if (!block?.head.startsWith(under) || !needs(block.lists))
        return skip('csv.orphan', say.orphan, idColumnOf(under));
      subRow.add(line, block.lists);
    }
    line.finish();
  }

  sheet.widths.forEach((width, row) => {
    const line = new LineReader(file, row);
    if (!line.raw('ROW_TYPE') && !cellsOf(sheet, row).some(Boolean)) return;
    if (width !== columns.length) report('csv.width', say.width(width), line.place());
    if (row > 0) take(line, line.raw('ROW_TYPE'));
  });

  const documentsOf = (prefix: string) =>
    blocks.filter(({ head }) => head.startsWith(prefix)).map(({ document }) => document);
  const [[message, secondMessage], [operator, secondOperator]] = [messages, documentsOf('PO')];
  if (!message || secondMessage) report('csv.once', say.once('Message'), secondMessage?.at() ?? { table: name });
  if (!operator || secondOperator)
    report('csv.once', say.once('PO_Platform_Operator'), secondOperator?.at?.() ?? { table: name });
  if (message?.isWholeYear === false) report('csv.value', say.period, message.at('year'));

  const reports: Report[] = [];
  if (message && operator) {
    const seNumber = seNumberOf(message.seNumber, danishNumberOf(operator.content), message.id);
    reports.push({
      ...message,
      seNumber,
      operator,
      assuming: documentsOf('AG'),
      assumed: documentsOf('AD'),
      sellers: documentsOf('RS'),
    });
  }
  return { name, format: 'csv', isDanish: true, reports, problems: file.problems, lost: file.lost };
}

import type { Fault } from '@/lib/filing/fault';
import { cellsOf, type Sheet } from '@/lib/intake/sheet';
import { yearOf } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';
import type { ActivityKind, Nexus } from '../fields/codes';
import { noPlaceInDraft, seNumberOf, type Filed } from '../filed';
import {
  danishNumberOf,
  type Account,
  type Address,
  type Country,
  type Document,
  type DocumentType,
  type MessageType,
  type Operator,
  type Registration,
  type Report,
  type Seller,
  type Text,
  type Tin,
} from '../report';
import { activityRowTypes, columns, type Column } from './columns';
import { LineReader, type Reading } from './line-reader';
import {
  accountIn,
  activityIn,
  addressIn,
  countryIn,
  personIn,
  registrationIn,
  textIn,
  tinIn,
  vehicleIn,
} from './read-parts';

const say = {
  header: (position: number, name: string) =>
    t(
      `Kolonne ${position} skal hedde ${name}. Brug skabelonens 89 overskrifter.`,
      `Column ${position} must be named ${name}. Use the 89 headers of the template.`,
    ),
  dialect: t(
    'Skattestyrelsens skabelon er UTF-8 med semikolon. Det er uvist, om andet bliver modtaget.',
    "Skattestyrelsen's template is UTF-8 with semicolons. It is not known whether anything else is accepted.",
  ),
  width: (width: number) =>
    t(`Linjen har ${width} celler, men skal have 89.`, `The line has ${width} cells, but must have 89.`),
  rowType: t(
    'Rækketypen kendes ikke. Brug en af dem i vejledningens afsnit 4.2.',
    'The row type is not known. Use one of those in section 4.2 of the guide.',
  ),
  orphan: t(
    'Rækken hører ikke til en hovedrække af den rette slags med dette id længere oppe i filen.',
    'The row belongs to no head row of the right kind with this id earlier in the file.',
  ),
  once: (rowType: string) =>
    t(
      `Filen skal have netop én række af typen ${rowType}.`,
      `The file must have exactly one row of the type ${rowType}.`,
    ),
  period: t(
    'Perioden skal være årets sidste dag, 31-12-ÅÅÅÅ.',
    'The period must be the last day of the year, 31-12-YYYY.',
  ),
};

/** The lists of a record, which its head row starts and its further rows add to. */
class Lists {
  residences: Country[] = [];
  tins: Tin[] = [];
  addresses: Address[] = [];
  registrations: Registration[] = [];
  names: Text[] = [];
  platformNames: Text[] = [];
  firstNames: Text[] = [];
  middleNames: Text[] = [];
  accounts: Account[] = [];
  establishments: Country[] = [];
  activities: ReturnType<typeof activityIn>[] = [];
}

type Adder = (line: LineReader, lists: Lists) => unknown;

const add = {
  Residence_Country_Code: (line, { residences }) => residences.push(...countryIn(line, 'RESIDENCE')),
  Tax_Identification_Number: (line, { tins }) => tins.push(tinIn(line)),
  Address: (line, { addresses }) => addresses.push(addressIn(line)),
  Identification_Number: (line, { registrations }) => registrations.push(...registrationIn(line)),
  Organisation_Name: (line, { names }) => names.push(...textIn(line, 'ORGANISATION_NAME')),
  Business_Name: (line, { platformNames }) => platformNames.push(...textIn(line, 'BUSINESS_NAME')),
  Name: (line, { firstNames }) => firstNames.push(...textIn(line, 'RS_NM_FIRST_NAME')),
  Middle_Name: (line, { middleNames }) => middleNames.push(...textIn(line, 'RS_NM_MIDDLE_NAME')),
  Financial_Identifier: (line, { accounts }) => accounts.push(...accountIn(line)),
  Permanent_Establishment: (line, { establishments }) =>
    establishments.push(...countryIn(line, 'RS_PERM_ESTABLISHMENT')),
} satisfies Record<string, Adder>;

type Part = keyof typeof add;
const ofAll: Part[] = ['Residence_Country_Code', 'Tax_Identification_Number', 'Address'];

/** The parts of each head row. */
const heads = {
  PO_Platform_Operator: [...ofAll, 'Identification_Number', 'Organisation_Name', 'Business_Name'],
  AD_Assumed_Platform_Operator: [...ofAll, 'Organisation_Name'],
  AG_Assuming_Platform_Operator: [...ofAll, 'Organisation_Name'],
  RS_IND_Individual_Seller: [...ofAll, 'Financial_Identifier', 'Name', 'Middle_Name'],
  RS_ENT_Entity_Seller: [
    ...ofAll,
    'Financial_Identifier',
    'Identification_Number',
    'Organisation_Name',
    'Permanent_Establishment',
  ],
} satisfies Record<string, Part[]>;

type Head = keyof typeof heads;

const further = (prefix: string, parts: readonly Part[]) =>
  parts.map((part) => [`${prefix}_${part}`, { under: prefix, add: add[part] }] as const);

/** Each further row type, with how the head row that it belongs under starts. */
const furtherRows = new Map<string, { under: string; add: Adder }>([
  ...further('PO', heads.PO_Platform_Operator),
  ...['AD', 'AG'].flatMap((prefix) => further(prefix, ['Residence_Country_Code', 'Tax_Identification_Number'])),
  ...further('RS', [...ofAll, 'Financial_Identifier']),
  ...further('RS_IND', ['Name', 'Middle_Name']),
  ...further('RS_ENT', ['Identification_Number', 'Organisation_Name', 'Permanent_Establishment']),
  ...Object.entries(activityRowTypes).map(
    ([kind, rowType]) =>
      [
        rowType,
        {
          under: 'RS',
          add: (line: LineReader, { activities }: Lists) => activities.push(activityIn(line, kind as ActivityKind)),
        },
      ] as const,
  ),
]);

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
      assumedReporting: line.truth('PO_ASSUMED_REPORTING'),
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
function startReading(name: string, sheet: Sheet): Reading {
  const header = cellsOf(sheet, 0).map((cell) => cell.trim());
  const positions = new Map(
    columns.map((column, position) => [column, header.includes(column) ? header.indexOf(column) : position]),
  );
  const faults = columns.flatMap((column, position): Fault[] =>
    header[position] === column
      ? []
      : [
          {
            code: 'csv.header',
            severity: 'error',
            message: say.header(position + 1, column),
            place: { table: name, row: 1, key: column, value: header[position] },
          },
        ],
  );
  if (sheet.separator !== ';' || sheet.codePage)
    faults.push({ code: 'csv.dialect', severity: 'warning', message: say.dialect, place: { table: name, row: 1 } });
  return { name, sheet, positions, faults, lost: [] };
}

export function readCsvReport(name: string, sheet: Sheet): Filed {
  const file = startReading(name, sheet);
  const object = (code: string, message: Wording, place: Fault['place']) =>
    file.faults.push({ code, severity: 'error', message, place });
  const messages: ReturnType<typeof messageIn>[] = [];
  const blocks: Block[] = [];
  const byId = new Map<string, Block>();

  /** Whether the line was understood. */
  function take(line: LineReader, rowType: string): boolean {
    if (rowType === 'Message') return messages.push(messageIn(line)) > 0;
    if (Object.hasOwn(heads, rowType)) {
      const block = blockOf(line, rowType as Head);
      byId.set(block.document.id, block);
      return blocks.push(block) > 0;
    }
    const kind = rowType === 'ACT_TR_Detail' ? { under: 'RS', add: undefined } : furtherRows.get(rowType);
    if (!kind) return !object('csv.row-type', say.rowType, line.place('ROW_TYPE'));
    const block = byId.get(line.required(idColumnOf(kind.under)) ?? '');
    const transport = block?.lists.activities.findLast((activity) => activity.kind === 'transport');
    if (!block?.head.startsWith(kind.under) || !(kind.add ?? transport))
      return !object('csv.orphan', say.orphan, line.place(idColumnOf(kind.under)));
    if (kind.add) kind.add(line, block.lists);
    else transport?.vehicles.push(...vehicleIn(line));
    return true;
  }

  sheet.widths.forEach((width, row) => {
    const line = new LineReader(file, row);
    if (!line.raw('ROW_TYPE') && !cellsOf(sheet, row).some(Boolean)) return;
    if (width !== columns.length) object('csv.width', say.width(width), line.place());
    if (row === 0) return;
    if (take(line, line.raw('ROW_TYPE'))) line.finish();
    else file.lost.push(noPlaceInDraft(line.place('ROW_TYPE')));
  });

  const documentsOf = (prefix: string) =>
    blocks.filter(({ head }) => head.startsWith(prefix)).map(({ document }) => document);
  const [[message, secondMessage], [operator, secondOperator]] = [messages, documentsOf('PO')];
  if (!message || secondMessage) object('csv.once', say.once('Message'), secondMessage?.at() ?? { table: name });
  if (!operator || secondOperator)
    object('csv.once', say.once('PO_Platform_Operator'), secondOperator?.at?.() ?? { table: name });
  if (message?.isWholeYear === false) object('csv.value', say.period, message.at('year'));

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
  return { name, format: 'csv', isDanish: true, reports, faults: file.faults, lost: file.lost };
}

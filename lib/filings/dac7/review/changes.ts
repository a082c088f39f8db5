import type { Data } from '@/lib/core/draft/data';
import { headerOf, type Fields } from '@/lib/core/fields/table';
import { figure, withRows, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import type { Option } from '@/lib/values/option';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { changesOf } from '../corrections/changes';
import { uncorrectable, type Difference } from '../corrections/fields';
import type { Matching } from '../corrections/match';
import { activityRowTypes, type Column } from '../csv/columns';
import {
  activityLabels,
  addressTypes,
  meaningOf,
  nexuses,
  propertyTypes,
  registrationTypes,
  vehicleCategories,
  type ActivityKind,
} from '../fields/codes';
import { sellers } from '../fields/sellers';
import type { Dac7 } from '../filing';
import { labelOfParty, type Party } from '../model/report';

/** Most of the file's columns are an alias of the field that fills them. */
const columnNames = new Map<string, Wording>([
  ...Object.values(sellers.fields as Fields).flatMap((field) =>
    (field.aliases ?? []).map((alias) => [alias, headerOf(field)] as const),
  ),
  ['TIN', t('TIN', 'TIN')],
  ['TIN_UNKNOWN', t('TIN ukendt', 'TIN unknown')],
  ['RESIDENCE', t('Hjemland', 'Residence')],
  ['VAT', t('Momsnummer', 'VAT number')],
  ['BUSINESS_NAME', t('Platformens navn', 'Name of the platform')],
  ['PO_NEXUS', t('Grund til at indberette i Danmark', 'Reason for reporting in Denmark')],
  ['PO_ASSUMED_REPORTING', t('En anden indberetter for dig', 'Another operator reports for you')],
]);

const activityOfRow = new Map(
  Object.entries(activityRowTypes).map(([kind, rowType]) => [rowType as string, activityLabels[kind as ActivityKind]]),
);

function fieldName({ rowType, where, column }: Difference): Wording {
  const amount = columnNames.get(column.replace(/_CCY$/, ''));
  const name =
    columnNames.get(column) ?? (amount ? t(`${amount.da}, valuta`, `${amount.en}, currency`) : t(column, column));
  return inEachLanguage(
    (language) =>
      [where || activityOfRow.get(rowType)?.[language], column === 'ROW_TYPE' ? '' : name[language]]
        .filter(Boolean)
        .join(': ') || name[language],
  );
}

const booleans = [
  { value: 'SANDT', label: t('Ja', 'Yes') },
  { value: 'FALSK', label: t('Nej', 'No') },
];

const codeLists: Partial<Record<Column, readonly Option[]>> = {
  ADDR_LEGAL_ADDRESS_TYPE: addressTypes,
  IN_TYPE: registrationTypes,
  PO_ASSUMED_REPORTING: booleans,
  PO_NEXUS: nexuses,
  RS_ACT_DK_VEHICLE_CAT: vehicleCategories,
  RS_ACT_PROP_TYPE: propertyTypes,
  TIN_UNKNOWN: booleans,
};

const figureColumns = /^RS_ACT_(?:\w+_Q\d|DK_GRI|RENTED_DAYS)$/;

function displayValue(column: Column, text: string): SummaryCell {
  if (!text) return '–';
  const isNumber = figureColumns.test(column) && /^-?\d+$/.test(text);
  return isNumber ? { number: text, decimals: 0 } : meaningOf(codeLists[column] ?? [], text);
}

/** An added or removed activity is one line, not one for each of its cells. */
function changeRows(who: SummaryCell, differences: readonly Difference[]): SummaryCell[][] {
  const whole = differences.filter(({ column, rowType }) => column === 'ROW_TYPE' && activityOfRow.has(rowType));
  const isPartOfWhole = (one: Difference) =>
    whole.some(({ rowType, where }) => rowType === one.rowType && where === one.where);
  const included = (text: string) => (text ? t('Med', 'Included') : '–');
  return [
    ...whole.map((one) => [who, fieldName(one), included(one.before), included(one.after)]),
    ...differences
      .filter((one) => !isPartOfWhole(one) && !(one.rowType && one.column === 'ROW_TYPE'))
      .map((one) => [who, fieldName(one), displayValue(one.column, one.before), displayValue(one.column, one.after)]),
  ];
}

/** Who is new, changed and gone since the last filing, field by field. */
export function changeSummaries(data: Data<Dac7>): Summary[] {
  if (data.previous.length === 0) return [];
  const changes = changesOf(data);
  const all: readonly Matching<Party>[] = [changes.sellers, changes.assuming, changes.assumed];
  const current = all.flatMap((matching) => matching.current);
  const added = current.filter(({ filed }) => !filed);
  const gone = all.flatMap((matching) => matching.gone).map(({ document }) => document);
  const changed = current.filter(({ differences }) => differences.length > 0);
  const replaced = changes.sellers.current.filter(
    ({ filed, content }) => filed && uncorrectable(filed.document.content, filed.format, content),
  );
  const names = (title: Wording, records: readonly { content: Party }[]): Summary => ({
    title,
    columns: [t('Hvem', 'Who'), t('By', 'City')],
    rows: records.map(({ content }) => [labelOfParty(content), content.addresses[0]?.city ?? '']),
  });

  return withRows([
    {
      title: t('Siden sidste indberetning', 'Since the last filing'),
      help: t(
        'En persons skattenummer, et BFE-nummer, en bruttolejeindtægt og et køretøj kan ikke rettes direkte. Er de ændret, bliver sælgeren slettet og indberettet på ny.',
        "A person's tax number, a BFE number, a gross rental income and a vehicle cannot be corrected directly. If they have changed, the seller is deleted and reported again.",
      ),
      columns: [t('Hvad sker der?', 'What happens?'), t('Antal', 'Number')],
      rows: [
        [t('Nye', 'New'), figure(added.length)],
        [t('Rettes', 'Corrected'), figure(changed.length - replaced.length)],
        [t('Slettes og indberettes på ny', 'Deleted and reported anew'), figure(replaced.length)],
        [t('Slettes', 'Deleted'), figure(gone.length)],
        [t('Uændrede, sendes ikke', 'Unchanged, not sent'), figure(current.length - added.length - changed.length)],
      ],
    },
    {
      title: t('Ændringer', 'Changes'),
      columns: [t('Hvem', 'Who'), t('Felt', 'Field'), t('Indberettet', 'Filed'), t('Nu', 'Now')],
      rows: [
        ...changeRows(t('Din virksomhed', 'Your company'), changes.operator),
        ...changed.flatMap(({ content, differences }) => changeRows(labelOfParty(content), differences)),
      ],
    },
    names(t('Nye', 'New'), added),
    names(t('Slettes', 'To be deleted'), gone),
  ]);
}

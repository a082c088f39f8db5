import type { Filing } from '@/lib/core/definition/filing';
import { carryOver } from '@/lib/core/draft/carry-over';
import type { Row } from '@/lib/core/draft/record';
import type { Engine } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import { rulesOnDerived, type Rule } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import type { Columns } from './fields/columns';
import { contacts, type Envelope } from './fields/details';
import { toDeliveryData, RECORDS, type DeliveryData, type Delivery } from './model/delivery';
import { monthly } from './model/period';
import { readResponse } from './response/read';
import { headlineOf } from './review/headline';
import { metadataOf, summaryOf, type Measure } from './review/summary';
import { sharedRules } from './rules/records';
import { readerOf } from './xml/reader';
import { fileOf } from './xml/write';

/** The part of an engine that differs between the deliveries. */
interface EngineParts<C extends Columns> extends Pick<Engine, 'consequences'> {
  readonly rules: readonly Rule<DeliveryData<C>>[];
  /** Records for November 2025, or for all of 2025. */
  readonly example: readonly Cells<C>[];
  measures(records: readonly Row<C>[]): readonly Measure[];
  /** Status rows rarely change from month to month, so they carry over. Visits do not. */
  readonly isStatus?: boolean;
}

const exampleDetails: Cells<Envelope> = {
  test: 'nej',
  version: '1',
  municipality: 'Samsø',
  cvr: '12345674',
  pNumber: '1099999906',
  professionalName: 'Åse Prøvesen',
  professionalEmail: 'faglig@example.dk',
  technicalName: 'Bo Testesen',
  technicalEmail: 'teknik@example.dk',
  receiptName: 'Eva Fiktiv',
  receiptEmail: 'kvittering@example.dk',
};

const carriedOverKeys: readonly (keyof Envelope)[] = [
  'surveyId',
  'municipality',
  'cvr',
  'pNumber',
  'systemName',
  'systemVersion',
  ...contacts.flatMap(({ role }) => [`${role}Name`, `${role}Email`] as const),
];

/** Builds the engine of one delivery. `declared` is type-checked against its columns, which are then erased. */
export function engineOf<C extends Columns>(
  filing: Filing,
  delivery: Delivery<C>,
  declared: EngineParts<NoInfer<C>>,
): Engine {
  const own = declared as unknown as EngineParts<Columns>;
  const table = filing.tables[RECORDS];
  const measuresOf = memoize(({ records }: DeliveryData) => own.measures(records));
  const details = { ...exampleDetails, period: delivery.frequency === monthly ? '11-2025' : '2025' };

  const engine: Engine = {
    filing,
    rules: rulesOnDerived(toDeliveryData, [...sharedRules(delivery), ...own.rules]),
    consequences: own.consequences,
    groupOf: ({ known }) => known.cpr as string | undefined,
    example: table
      ? { details, tables: { [RECORDS]: own.example } }
      : { details: { ...details, ...own.example[0] }, tables: {} },
    headline: (data) => headlineOf(measuresOf(toDeliveryData(data)), toDeliveryData(data)),
    summarise: (data) => [summaryOf(measuresOf(toDeliveryData(data)), toDeliveryData(data))],
    write: (data) => [
      { ...fileOf(delivery, toDeliveryData(data)), memo: metadataOf(measuresOf(toDeliveryData(data))) },
    ],
    next: (data) => ({
      details: { ...carryOver(filing.details, data.details, carriedOverKeys), test: 'nej', version: '1' },
      tables:
        table && own.isStatus ? { [RECORDS]: toDeliveryData(data).records.map((row) => carryOver(table, row)) } : {},
    }),
    readResponse: (answer, data) => readResponse(delivery, answer, toDeliveryData(data)),
  };
  return { ...engine, reader: readerOf(delivery, engine) };
}

import type { Filing } from '@/lib/core/definition/filing';
import { carryOver } from '@/lib/core/draft/carry-over';
import type { Row } from '@/lib/core/draft/record';
import type { Engine } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import { rulesOnDerived, type Rule } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import type { Columns } from './fields/columns';
import { contacts, type Envelope } from './fields/details';
import { deliveredOf, RECORDS, type Delivered, type Delivery } from './model/delivery';
import { monthly } from './model/period';
import { readResponse } from './response/read';
import { metadataOf, summaryOf, type Measure } from './review/summary';
import { sharedRules } from './rules/records';
import { readerOf } from './xml/reader';
import { fileOf } from './xml/write';

/** The part of an engine that each delivery has of its own. */
interface Own<C extends Columns> {
  readonly rules: readonly Rule<Delivered<C>>[];
  /** Records for November 2025, or for all of 2025. */
  readonly example: readonly Cells<C>[];
  measures(records: readonly Row<C>[]): readonly Measure[];
  /** A status mostly stands from one month to the next, so its rows carry over. Visits do not. */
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

const lasting: readonly (keyof Envelope)[] = [
  'surveyId',
  'municipality',
  'cvr',
  'pNumber',
  'systemName',
  'systemVersion',
  ...contacts.flatMap(({ role }) => [`${role}Name`, `${role}Email`] as const),
];

/** The engine of one delivery. It is checked against its own columns here, and then treated like the others. */
export function engineOf<C extends Columns>(filing: Filing, delivery: Delivery<C>, declared: Own<NoInfer<C>>): Engine {
  const own = declared as unknown as Own<Columns>;
  const table = filing.tables[RECORDS];
  const measuresOf = memoize(({ records }: Delivered) => own.measures(records));
  const details = { ...exampleDetails, period: delivery.frequency === monthly ? '11-2025' : '2025' };

  const engine: Engine = {
    filing,
    rules: rulesOnDerived(deliveredOf, [...sharedRules(delivery), ...own.rules]),
    groupOf: ({ known }) => known.cpr as string | undefined,
    example: table
      ? { details, tables: { [RECORDS]: own.example } }
      : { details: { ...details, ...own.example[0] }, tables: {} },
    summarise: (data) => [summaryOf(measuresOf(deliveredOf(data)), deliveredOf(data))],
    write: (data) => [{ ...fileOf(delivery, deliveredOf(data)), memo: metadataOf(measuresOf(deliveredOf(data))) }],
    next: (data) => ({
      details: { ...carryOver(filing.details, data.details, lasting), test: 'nej', version: '1' },
      tables:
        table && own.isStatus
          ? { [RECORDS]: deliveredOf(data).records.map((row) => carryOver(table, row, Object.keys(table.fields))) }
          : {},
    }),
    readResponse: (answer, data) => readResponse(delivery, answer, deliveredOf(data)),
  };
  return { ...engine, reader: readerOf(delivery, engine) };
}

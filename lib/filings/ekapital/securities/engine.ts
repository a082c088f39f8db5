import type { Filing } from '@/lib/core/definition/filing';
import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import type { Row } from '@/lib/core/draft/record';
import { defineEngine, type Engine } from '@/lib/core/engine/engine';
import type { Cells, Fields, KeyOf } from '@/lib/core/fields/table';
import { findingsList, findingsReport } from '@/lib/core/results/findings-report';
import { registerFile } from '@/lib/core/results/register';
import { error, rulesAbout, type Rule } from '@/lib/core/rules/rule';
import { fileStamp } from '@/lib/output/file';
import { t } from '@/lib/values/wording';
import { identityRules, readHolderNumber } from '../holder-rules';
import { asIdentOf, type StandIn } from '../security-rules';
import { theYearIsOpenForReports } from '../window';
import { entriesOf, type Input } from './entry';
import { reporter } from './example';
import type { paperFields } from './fields';
import type { Check } from './filing';
import type { OwnerFields } from './owner';
import { paperRules } from './paper-rules';
import { passedThrough, totals, type Tally } from './summary';

/** The part of an engine that each system has of its own. */
interface Own<F extends Fields> {
  /** They come before the shared ones, so a cell that fails both gets the entry test's error. */
  readonly rules: readonly Rule<Input<F>>[];
  /** Left out where the letter gives the system no guidelines for its securities. */
  readonly standIn?: StandIn;
  readonly tally: Tally<KeyOf<F>>;
  readonly example: readonly Cells<OwnerFields & F>[];
}

type Paper = typeof paperFields;

const thereIsARow = rulesAbout('filing', (data: Input) => [data])(
  { code: 'ekapital.no-rows', section: 'Introduction', description: 'There is at least one row to check.' },
  (data) =>
    entriesOf(data).length === 0
      ? error(
          { table: 'records' },
          t(
            'Der er ingen rækker at kontrollere. Indlæs et regneark, eller tilføj en.',
            'There are no rows to check. Import a spreadsheet, or add one.',
          ),
        )
      : undefined,
);

/** The engine of one system. It is checked against its own fields here, and then treated like the others. */
export function engineOf<F extends Fields>(declared: Check<F>, own: Own<NoInfer<F>>): Engine {
  const filing = declared as Filing as Check<Paper>;
  const table = filing.tables.records;
  const { standIn } = own;

  return defineEngine<Check<Paper>>({
    filing,
    rules: [
      theYearIsOpenForReports,
      thereIsARow,
      ...identityRules(entriesOf<Paper>, 'Form 2204'),
      ...(own.rules as unknown as Rule<Input<Paper>>[]),
      ...(standIn ? paperRules(standIn) : []),
    ],
    // No rule reads more than one row.
    groupOf: ({ rowNumber }) => String(rowNumber),
    example: { details: reporter, tables: { records: own.example } },
    summarise({ tables }) {
      const rows = tables.records as readonly unknown[] as Row[];
      return [totals(table.fields, rows, own.tally), ...passedThrough(rows)];
    },
    write(data, language, findings) {
      const { details, tables, now } = data;
      const name = `${filing.id}_${details.year}_${details.seNumber}_${fileStamp(now)}`;
      return [
        registerFile(name, table, tables.records, (row) => ({
          holderNumber: readHolderNumber(row).value,
          asIdent: standIn && asIdentOf(row, standIn),
        })),
        findingsReport(`${name}_${t('kontrolrapport', 'findings-report')[language]}`, filing, data, findings, language),
      ];
    },
    next: ({ details }) => ({ details: carryOver(filing.details, details, keysExcept(filing.details)), tables: {} }),
    exports: [findingsList(filing)],
  });
}

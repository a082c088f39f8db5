import type { Filing } from '@/lib/core/definition/filing';
import { carryOver } from '@/lib/core/draft/carry-over';
import type { Data } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import { defineEngine, type Engine } from '@/lib/core/engine/engine';
import type { Cells, Fields, KeyOf } from '@/lib/core/fields/table';
import { withTotals } from '@/lib/core/results/comparison';
import { findingsList, findingsReport } from '@/lib/core/results/findings-report';
import { registerFile } from '@/lib/core/results/register';
import { error, rulesAbout, warning, type Rule } from '@/lib/core/rules/rule';
import { fileStamp } from '@/lib/output/file';
import { t } from '@/lib/values/wording';
import { identityRules, readHolderNumber } from '../holder-rules';
import { coOwnerRules } from '../owner-share-rules';
import { asIdentOf, type DefaultAsIdent } from '../security-rules';
import { theYearIsOpenForReports } from '../window';
import { entriesOf, type Input } from './entry';
import { reporter } from './example';
import type { securityColumns } from './fields';
import type { SecuritiesFiling } from './filing';
import { headlineOf, reconcile, totalsOfYear } from './headline';
import { identificationRules } from './identification-rules';
import type { OwnerFields } from './owner';
import { addressRules, statusEightIsForDividends } from './owner-rules';
import { passedThrough, totalsSummary, type TotalsOptions } from './summary';

/** The parts of an engine that differ between the securities systems. */
interface SystemEngine<F extends Fields> extends Pick<Engine, 'consequences'> {
  /** Only where they differ from those of most systems. */
  readonly ownerRules?: readonly Rule<Input>[];
  /** These run before the shared rules, so their error wins when a cell fails both. */
  readonly rules: readonly Rule<Input<F>>[];
  /** Omitted if SKAT's letter has no ISIN and AS-Ident guidelines for the system. */
  readonly defaultAsIdent?: DefaultAsIdent;
  /** Whether owner statuses F and V are known to apply. Elsewhere they are only accepted. */
  readonly demandsShares?: boolean;
  /** Columns that the register has only when a row fills them. */
  readonly rareColumns?: readonly KeyOf<F>[];
  readonly totals: TotalsOptions<KeyOf<F>>;
  readonly example: readonly Cells<OwnerFields & F>[];
}

type Security = typeof securityColumns;

const thereIsARow = rulesAbout('filing', (data: Input) => [data])(
  { code: 'ekapital.no-rows', section: 'Introduction', description: 'There is at least one row to check.' },
  (data) =>
    entriesOf(data).length === 0
      ? error(
          { table: 'records' },
          t(
            'Der er ingen rækker at kontrollere. Indlæs et regneark, eller tilføj en række.',
            'There are no rows to check. Import a spreadsheet, or add a row.',
          ),
        )
      : undefined,
);

const untyped = (data: Input<Security>) => data as unknown as Data;

/** Type-checks a system against its own fields, then widens it to the shared type. */
export function defineSecuritiesEngine<F extends Fields>(
  declared: SecuritiesFiling<F>,
  system: SystemEngine<NoInfer<F>>,
): Engine {
  const filing = declared as Filing as SecuritiesFiling<Security>;
  const table = filing.tables.records;
  const { defaultAsIdent, ownerRules = [...addressRules, statusEightIsForDividends] } = system;

  return defineEngine<SecuritiesFiling<Security>>({
    filing,
    consequences: system.consequences,
    rules: [
      theYearIsOpenForReports,
      thereIsARow,
      ...identityRules(entriesOf<Security>, 'Form 2204'),
      ...ownerRules,
      ...(system.rules as unknown as Rule<Input<Security>>[]),
      ...coOwnerRules(entriesOf<Security>, system.demandsShares ? error : warning),
      ...(defaultAsIdent ? identificationRules(defaultAsIdent) : []),
    ],
    // A rule reads one row, or the whole filing.
    groupOf: ({ rowNumber }) => String(rowNumber),
    example: { details: reporter, tables: { records: system.example } },
    headline: (data) => headlineOf(table.fields, untyped(data), system.totals),
    reconcile: (data) => reconcile(table.fields, untyped(data), system.totals),
    summarise({ tables }) {
      const rows = tables.records as readonly unknown[] as Row[];
      return [totalsSummary(table.fields, rows, system.totals), ...passedThrough(rows)];
    },
    write(data, language, findings) {
      const { details, tables, now } = data;
      const name = `${filing.id}_${details.year}_${details.seNumber}_${fileStamp(now)}`;
      const isLeftOut = (key: string) =>
        ['ownerShare', ...(system.rareColumns ?? [])].includes(key) && !tables.records.some((row) => (row as Row)[key]);
      const fields = Object.fromEntries(Object.entries(table.fields).filter(([key]) => !isLeftOut(key)));
      const files = [
        registerFile(name, { ...table, fields: fields as typeof table.fields }, tables.records, (row) => ({
          holderNumber: readHolderNumber(row).value,
          asIdent: defaultAsIdent && asIdentOf(row, defaultAsIdent),
        })),
        findingsReport(`${name}_${t('kontrolrapport', 'findings-report')[language]}`, filing, data, findings, language),
      ];
      return withTotals(files, totalsOfYear(table.fields, untyped(data), system.totals));
    },
    next: ({ details }) => ({ details: carryOver(filing.details, details), tables: {} }),
    exports: [findingsList(filing)],
  });
}

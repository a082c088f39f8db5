import type { Filing } from '@/lib/core/definition/filing';
import type { NotChecked } from '@/lib/core/definition/not-checked';
import { yearly } from '@/lib/core/definition/period';
import {
  defineForm,
  headerOf,
  keysOf,
  type Fields,
  type KeyOf,
  type Section,
  type Table,
  type Totals,
} from '@/lib/core/fields/table';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { deadline, reporterFields } from '../common';
import { holderSplits } from '../holder';
import { shareFields, sharesAreUnconfirmed } from '../owner-share';
import { nameAndAddressFields, ownerFields, ownerSections, type OwnerFields } from './owner';
import { afterTheCheck, haveAtHand, notChecked, source, unconfirmed, whatYouGet } from './wording';

/** The parts of a filing that differ between the securities systems. */
interface System<F extends Fields> {
  readonly id: string;
  readonly title: Wording;
  readonly purpose: Wording;
  /** What to have at hand, beside the reporter's and the owners' numbers. */
  readonly needs: Wording;
  readonly rows: Pick<Table, 'title' | 'item' | 'help'>;
  /** All but the owner's, in the order of the template's columns. */
  readonly fields: F;
  /** They are asked after the owner's. */
  readonly sections: readonly Section<NoInfer<F>>[];
  readonly listed: readonly KeyOf<NoInfer<F>>[];
  readonly totals?: Totals<NoInfer<F>>;
  readonly notChecked: readonly NotChecked[];
  readonly unconfirmed?: readonly Wording[];
}

export type SecuritiesFiling<F extends Fields> = Filing<typeof reporterFields, { records: Table<OwnerFields & F> }>;

const otherColumns = t(
  'Andre kolonner i dit regneark kommer med, men bliver ikke kontrolleret.',
  'Other columns in your spreadsheet are kept, but not checked.',
);

function tableOf<F extends Fields>({ rows, fields, sections, listed, totals }: System<F>): Table<OwnerFields & F> {
  return {
    ...rows,
    help: sentences(rows.help, otherColumns),
    fields: { ...ownerFields, ...fields, ...nameAndAddressFields, ...shareFields },
    sections: [...ownerSections, ...(sections as Section[])],
    subject: { label: t('Ejer', 'Owner'), name: ['firstName', 'lastName'], id: 'holderNumber' },
    totals: totals as Totals,
    listed: [
      { label: t('Ejer', 'Owner'), fields: ['holderNumber', 'firstName', 'lastName'] },
      ...Object.entries(fields)
        .filter(([key]) => listed.includes(key))
        .map(([key, field]) => ({ label: headerOf(field), fields: [key] })),
    ],
    splits: holderSplits,
    copies: [
      {
        label: t('Gem, og tilføj en række til samme ejer', 'Save and add a row for this owner'),
        fields: keysOf({ ...ownerFields, ...nameAndAddressFields, ...shareFields }),
      },
    ],
    passesOtherColumns: true,
  };
}

export const defineSecuritiesFiling = <F extends Fields>(system: System<F>): SecuritiesFiling<F> => ({
  id: system.id,
  title: system.title,
  purpose: system.purpose,
  authority: t('Skattestyrelsen', 'Skattestyrelsen'),
  gives: 'check',
  guide: { result: whatYouGet, atHand: [...haveAtHand, system.needs] },
  details: defineForm(reporterFields, [{ step: 'reporter', fields: keysOf(reporterFields) }]),
  reporter: { number: 'seNumber', name: 'reporterName' },
  period: { ...yearly, isCompared: 'totals' },
  tables: { records: tableOf(system) },
  steps: [
    { id: 'reporter', title: t('År og indberetter', 'Year and reporter') },
    { id: 'records', title: system.rows.title, table: 'records' },
  ],
  deadline,
  upload: () => afterTheCheck,
  evidence: () => ({
    level: 'worksheet',
    source,
    unconfirmed: [...unconfirmed, sharesAreUnconfirmed, ...(system.unconfirmed ?? [])],
  }),
  notChecked: [...system.notChecked, ...notChecked],
});

import type { Field, Known } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { company, person } from './kinds';

/** An element's type in the schemas. */
export type SimpleType = 'cpr' | 'cvr' | 'date' | 'dateTime' | 'decimal' | 'integer' | 'bit' | 'enumeration' | 'text';

/** A record's field and its XML element. Columns are declared in the schema's order. */
export interface Column extends Field {
  readonly element: string;
  readonly type: SimpleType;
  /** The text to write for an empty cell, where that depends on the rest of the row. */
  otherwise?(row: Known): string | undefined;
}

export type Columns = Readonly<Record<string, Column>>;

/** Adds the element's name as a header alias. */
export const column = <const C extends Column>(declared: C): C => ({
  ...declared,
  aliases: [declared.element, ...(declared.aliases ?? [])],
});

export const cpr = column({
  element: 'BrugerCPRidentifikator',
  type: 'cpr',
  label: t('Borgerens CPR-nummer', "The citizen's CPR number"),
  header: t('CPR', 'CPR'),
  aliases: ['CPR-nummer', 'CPR-nr.', 'CPR number', 'Personnummer', 'Borger-CPR'],
  example: '040945-9900',
  kind: person,
  need: 'always',
});

export const supplier = column({
  element: 'LeverandoerCVRidentifikator',
  type: 'cvr',
  label: t('Leverandørens CVR-nummer', "The supplier's CVR number"),
  header: t('Leverandør-CVR', 'Supplier CVR'),
  aliases: ['CVR', 'CVR-nummer', 'CVR-nr.', 'Leverandør', 'Supplier'],
  help: t(
    'Skriv kommunens eget CVR-nummer, hvis kommunen selv leverer hjælpen.',
    "Enter the municipality's own number if it provides the service itself.",
  ),
  kind: company,
  need: 'always',
});

export const visitTypes = {
  planned: { value: 'planlagt', label: t('Planlagt', 'Planned'), aliases: ['Planlagt besøg'] },
  acute: { value: 'akut', label: t('Akut', 'Acute'), aliases: ['Akutbesøg', 'Akut besøg'] },
} as const;

import { findBody, type Remark } from '@/lib/intake/body';
import { decideConventions, type Ambiguity, type Context } from '@/lib/intake/conventions';
import { findHeader } from '@/lib/intake/header';
import { unwrap, type Sheet } from '@/lib/intake/sheet';
import { TextColumn } from '@/lib/intake/text-column';
import { t } from '@/lib/values/wording';
import { Rows } from './rows';
import { headerOf, type Fields } from './table';

/** Rows read from a file. They must not be used while an ambiguity is unanswered. */
export interface Imported {
  readonly rows: Rows;
  readonly ambiguities: readonly Ambiguity[];
}

/** Every header that means a field, with the template's first. */
export const namesOf = (fields: Fields) =>
  Object.entries(fields).map(([key, field]) => ({
    key,
    names: [headerOf(field).da, headerOf(field).en, key, ...(field.aliases ?? [])],
  }));

export function conventionsOf(fields: Fields, columns: ReadonlyMap<string, TextColumn>, context: Context) {
  const evidence = [...columns].flatMap(([key, { texts }]) => {
    const aspect = fields[key]?.kind.follows;
    return aspect ? [{ key, aspect, texts }] : [];
  });
  return decideConventions(evidence, context);
}

const monthFirst = (headers: string): Remark => ({
  code: 'import.month-first',
  severity: 'note',
  message: t(
    `Datoerne er læst med måneden først i: ${headers}. Så er 3/4 den 4. marts.`,
    `Dates were read with the month first in: ${headers}. So 3/4 is 4 March.`,
  ),
});

export function importRows(fields: Fields, sheet: Sheet, context: Omit<Context, 'looksDanish'>): Imported {
  const header = findHeader(sheet, namesOf(fields));
  const body = findBody(sheet, header);
  const columns = new Map(
    [...header.positions].map(([key, position]) => [
      key,
      (sheet.columns[position] ?? new TextColumn()).pick(body.rows, unwrap),
    ]),
  );
  const { conventions, ambiguities } = conventionsOf(fields, columns, {
    ...context,
    looksDanish: sheet.separator === ';',
  });

  const american = [...header.positions].filter(
    ([key]) => conventions[key]?.dateOrder === 'month-first' && columns.get(key)?.texts.length !== 1,
  );
  const remarks = american.length > 0 ? [monthFirst(american.map(([, at]) => header.names[at]).join(', '))] : [];
  const source = { headerRow: header.row + 1, columns: [...columns.keys()], remarks: [...body.remarks, ...remarks] };
  const numbers = body.rows.map((row) => row + 1);
  return { rows: new Rows(numbers, columns, conventions, source), ambiguities };
}

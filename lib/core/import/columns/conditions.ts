import type { Table } from '@/lib/core/fields/table';
import { fold } from '@/lib/values/fold';
import type { FileBody } from '../sheet/file-body';
import { shareOf, valuesOf } from '../sheet/profile';

// Headers that count only over the right values. See `conditional` in `ImportOptions`.

/** An empty column passes, as in a template. So does one with a few faulty values, which then get their errors. */
export function meetsCondition({ importing }: Table, body: FileBody, name: string, key: string): boolean {
  const over = importing?.conditional?.[key]?.over;
  return !over || valuesOf(body, name).length === 0 || shareOf(valuesOf(body, name), over) >= 0.5;
}

/** The field that a column is for by one of the `otherHeaders` and by its values. */
export const conditionalTarget = ({ importing }: Table, body: FileBody, name: string): string | undefined =>
  Object.entries(importing?.conditional ?? {}).find(
    ([, condition]) =>
      condition?.otherHeaders?.map(fold).includes(fold(name)) && shareOf(valuesOf(body, name), condition.over) >= 0.5,
  )?.[0];

import { RecordForm } from '@/components/fields/RecordForm';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { isReversed, reversed } from '@/lib/core/draft/reversal';
import type { Table } from '@/lib/core/fields/table';
import { useWorkerQuery, useDraft } from './context';
import { StepHeading } from './StepHeading';
import { routeBack } from './steps';

/** The form of one row. A new row is added to the draft on the first keystroke. */
export function RowScreen({ name, table, row }: { name: string; table: Table; row: number }) {
  const say = useSay();
  const { step, steps, route, goTo, session, edit, refresh, fail } = useDraft();
  const [original, copyIndex] = route.copy?.split('.').map(Number) ?? [];
  const view = useWorkerQuery((worker) => worker.rows(name, original === undefined ? [row] : [row, original]));
  const [record, copied] = view?.rows ?? [];
  if (!view || !record) return <Busy />;

  const copiedKeys = (!record.number && copyIndex !== undefined && table.copies?.[copyIndex]?.fields) || [];
  const cells = { ...record.cells, ...Object.fromEntries(copiedKeys.map((key) => [key, copied?.cells[key] ?? ''])) };
  const startCopy = async (index: number) => {
    const next = (await refresh()).tables[name]?.next;
    goTo({ step: step.id, table: name, row: String(next), copy: `${row}.${index}` });
  };

  const { reversal } = table;
  const reverse = async () => {
    const [{ rows, conventions }, { tables }] = await Promise.all([session.rows(name, [row]), refresh()]);
    const [filed = {}, next = 0] = [rows[0]?.cells, tables[name]?.next];
    edit(
      { kind: 'set', table: name, row, cells: reversed(table, filed, conventions) },
      { kind: 'set', table: name, row: next, cells: { ...filed, ...reversal?.marks } },
    );
    await refresh();
    goTo({ step: step.id, table: name, row: String(next) });
  };
  const canReverse = reversal && record.number && !isReversed(table, cells, view.conventions);

  return (
    <>
      <StepHeading>
        {record.number
          ? say(`Ret ${table.item.da} i række ${record.number}`, `Change the ${table.item.en} in row ${record.number}`)
          : say(`Tilføj ${table.item.da}`, `Add ${table.item.en}`)}
      </StepHeading>
      {!record.number && copied?.number && (
        <Alert tone="success" role="status">
          {say(
            `Række ${copied.number} er gemt. Dette er en ny række, hvor nogle af svarene er kopieret fra den.`,
            `Row ${copied.number} has been saved. This is a new row, with some answers copied from it.`,
          )}
        </Alert>
      )}
      <RecordForm
        table={name}
        form={table}
        sections={table.sections}
        record={{ ...record, cells }}
        conventions={view.conventions}
        buttons={[
          { label: say('Gem', 'Save'), onValid: () => goTo(routeBack(route, step, steps) ?? {}) },
          ...(table.copies ?? []).map(({ label }, index) => ({
            label: say(label),
            onValid: () => void startCopy(index).catch(fail),
          })),
          ...(canReverse ? [{ label: say(reversal.label), onValid: () => void reverse().catch(fail) }] : []),
        ]}
      />
    </>
  );
}

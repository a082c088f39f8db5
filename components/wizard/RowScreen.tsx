import { PairForm } from '@/components/fields/PairForm';
import { RecordForm } from '@/components/fields/RecordForm';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import type { Table } from '@/lib/core/fields/table';
import { useWorkerQuery, useDraft } from './context';
import { StepHeading } from './StepHeading';
import { routeBack } from './steps';

/** The form of one row. A new row is added to the draft on the first keystroke. */
export function RowScreen({ name, table, row }: { name: string; table: Table; row: number }) {
  const say = useSay();
  const { step, steps, route, goTo, refresh, fail } = useDraft();
  const [original, copyIndex] = route.copy?.split('.').map(Number) ?? [];
  const view = useWorkerQuery(async (worker) => {
    const indexes = original === undefined ? [row] : [row, original];
    const seconds = table.pair ? indexes.map((index) => worker.secondRow(name, index)) : [];
    const [rows, ...secondRows] = await Promise.all([worker.rows(name, indexes), ...seconds]);
    return { ...rows, secondRows };
  });
  const [record, copied] = view?.rows ?? [];
  if (!view || !record) return <Busy />;

  const copiedKeys = (!record.number && copyIndex !== undefined && table.copies?.[copyIndex]?.fields) || [];
  const cells = { ...record.cells, ...Object.fromEntries(copiedKeys.map((key) => [key, copied?.cells[key] ?? ''])) };
  const startCopy = async (index: number) => {
    const next = (await refresh()).tables[name]?.next;
    goTo({ step: step.id, table: name, row: String(next), copy: `${row}.${index}` });
  };

  const [second, copiedSecond] = view.secondRows;
  const { pair } = table;
  const secondCells = (pair && copiedKeys.includes(pair.by) ? copiedSecond : second)?.cells ?? {};
  const form = {
    table: name,
    form: table,
    record: { ...record, cells },
    conventions: view.conventions,
    copiedKeys,
    buttons: [
      { label: say('Gem', 'Save'), onValid: () => goTo(routeBack(route, step, steps) ?? {}) },
      ...(table.copies ?? []).map(({ label, when }, index) => ({
        label: say(label),
        when,
        onValid: () => void startCopy(index).catch(fail),
      })),
    ],
  };
  const rows = second?.number && [record.number ?? 0, second.number].sort((a, b) => a - b);
  const which = rows
    ? say(`række ${rows.join(' og ')}`, `rows ${rows.join(' and ')}`)
    : say(`række ${record.number}`, `row ${record.number}`);

  return (
    <>
      <StepHeading>
        {record.number
          ? say(`Ret ${table.item.da} i ${which}`, `Change the ${table.item.en} in ${which}`)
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
      {pair && second ? (
        <PairForm {...form} pair={pair} second={{ ...second, cells: secondCells }} />
      ) : (
        <RecordForm {...form} sections={table.sections} />
      )}
    </>
  );
}

import { RecordForm } from '@/components/fields/RecordForm';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import type { Table } from '@/lib/filing/table';
import { useAnswer, useDraft } from './context';
import { StepHeading } from './StepHeading';

/** The form of one row, which is added when it is first typed in. */
export function RowScreen({ name, table, row }: { name: string; table: Table; row: number }) {
  const say = useSay();
  const { step, route, hrefTo, goTo, refresh, fail } = useDraft();
  const [original, way] = route.copy?.split('.').map(Number) ?? [];
  const view = useAnswer((session) => session.rows(name, original === undefined ? [row] : [row, original]));
  const [record, copied] = view?.rows ?? [];
  if (!view || !record) return <Busy />;

  const copiedKeys = (!record.number && way !== undefined && table.copies?.[way]?.fields) || [];
  const cells = { ...record.cells, ...Object.fromEntries(copiedKeys.map((key) => [key, copied?.cells[key] ?? ''])) };
  const list = { step: step.id, table: step.table === name ? undefined : name };
  const after = route.back ? { step: route.back } : list;
  const startCopy = async (index: number) => {
    const next = (await refresh()).tables[name]?.next;
    goTo({ step: step.id, table: name, row: String(next), copy: `${row}.${index}` });
  };

  return (
    <>
      <a className="back-link" href={hrefTo(after)}>
        {say('Tilbage', 'Back')}
      </a>
      <StepHeading>
        {record.number
          ? say(`Ret ${table.item.da} i række ${record.number}`, `Change the ${table.item.en} in row ${record.number}`)
          : say(`Tilføj ${table.item.da}`, `Add ${table.item.en}`)}
      </StepHeading>
      <RecordForm
        table={name}
        form={table}
        sections={table.sections}
        record={{ ...record, cells }}
        conventions={view.conventions}
        buttons={[
          { label: say('Gem', 'Save'), onSound: () => goTo(after) },
          ...(table.copies ?? []).map(({ label }, index) => ({
            label: say(label),
            onSound: () => void startCopy(index).catch(fail),
          })),
        ]}
      />
    </>
  );
}

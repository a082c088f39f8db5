import { useRef, useState, type ComponentProps } from 'react';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import type { RowEdit } from '@/lib/core/draft/draft';
import { knownValues } from '@/lib/core/fields/cell';
import { asSecond, cellsOfPair, isOneOfPair, pairedForm, secondKey } from '@/lib/core/fields/pair';
import { headerOf, type Cells, type Pair } from '@/lib/core/fields/table';
import type { RowView } from '@/lib/worker/views';
import { RecordForm, type RecordStore } from './RecordForm';

interface Props extends Omit<ComponentProps<typeof RecordForm>, 'sections' | 'store' | 'children'> {
  pair: Pair;
  /** The record's partner, or the row that it would be. */
  second: RowView;
}

/** One form for the two rows of a pair. The second row is added and removed as the answers call for it. */
export function PairForm({ pair, second, ...props }: Props) {
  const say = useSay();
  const { session, type: typeIn } = useDraft();
  const { table, form, record, conventions } = props;
  const exists = useRef({ first: record.number !== undefined, second: second.number !== undefined });
  const [isRemoved, setRemoved] = useState(false);
  const valuesOf = (cells: Cells) => knownValues(form.fields, cells, conventions);

  const [firstValues, secondValues] = [valuesOf(record.cells), valuesOf(second.cells)];
  const differing = Object.entries(form.fields).filter(
    ([key]) =>
      second.number &&
      !pair.own.includes(key) &&
      JSON.stringify(firstValues[key]) !== JSON.stringify(secondValues[key]),
  );
  // A lone row may have its partner in the list under a mistyped key, and must be savable without a new one.
  const wasLone = record.number !== undefined && !second.number && isOneOfPair(pair, firstValues);
  const whole = pairedForm(form, pair, !wasLone);

  const write = (changed: Cells, all: Cells) => {
    const [changedCells, allCells] = [cellsOfPair(form, pair, changed), cellsOfPair(form, pair, all)];
    const [values, had] = [valuesOf(allCells[0]), exists.current];
    const isBegun = had.second || pair.own.some((key) => allCells[1][key]);
    // While the question is half answered, the second row stays.
    const has = values[pair.by] === undefined ? had.second : isOneOfPair(pair, values) && isBegun;
    const edits: RowEdit[] = [{ kind: 'set', table, row: record.row, cells: (had.first ? changedCells : allCells)[0] }];
    const { row, number } = second;
    if (has) edits.push({ kind: 'set', table, row, number, cells: (had.second ? changedCells : allCells)[1] });
    else if (had.second) edits.push({ kind: 'remove', table, row });
    if (has !== had.second) setRemoved(!has);
    exists.current = { first: true, second: has };
    typeIn(...edits);
  };

  const withSecondKeys = ({ findings }: RowView) =>
    findings.flatMap(({ place, ...finding }) =>
      place?.key && pair.own.includes(place.key) ? { ...finding, place: { ...place, key: secondKey(place.key) } } : [],
    );
  const store: RecordStore = {
    write,
    submit(all) {
      const shared = Object.fromEntries(differing.map(([key]) => [key, all[key]]));
      if (!exists.current.first || differing.length > 0) write(shared, all);
    },
    async findings() {
      const [first, other] = (await session.rows(table, [record.row, second.row])).rows;
      return [...(first?.findings ?? []), ...(other ? withSecondKeys(other) : [])];
    },
  };

  const names = differing.map(([, field]) => say(headerOf(field))).join(', ');
  return (
    <>
      {differing.length > 0 && (
        <Alert tone="warning">
          {say(
            `Række ${second.number} (${pair.of.da}) har noget andet i: ${names}. Når du gemmer, får begge rækker det, der står her.`,
            `Row ${second.number} (${pair.of.en}) differs in: ${names}. When you save, both rows get the values shown here.`,
          )}
        </Alert>
      )}
      {isRemoved && (
        <Alert tone="warning" role="status" className="sticky">
          {say(
            `${pair.title.da} er fjernet fra listen. Vælger du dit tidligere svar igen, kommer rækken tilbage.`,
            `${pair.title.en} has been removed from the list. If you choose your earlier answer again, the row comes back.`,
          )}
        </Alert>
      )}
      <RecordForm
        {...props}
        form={whole}
        sections={whole.sections}
        record={{
          ...record,
          cells: { ...record.cells, ...asSecond(pair, second.cells) },
          findings: [...record.findings, ...withSecondKeys(second)],
        }}
        copiedKeys={props.copiedKeys?.flatMap((key) => [key, secondKey(key)])}
        store={store}
      />
    </>
  );
}

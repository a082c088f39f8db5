import { useState } from 'react';
import { useTableQuery } from '@/components/grid/QueryProvider';
import { RowList } from '@/components/grid/RowList';
import { ImportedFiles } from '@/components/import/ImportedFiles';
import { ImportPanel } from '@/components/import/ImportPanel';
import { ImportScreen } from '@/components/import/ImportScreen';
import { useImport } from '@/components/import/use-import';
import { Alert } from '@/components/shell/Alert';
import { focusHeading } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import type { Table } from '@/lib/core/fields/table';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { useDraft } from './context';
import { Continue } from './Continue';
import { MoreTables } from './MoreTables';
import { StepHeading } from './StepHeading';

/** A table's rows, and the ways to get more: type them or import them. */
export function TableScreen({ name, table }: { name: string; table: Table }) {
  const say = useSay();
  const { step, route, overview, session, edit, refresh, hrefTo, fail } = useDraft();
  const [done, setDone] = useState<{ text: Wording; version: number }>();
  const [, setQuery] = useTableQuery();
  const { count = 0, next = 0 } = overview.tables[name] ?? {};
  const isStep = step.table === name;

  const remove = async (row: number, number: number) => {
    const second = table.pair && (await session.secondRow(name, row));
    const rows = second?.number ? [row, second.row] : [row];
    edit(...rows.map((index) => ({ kind: 'remove' as const, table: name, row: index })));
    const [low, high] = [Math.min(number, second?.number ?? number), Math.max(number, second?.number ?? number)];
    setDone({
      text:
        low === high
          ? t(`Række ${number} er fjernet.`, `Row ${number} has been removed.`)
          : t(
              `Række ${low} og ${high} hører sammen og er begge fjernet.`,
              `Rows ${low} and ${high} belong together, and have both been removed.`,
            ),
      version: overview.version + 1,
    });
  };
  // The message has an Undo, so it must go as soon as anything else is changed.
  const imported = (rows: number, version: number) =>
    setDone({
      text: t(`Filen er indlæst: ${rowCount(rows).da}.`, `The file has been imported: ${rowCount(rows).en}.`),
      version,
    });
  const importing = useImport([name], {
    showsFiles: route.view === 'import',
    mayFinishAtOnce: true,
    onImported: imported,
  });
  const takeStep = (direction: 'back' | 'forward') => {
    setDone(undefined);
    session.step(name, direction).then(refresh).catch(fail);
  };
  const undo = () => {
    takeStep('back');
    focusHeading();
  };

  if (importing.view) return <ImportScreen importing={importing} view={importing.view} />;

  return (
    <>
      <StepHeading>{say(isStep ? step.title : table.title)}</StepHeading>
      <p>{say((isStep && step.help) || table.help)}</p>
      <ImportPanel importing={importing}>
        <a
          className={`button ${count > 0 || !isStep ? 'button-secondary' : 'button-primary'}`}
          href={hrefTo({ step: step.id, table: name, row: String(next) })}
          // A search would hide the new row.
          onClick={() => setQuery({})}
        >
          {say(`Tilføj ${table.item.da}`, `Add ${table.item.en}`)}
        </a>
      </ImportPanel>
      <ImportedFiles importing={importing} />
      {done && done.version === overview.version && (
        <Alert key={done.text.en} tone="success" role="status" takesFocus>
          {say(done.text)}{' '}
          <button className="link-button" onClick={undo}>
            {say('Fortryd det', 'Undo that')}
          </button>
        </Alert>
      )}
      {count > 0 ? (
        <RowList
          name={name}
          table={table}
          onRemove={(row, number) => void remove(row, number).catch(fail)}
          onStep={takeStep}
        />
      ) : (
        <p className="empty-list">
          {say(
            'Listen er tom. Tilføj én ad gangen, eller indlæs et regneark.',
            'The list is empty. Add one at a time, or import a spreadsheet.',
          )}
        </p>
      )}
      {isStep && <MoreTables />}
      {!importing.work && <Continue isPrimary={count > 0 || !isStep} />}
    </>
  );
}

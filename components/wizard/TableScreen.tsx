import { useState } from 'react';
import { RowList } from '@/components/grid/RowList';
import { ImportPanel } from '@/components/import/ImportPanel';
import { Alert } from '@/components/shell/Alert';
import { takeFocus } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import type { Table } from '@/lib/filing/table';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { useDraft } from './context';
import { MoreTables } from './MoreTables';
import { StepHeading } from './StepHeading';

/** A table's rows, and the ways to get more: type them or import them. */
export function TableScreen({ name, table }: { name: string; table: Table }) {
  const say = useSay();
  const { step, overview, session, edit, refresh, hrefTo, goTo, goOn, fail } = useDraft();
  const [done, setDone] = useState<Wording>();
  const { count = 0, next = 0 } = overview.tables[name] ?? {};
  const isStep = step.table === name;

  const remove = (row: number, number: number) => {
    edit({ kind: 'remove', table: name, row });
    setDone(t(`Række ${number} er fjernet.`, `Row ${number} has been removed.`));
  };
  const imported = (rows: number) =>
    setDone(t(`Filen er indlæst: ${rowCount(rows).da}.`, `The file has been imported: ${rowCount(rows).en}.`));
  const undo = () => {
    setDone(undefined);
    session.undo().then(refresh).catch(fail);
    document.querySelector('h1')?.focus();
  };

  return (
    <>
      <StepHeading>{say(isStep ? step.title : table.title)}</StepHeading>
      <p>{say((isStep && step.help) || table.help)}</p>
      <ImportPanel name={name} table={table} replaces={count} onImported={imported}>
        <a
          className={`button ${count > 0 || !isStep ? 'button-secondary' : 'button-primary'}`}
          href={hrefTo({ step: step.id, table: name, row: String(next) })}
        >
          {say(`Tilføj ${table.item.da}`, `Add ${table.item.en}`)}
        </a>
      </ImportPanel>
      {done && (
        <Alert key={done.en} tone="success" role="status" tabIndex={-1} ref={takeFocus}>
          {say(done)}{' '}
          <button className="link-button" onClick={undo}>
            {say('Fortryd', 'Undo')}
          </button>
        </Alert>
      )}
      {count > 0 ? (
        <RowList name={name} table={table} onRemove={remove} />
      ) : (
        <p className="empty-list">
          {say(
            'Listen er tom. Tilføj én ad gangen, eller indlæs et ark.',
            'The list is empty. Add one at a time, or import a sheet.',
          )}
        </p>
      )}
      {isStep && <MoreTables />}
      <div className="actions">
        <button
          className={`button ${count > 0 || !isStep ? 'button-primary' : 'button-secondary'}`}
          onClick={() => (isStep ? void goOn().catch(fail) : goTo({ step: step.id }))}
        >
          {say('Fortsæt', 'Continue')}
        </button>
      </div>
    </>
  );
}

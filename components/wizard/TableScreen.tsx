import { useState } from 'react';
import { useTableQuery } from '@/components/grid/QueryProvider';
import { RowList } from '@/components/grid/RowList';
import { ImportedFiles } from '@/components/import/ImportedFiles';
import { ImportPanel } from '@/components/import/ImportPanel';
import { ImportScreen } from '@/components/import/ImportScreen';
import { useImport } from '@/components/import/use-import';
import { Alert } from '@/components/shell/Alert';
import { focusHeading } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import type { Table } from '@/lib/core/fields/table';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { useDraft } from './context';
import { Continue } from './Continue';
import { MoreTables } from './MoreTables';
import { StepHeading } from './StepHeading';

function removedText(chosen: number, { count, numbers: [low, high] }: { count: number; numbers: number[] }): Wording {
  if (count === 1) return t(`Række ${low} er fjernet.`, `Row ${low} has been removed.`);
  if (chosen === 1)
    return t(
      `Række ${low} og ${high} hører sammen og er begge fjernet.`,
      `Rows ${low} and ${high} belong together, and have both been removed.`,
    );
  const [all, more] = [rowCount(count), rowCount(count - chosen)];
  return count > chosen
    ? t(
        `${all.da} er fjernet, heraf ${more.da}, der hører sammen med de valgte.`,
        `${all.en} have been removed, including ${more.en} paired with those selected.`,
      )
    : t(`${all.da} er fjernet.`, `${all.en} have been removed.`);
}

/** A table's rows, and the ways to get more: type them or import them. */
export function TableScreen({ name, table }: { name: string; table: Table }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, step, route, overview, session, change, hrefTo, fail } = useDraft();
  // The message has an Undo, so it must go as soon as anything else is changed.
  const [done, setDone] = useState<{ text: Wording; version: number }>();
  // An import may bring other columns, so it lays the grid out anew.
  const [importedAt, setImportedAt] = useState(0);
  const [, setQuery] = useTableQuery();
  const { count = 0, next = 0 } = overview.tables[name] ?? {};
  const isStep = step.table === name;

  const report = async (work: Promise<Wording>) => {
    const text = await change(work);
    setDone({ text, version: (await session.overview()).version });
  };
  const remove = (rows: readonly number[]) =>
    report(session.removeRows(name, rows).then((removed) => removedText(rows.length, removed)));
  const fill = (rows: readonly number[], key: string, text: string) => {
    const { da, en } = rowCount(rows.length);
    const changed = t(`Værdien er ændret i ${da}.`, `The value has been changed in ${en}.`);
    return report(session.fillRows(name, rows, key, text, language).then(() => changed));
  };
  const imported = (rows: number, version: number) => {
    setImportedAt(version);
    setDone({
      text: t(`Filen er indlæst: ${rowCount(rows).da}.`, `The file has been imported: ${rowCount(rows).en}.`),
      version,
    });
  };
  const importing = useImport([name], {
    showsFiles: route.view === 'import',
    mayFinishAtOnce: true,
    onImported: imported,
  });
  const takeStep = (direction: 'back' | 'forward') => {
    setDone(undefined);
    change(session.step(name, direction)).catch(fail);
  };
  const undo = () => {
    takeStep('back');
    focusHeading();
  };

  if (importing.view) return <ImportScreen importing={importing} view={importing.view} />;

  return (
    <>
      <StepHeading>{say(isStep ? step.title : table.title)}</StepHeading>
      <p className="table-help">
        {say((isStep && step.help) || table.help)}{' '}
        {isStep && count > 0 && filing.chasing?.under === step.id && (
          <a href={hrefTo({ step: filing.chasing.id })}>
            {say('Se, hvem der mangler oplysninger', 'See who lacks details')}
          </a>
        )}
      </p>
      {done && done.version === overview.version && (
        <Alert key={`done ${done.version}`} tone="success" role="status" className="table-done" takesFocus>
          {say(done.text)}{' '}
          <button className="link-button" onClick={undo}>
            {say('Fortryd ændringen', 'Undo the change')}
          </button>
        </Alert>
      )}
      {count > 0 ? (
        <RowList
          key={importedAt}
          name={name}
          table={table}
          onRemove={(rows) => void remove(rows).catch(fail)}
          onFill={(rows, key, text) => void fill(rows, key, text).catch(fail)}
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
      {isStep && <MoreTables />}
      {!importing.work && <Continue isPrimary={count > 0 || !isStep} />}
    </>
  );
}

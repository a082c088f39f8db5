import { useDeferredValue, useEffect, useState } from 'react';
import { focusHeading } from '@/components/shell/focus';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import { rowCount } from '@/lib/values/wording';
import { Grid } from './Grid';
import { useTableQuery } from './QueryProvider';
import type { RowsProps } from './RowActions';
import { RowCards } from './RowCards';
import { SelectionBar } from './SelectionBar';
import { MissingColumns, TableStatus } from './TableStatus';
import { useSelection } from './use-selection';
import './grid.css';

const wide = () => window.matchMedia('(min-width: 768px)');

/** It waits for a resize to settle, since a change of layout loses the grid's cursor and scroll position. */
function useIsWide(): boolean {
  const [isWide, setWide] = useState(() => wide().matches);
  useEffect(() => {
    const media = wide();
    let timer: number | undefined;
    const changed = () => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setWide(media.matches), 120);
    };
    media.addEventListener('change', changed);
    return () => {
      clearTimeout(timer);
      media.removeEventListener('change', changed);
    };
  }, []);
  return isWide;
}

interface Props extends Pick<RowsProps, 'name' | 'table' | 'onRemove'> {
  onFill: (rows: readonly number[], key: string, text: string) => void;
  onStep: (direction: 'back' | 'forward') => void;
}

/** A table's rows with search, filter, selection and undo: a grid on wide screens, and cards on narrow ones. */
export function RowList({ name, table, onRemove, onFill, onStep }: Props) {
  const say = useSay();
  const language = useLanguage();
  const { session, overview, fail } = useDraft();
  const isWide = useIsWide();
  const [typed, setQuery] = useTableQuery();
  const [version, setVersion] = useState(0);
  const query = useDeferredValue(typed);
  const selection = useSelection(name, query);
  const { canUndo, canRedo } = overview.tables[name] ?? {};

  /** A row that is no longer in view must not be changed by a later action, so these end the selection. */
  const deselecting =
    <Args extends unknown[]>(action: (...args: Args) => void) =>
    (...args: Args) => {
      selection.clear();
      action(...args);
    };
  const [filter, step, remove] = [deselecting(setQuery), deselecting(onStep), deselecting(onRemove)];
  const props = { name, table, query, version, selection, onRemove: remove };
  const { da, en } = rowCount(selection.rows.length);

  return (
    <>
      <MissingColumns name={name} table={table} />
      <section className={isWide ? 'row-list is-wide' : 'row-list'}>
        <div className="grid-tools">
          {selection.rows.length > 0 ? (
            <SelectionBar
              {...props}
              onFill={deselecting((key, text) => onFill(selection.rows, key, text))}
              onClear={deselecting(focusHeading)}
            />
          ) : (
            <TableStatus name={name} />
          )}
          <span className="sr-only" aria-live="polite">
            {selection.rows.length > 0 && say(`Valgt: ${da}`, `Selected: ${en}`)}
          </span>
          <div className="grid-filters screen-only">
            <input
              className="form-input"
              type="search"
              aria-label={say('Søg i rækkerne', 'Search the rows')}
              placeholder={say('Søg', 'Search')}
              autoComplete="off"
              value={typed.search ?? ''}
              onChange={({ target }) => filter({ ...typed, search: target.value })}
            />
            <label>
              <input
                type="checkbox"
                checked={typed.onlyFindings ?? false}
                onChange={({ target }) => filter({ ...typed, onlyFindings: target.checked })}
              />{' '}
              {say('Kun rækker, der skal ses efter', 'Only rows that need a look')}
            </label>
            {/* A `disabled` button would lose focus after the last undo. */}
            <span className="row-actions">
              <button className="link-button" aria-disabled={!canUndo} onClick={() => canUndo && step('back')}>
                {say('Fortryd', 'Undo')}
              </button>
              <button className="link-button" aria-disabled={!canRedo} onClick={() => canRedo && step('forward')}>
                {say('Gentag', 'Redo')}
              </button>
            </span>
          </div>
        </div>
        {isWide ? (
          <Grid
            {...props}
            onEdit={() => setVersion(version + 1)}
            onSort={(sorting) => setQuery({ ...typed, sorting })}
            onStep={step}
          />
        ) : (
          <RowCards {...props} />
        )}
      </section>
      <p className="row-actions grid-download screen-only">
        <button
          className="link-button"
          onClick={() => void session.markedWorkbook(name, language).then(saveFile, fail)}
        >
          {say('Hent rækkerne til Excel med fejlene markeret', 'Download the rows for Excel with the errors marked')}
        </button>
      </p>
      <p className="grid-in-print">
        {say(
          'Udskriften viser kun de rækker, der var på skærmen. Hent rækkerne til Excel for at få dem alle.',
          'The printout shows only the rows that were on screen. Download the rows for Excel to get them all.',
        )}
      </p>
    </>
  );
}

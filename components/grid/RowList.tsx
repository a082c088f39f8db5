import { useDeferredValue, useState, useSyncExternalStore } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import { Grid } from './Grid';
import { useTableQuery } from './QueryProvider';
import type { RowsProps } from './RowActions';
import { RowCards } from './RowCards';
import { TableStatus } from './TableStatus';
import './grid.css';

const wide = () => window.matchMedia('(min-width: 768px)');

function subscribe(changed: () => void) {
  const media = wide();
  media.addEventListener('change', changed);
  return () => media.removeEventListener('change', changed);
}

/** A table's rows with search, filter and undo: a grid on wide screens, and cards on narrow ones. */
export function RowList({
  onStep,
  ...props
}: Pick<RowsProps, 'name' | 'table' | 'onRemove'> & { onStep: (direction: 'back' | 'forward') => void }) {
  const say = useSay();
  const language = useLanguage();
  const { session, overview, fail } = useDraft();
  const isWide = useSyncExternalStore(subscribe, () => wide().matches);
  const [typed, setQuery] = useTableQuery();
  const [version, setVersion] = useState(0);
  const query = useDeferredValue(typed);
  const { name, table } = props;
  const { canUndo, canRedo } = overview.tables[name] ?? {};

  return (
    <>
      <TableStatus name={name} table={table} />
      <div className="grid-tools screen-only">
        <input
          className="form-input"
          type="search"
          aria-label={say('Søg i rækkerne', 'Search the rows')}
          placeholder={say('Søg', 'Search')}
          autoComplete="off"
          value={typed.search ?? ''}
          onChange={({ target }) => setQuery({ ...typed, search: target.value })}
        />
        <label>
          <input
            type="checkbox"
            checked={typed.onlyFindings ?? false}
            onChange={({ target }) => setQuery({ ...typed, onlyFindings: target.checked })}
          />{' '}
          {say('Kun rækker, der skal ses efter', 'Only rows that need a look')}
        </label>
        {/* A `disabled` button would lose focus after the last undo. */}
        <span className="row-actions">
          <button className="link-button" aria-disabled={!canUndo} onClick={() => canUndo && onStep('back')}>
            {say('Fortryd', 'Undo')}
          </button>
          <button className="link-button" aria-disabled={!canRedo} onClick={() => canRedo && onStep('forward')}>
            {say('Gentag', 'Redo')}
          </button>
        </span>
      </div>
      {isWide ? (
        <Grid
          {...props}
          query={query}
          version={version}
          onEdit={() => setVersion(version + 1)}
          onSort={(sorting) => setQuery({ ...typed, sorting })}
          onStep={onStep}
        />
      ) : (
        <RowCards {...props} query={query} version={version} />
      )}
      <p className="row-actions grid-foot">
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

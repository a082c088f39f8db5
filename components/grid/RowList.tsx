import { useDeferredValue, useState, useSyncExternalStore } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import { saveFile } from '@/components/shell/save-file';
import { useDraft } from '@/components/wizard/context';
import { rowCount } from '@/lib/values/wording';
import type { Query } from '@/lib/worker/views';
import { Grid } from './Grid';
import type { RowsProps } from './RowActions';
import { RowCards } from './RowCards';
import './grid.css';

const wide = () => window.matchMedia('(min-width: 768px)');

function subscribe(changed: () => void) {
  const media = wide();
  media.addEventListener('change', changed);
  return () => media.removeEventListener('change', changed);
}

/** A table's rows with the tools to find and mend them: a grid where there is room, and a list where there is not. */
export function RowList({
  onStep,
  ...props
}: Pick<RowsProps, 'name' | 'table' | 'onRemove'> & { onStep: (direction: 'back' | 'forward') => void }) {
  const say = useSay();
  const language = useLanguage();
  const { session, overview, fail } = useDraft();
  const isWide = useSyncExternalStore(subscribe, () => wide().matches);
  const [typed, setQuery] = useState<Query>({});
  const [version, setVersion] = useState(0);
  const query = useDeferredValue(typed);
  const { count = 0, canUndo, canRedo } = overview.tables[props.name] ?? {};

  return (
    <>
      <div className="grid-tools">
        <input
          className="form-input"
          type="search"
          aria-label={say('Søg i rækkerne', 'Search the rows')}
          placeholder={say('Søg', 'Search')}
          autoComplete="off"
          onChange={({ target }) => setQuery({ ...typed, search: target.value })}
        />
        <label>
          <input type="checkbox" onChange={({ target }) => setQuery({ ...typed, onlyFindings: target.checked })} />{' '}
          {say('Kun rækker med fund', 'Only rows with findings')}
        </label>
        <button className="link-button" disabled={!canUndo} onClick={() => onStep('back')}>
          {say('Fortryd', 'Undo')}
        </button>
        <button className="link-button" disabled={!canRedo} onClick={() => onStep('forward')}>
          {say('Gentag', 'Redo')}
        </button>
      </div>
      {isWide ? (
        <Grid
          {...props}
          query={query}
          version={version}
          onEdit={() => setVersion(version + 1)}
          onSort={(sort) => setQuery({ ...typed, sort })}
          onStep={onStep}
        />
      ) : (
        <RowCards {...props} query={query} version={version} />
      )}
      <p className="row-actions">
        <span className="muted">{say(rowCount(count))}</span>
        <button
          className="link-button"
          onClick={() => void session.markedRows(props.name, language).then(saveFile, fail)}
        >
          {say('Hent rækkerne til Excel med fejlene markeret', 'Download the rows for Excel with the faults marked')}
        </button>
      </p>
    </>
  );
}

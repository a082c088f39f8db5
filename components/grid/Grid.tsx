import type { SortingState } from '@tanstack/react-table';
import { useRef, useState, type KeyboardEvent } from 'react';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { t } from '@/lib/values/wording';
import type { Position } from '@/lib/worker/views';
import { CellEditor } from './CellEditor';
import { CellNotes, type LastAction } from './CellNotes';
import { GridHead, rowHeadWidth } from './GridHead';
import { GridRow } from './GridRow';
import { commandOf } from './keys';
import { MatchCount } from './MatchCount';
import type { RowsProps } from './RowActions';
import { useGridTable } from './use-grid-table';
import { cursorId, rowHeight, useViewport, clampIndex } from './use-viewport';

interface Props extends RowsProps {
  onEdit: () => void;
  onSort: (sorting: SortingState) => void;
  onStep: (direction: 'back' | 'forward') => void;
}

const Gap = ({ height }: { height: number }) => <tr aria-hidden style={{ height }} />;

/** A spreadsheet-like view of the rows, with a cell cursor, keyboard editing and clipboard support. */
export function Grid({ name, table, query, version, onRemove, onEdit, onSort, onStep }: Props) {
  const say = useSay();
  const { session, edit, refresh, fail } = useDraft();
  const element = useRef<HTMLTableElement>(null);
  const [wanted, setCursor] = useState<Position>({ position: 0, key: '' });
  const [editing, setEditing] = useState<string>();
  const [last, setLast] = useState<LastAction>();
  const [showsEmptyColumns, setShowsEmptyColumns] = useState(false);
  const { scroller, view, total, positions, above, below, nextSpan, revealCursor } = useViewport(
    { name, query, version },
    wanted.position,
  );

  const model = useGridTable({ table, view, showsEmptyColumns, sorting: query.sorting, onSort });
  if (!view) return <Busy label={t('Kontrollerer …', 'Checking …')} />;

  const columns = model.getVisibleLeafColumns();
  const keys = columns.map(({ id }) => id);
  const rowAt = (position: number) => model.getRowModel().rows[position - view.offset];
  const cursor = {
    position: clampIndex(wanted.position, total),
    key: keys.includes(wanted.key) ? wanted.key : (keys[0] ?? ''),
  };
  const current = rowAt(cursor.position)?.original;
  const textAt = (key: string) => current?.cells[key] ?? '';

  const goTo = (position: Position) => {
    revealCursor();
    setCursor(position);
    if (typeof last === 'string') setLast(undefined);
    element.current?.focus({ preventScroll: true });
  };
  const move = (rows: number, across: number) =>
    goTo({
      position: clampIndex(cursor.position + rows, total),
      key: keys[clampIndex(keys.indexOf(cursor.key) + across, keys.length)] ?? '',
    });
  const nextFinding = () =>
    void session.nextFinding(name, query, cursor).then((next) => (next ? goTo(next) : setLast('no-finding')), fail);

  const write = (text: string, key = cursor.key) => {
    if (!current || text === textAt(key)) return;
    edit({ kind: 'set', table: name, row: current.row, cells: { [key]: text } });
    setLast({ key, from: textAt(key), to: text });
    onEdit();
  };
  const endEdit = (text: string | undefined, next?: readonly [number, number]) => {
    setEditing(undefined);
    if (next) move(...next);
    if (text !== undefined) write(text);
  };
  const paste = async (block: string) => {
    const hadRoom = await session.paste(name, query, cursor.position, keys.slice(keys.indexOf(cursor.key)), block);
    setLast(hadRoom ? undefined : 'too-wide');
    await refresh();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const command = event.target === element.current ? commandOf(event) : undefined;
    if (!command) return;
    event.preventDefault();
    if (command.kind === 'move') move(command.rows, command.columns);
    else if (command.kind === 'edit') setEditing(current && (command.text ?? textAt(cursor.key)));
    else if (command.kind === 'clear') write('');
    else if (command.kind === 'next-finding') nextFinding();
    else onStep(command.kind);
  };

  const renderRow = (position: number) => {
    const row = rowAt(position);
    if (!row) return <Gap key={`gap-${position}`} height={rowHeight} />;
    const cursorKey = position === cursor.position ? cursor.key : undefined;
    return (
      <GridRow
        key={row.id}
        {...{ name, row, position, cursorKey, onRemove }}
        renderEditor={
          editing === undefined
            ? undefined
            : (column) => <CellEditor column={column} start={editing} onDone={endEdit} />
        }
        onChoose={(key) => goTo({ position, key })}
        onOpen={(key) => setEditing(row.original.cells[key] ?? '')}
      />
    );
  };

  return (
    <>
      <div className="grid-scroller" ref={scroller}>
        <table
          ref={element}
          className="grid"
          role="grid"
          tabIndex={0}
          aria-label={say(table.title)}
          aria-rowcount={total + 1}
          aria-describedby="cell-notes"
          aria-activedescendant={current && positions.includes(cursor.position) ? cursorId : undefined}
          style={{ width: rowHeadWidth + model.getTotalSize() }}
          onKeyDown={onKeyDown}
          onPaste={(event) => void paste(event.clipboardData.getData('text/plain')).catch(fail)}
          onCopy={(event) => {
            if (editing !== undefined) return;
            event.preventDefault();
            event.clipboardData.setData('text/plain', textAt(cursor.key));
          }}
        >
          <GridHead columns={columns} cursorKey={cursor.key} />
          <tbody>
            <Gap height={above} />
            {positions.map(renderRow)}
            <Gap height={below} />
          </tbody>
        </table>
      </div>
      <MatchCount query={query} total={total} />
      <CellNotes
        name={name}
        findings={current?.findings.filter(({ place }) => (place?.key ?? cursor.key) === cursor.key) ?? []}
        last={last}
        onOffer={write}
        onRepeated={() => setLast(undefined)}
        onLeave={() => goTo(cursor)}
      />
      <p className="row-actions grid-foot">
        <button className="link-button" onClick={nextFinding}>
          {say('Gå til næste celle, der skal ses efter (F8)', 'Go to the next cell that needs a look (F8)')}
        </button>
        <button className="link-button" onClick={() => setShowsEmptyColumns(!showsEmptyColumns)}>
          {showsEmptyColumns
            ? say('Skjul tomme kolonner', 'Hide the empty columns')
            : say('Vis alle kolonner', 'Show all columns')}
        </button>
        {nextSpan !== undefined && (
          <button className="link-button" onClick={() => goTo({ ...cursor, position: nextSpan })}>
            {say('Næste 100.000 rækker', 'The next 100,000 rows')}
          </button>
        )}
      </p>
    </>
  );
}

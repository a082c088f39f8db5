import type { SortingState } from '@tanstack/react-table';
import { useRef, useState, type CSSProperties, type KeyboardEvent } from 'react';
import { Busy } from '@/components/shell/Busy';
import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import { t } from '@/lib/values/wording';
import type { GridRowView, GridView, Position } from '@/lib/worker/views';
import { cellClasses } from './cell-class';
import { CellEditor } from './CellEditor';
import { CellNotes, type LastAction } from './CellNotes';
import { cellText, isComputed } from './columns';
import { GridFoot, maxPinnedTotals } from './GridFoot';
import { GridHead } from './GridHead';
import { GridRow } from './GridRow';
import { commandOf, type Command } from './keys';
import { MatchCount } from './MatchCount';
import type { RowsProps } from './RowActions';
import { useCellEditing } from './use-cell-editing';
import { useGridTable } from './use-grid-table';
import { useSideScroll } from './use-side-scroll';
import { useTotals } from './use-totals';
import { clampIndex, cursorId, pageSize, rowHeight, useViewport } from './use-viewport';

interface Props extends RowsProps {
  onEdit: () => void;
  onSort: (sorting: SortingState) => void;
  onStep: (direction: 'back' | 'forward') => void;
}

/** The widths of the checkbox and the row's number together, and of its links. They match grid.css. */
const [startWidth, endWidth] = [136, 136];

const Gap = ({ height }: { height: number }) => <tr aria-hidden style={{ height }} />;

/** A spreadsheet-like view of the rows, with a cell cursor, keyboard editing and clipboard support. */
export function Grid(props: Props) {
  const first = useWorkerQuery((session) => session.page(props.name, 0, pageSize, props.query));
  return first ? <LoadedGrid {...props} first={first} /> : <Busy label={t('Kontrollerer …', 'Checking …')} />;
}

function LoadedGrid({ first, onEdit, onSort, onStep, ...props }: Props & { first: GridView }) {
  const { name, table, query, selection, onRemove } = props;
  const say = useSay();
  const language = useLanguage();
  const { session, change, fail } = useDraft();
  const element = useRef<HTMLTableElement>(null);
  const [wanted, setCursor] = useState<Position>({ position: 0, key: '' });
  const [last, setLast] = useState<LastAction>();
  const [showsEmptyColumns, setShowsEmptyColumns] = useState(false);
  const totals = useTotals(name, query);
  const footHeight = totals.length <= maxPinnedTotals ? totals.length * rowHeight : 0;
  const { scroller, view, total, positions, above, below, nextSpan, revealCursor } = useViewport(
    props,
    first,
    wanted.position,
    footHeight,
  );

  const model = useGridTable({ table, view, totals, selection, showsEmptyColumns, sorting: query.sorting, onSort });
  const columns = model.getVisibleLeafColumns();
  const pinnedWidth = startWidth + model.getStartTotalSize();
  const side = useSideScroll(
    scroller,
    model.getCenterVisibleLeafColumns().map((column) => column.getSize()),
    pinnedWidth + endWidth,
  );
  const classes = cellClasses(columns, side.placements);
  const keys = columns.map(({ id }) => id);
  const rowAt = (position: number) => model.getRowModel().rows[position - view.offset];
  const cursor = {
    position: clampIndex(wanted.position, total),
    key: keys.includes(wanted.key) ? wanted.key : (keys[0] ?? ''),
  };
  const current = rowAt(cursor.position)?.original;

  const reveal = (position: Position) => {
    revealCursor();
    setCursor(position);
  };
  const editing = useCellEditing({
    ...props,
    conventions: view.conventions,
    onReopen: reveal,
    onChanged: (changed) => {
      setLast(changed);
      onEdit();
    },
  });
  const goTo = (position: Position) => {
    reveal(position);
    if (typeof last === 'string') setLast(undefined);
    element.current?.focus({ preventScroll: true });
  };
  const move = (rows: number, across: number) =>
    goTo({
      position: clampIndex(cursor.position + rows, total),
      key: keys[clampIndex(keys.indexOf(cursor.key) + across, keys.length)] ?? '',
    });
  const nextFinding = () =>
    void session
      .nextFinding(name, query, cursor, keys)
      .then((next) => (next ? goTo(next) : setLast('no-finding')), fail);
  const open = (row: GridRowView, key: string, text?: string) =>
    isComputed(key) ? setLast('computed') : editing.begin(row, key, text);
  const paste = async (text: string) => {
    if (isComputed(cursor.key)) return setLast('computed');
    const into = keys.slice(keys.indexOf(cursor.key)).filter((key) => !isComputed(key));
    const hadRoom = await change(session.paste(name, query, { text, position: cursor.position, keys: into, language }));
    setLast(hadRoom ? undefined : 'too-wide');
  };

  const run = (command: Command) => {
    switch (command.kind) {
      case 'move':
        return move(command.rows, command.columns);
      case 'extend':
        selection.addRange(cursor.position, clampIndex(cursor.position + command.rows, total));
        return move(command.rows, 0);
      case 'select':
        return rowAt(cursor.position)?.toggleSelected();
      case 'select-all':
        return selection.addAll();
      case 'deselect':
        return model.resetRowSelection(true);
      case 'edit':
        return current && open(current, cursor.key, command.text);
      case 'delete':
      case 'clear':
        if (command.kind === 'delete' && selection.rows.length > 0) return onRemove(selection.rows);
        return isComputed(cursor.key) ? setLast('computed') : current && editing.write(current, cursor.key, '');
      case 'next-finding':
        return nextFinding();
      default:
        return onStep(command.kind);
    }
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const command = event.target === element.current ? commandOf(event) : undefined;
    if (!command) return;
    event.preventDefault();
    run(command);
  };

  const renderRow = (position: number) => {
    const row = rowAt(position);
    if (!row) return <Gap key={`gap-${position}`} height={rowHeight} />;
    const cell = editing.open?.row === row.original.row ? editing.open : undefined;
    return (
      <GridRow
        key={row.id}
        {...{ name, row, position, classes, onRemove }}
        cursorKey={position === cursor.position ? cursor.key : undefined}
        renderEditor={(key, column) =>
          key === cell?.key && (
            <CellEditor
              column={column}
              start={cell.text}
              onType={editing.keep}
              onDone={(text, next) => {
                if (next) move(...next);
                editing.end(text);
              }}
            />
          )
        }
        onChoose={(key) => goTo({ position, key })}
        onOpen={(key) => open(row.original, key)}
        onSelect={(isRange) => {
          if (isRange) selection.addRange(cursor.position, position);
          else row.toggleSelected();
          setCursor({ ...cursor, position });
          element.current?.focus({ preventScroll: true });
        }}
      />
    );
  };

  const style = { '--pinned': `${pinnedWidth}px`, '--foot': `${footHeight}px` } as CSSProperties;
  // The name's cell is where the cursor starts, so it explains all of the row's marks.
  const isAtCursor = (key = cursor.key) => key === cursor.key || cursor.key === keys[0];
  return (
    <>
      <div className="grid-scroller" ref={scroller} style={style} data-before={side.before} data-after={side.after}>
        <table
          ref={element}
          className="grid"
          role="grid"
          tabIndex={0}
          aria-label={say(table.title)}
          aria-multiselectable
          aria-rowcount={total + 1 + totals.length}
          aria-describedby="cell-notes"
          aria-activedescendant={current && positions.includes(cursor.position) ? cursorId : undefined}
          style={{ width: startWidth + model.getTotalSize() + endWidth }}
          onKeyDown={onKeyDown}
          onPaste={(event) => void paste(event.clipboardData.getData('text/plain')).catch(fail)}
          onCopy={(event) => {
            if (editing.open || !current) return;
            event.preventDefault();
            event.clipboardData.setData('text/plain', cellText(table, cursor.key, current, view.conventions, language));
          }}
        >
          <GridHead {...{ columns, classes, selection, total, side }} cursorKey={cursor.key} />
          <tbody>
            <Gap height={above} />
            {positions.map(renderRow)}
            <Gap height={below} />
          </tbody>
          <GridFoot {...{ table, totals, columns, classes }} offset={total + 1} />
        </table>
      </div>
      <div className="grid-below">
        <MatchCount query={query} total={total} />
        <CellNotes
          name={name}
          findings={current?.findings.filter(({ place }) => isAtCursor(place?.key)) ?? []}
          titleOf={(key) =>
            key === cursor.key ? undefined : columns.find(({ id }) => id === key)?.columnDef.meta?.title
          }
          last={last}
          shown={editing.asEdited}
          onOffer={(text, key = cursor.key) => current && editing.write(current, key, text)}
          onRepeated={() => setLast(undefined)}
          onLeave={() => goTo(cursor)}
        />
        <p className="row-actions screen-only">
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
        {totals.length > 0 && table.totals?.note && <p className="muted">{say(table.totals.note)}</p>}
      </div>
    </>
  );
}

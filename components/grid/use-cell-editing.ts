import { useEffect, useEffectEvent, useState } from 'react';
import { useLanguage } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { conventionAt, readCell, type Conventions } from '@/lib/core/fields/cell';
import { convertText, typedTexts } from '@/lib/core/fields/display';
import { conventionOf } from '@/lib/values/convention';
import type { Position, RowView } from '@/lib/worker/views';
import type { Change } from './CellNotes';
import { openCellStore, type OpenCell } from './open-cell';
import type { RowsProps } from './RowActions';

interface Options extends Pick<RowsProps, 'name' | 'table' | 'query'> {
  conventions: Conventions;
  onChanged: (change: Change) => void;
  /** Called with the cell that was open when the page was reloaded. */
  onReopen: (position: Position) => void;
}

/** The open cell. Its text is in the reader's format, and is stored in its column's own. */
export function useCellEditing({ name, table, query, conventions, onChanged, onReopen }: Options) {
  const language = useLanguage();
  const { session, route, overview, edit, fail } = useDraft();
  const [open, setOpen] = useState<OpenCell>();
  const store = openCellStore(route.draft ?? '', name, overview.save === 'saved');

  const reopen = useEffectEvent(async () => {
    const cell = store.load();
    if (!cell) return;
    const [{ rows }, position] = await Promise.all([
      session.rows(name, [cell.row]),
      session.positionOf(name, query, cell.row),
    ]);
    // Another tab may have changed the row since.
    if (position < 0 || (rows[0]?.cells[cell.key] ?? '') !== cell.from) return store.save(undefined);
    onReopen({ position, key: cell.key });
    setOpen(cell);
  });
  // eslint-disable-next-line react-hooks/set-state-in-effect -- the state is set only once the worker has replied
  useEffect(() => void reopen().catch(fail), [fail]);

  function asEdited(key: string, text: string): string {
    const [field, own] = [table.fields[key], conventionAt(conventions, key)];
    const isReadable = field && readCell(field, text, own).value !== undefined;
    return isReadable ? convertText(field, text, conventionOf(language), own) : text;
  }
  function asStored(key: string, text: string): string {
    const field = table.fields[key];
    return (field && typedTexts(field, [text], conventionAt(conventions, key), language)[0]) ?? text;
  }
  function write({ row, key, from }: Omit<OpenCell, 'text'>, to: string) {
    if (to === from) return;
    edit({ kind: 'set', table: name, row, cells: { [key]: to } });
    onChanged({ key, from, to });
  }

  return {
    open,
    asEdited,
    /** With no text, it opens with the cell's own. */
    begin({ row, cells }: RowView, key: string, text = asEdited(key, cells[key] ?? '')) {
      setOpen({ row, key, from: cells[key] ?? '', text });
    },
    keep: (text: string) => store.save(open && { ...open, text }),
    end(text: string | undefined) {
      if (open && text !== undefined && text !== asEdited(open.key, open.from)) write(open, asStored(open.key, text));
      store.save(undefined);
      setOpen(undefined);
    },
    /** Takes a text in the column's own convention. */
    write: ({ row, cells }: RowView, key: string, text: string) => write({ row, key, from: cells[key] ?? '' }, text),
  };
}

import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState } from 'react';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import type { GridView } from '@/lib/worker/views';
import type { RowsProps } from './RowActions';

export const rowHeight = 36;
const headHeight = 44;
export const cursorId = 'grid-cursor';
/** Rows are fetched in pages, so that a short scroll needs no request. */
export const pageSize = 30;
/** No browser can make an element tall enough for a million rows, so the scroll bar spans this many around the cursor. */
const maxScrollRows = 100_000;

export const clampIndex = (value: number, length: number) => Math.max(0, Math.min(value, length - 1));

/** Virtual scrolling: the visible row positions, and their rows from the worker. */
export function useViewport(
  { name, query, version }: Pick<RowsProps, 'name' | 'query' | 'version'>,
  first: GridView,
  cursor: number,
  footHeight: number,
) {
  const { overview } = useDraft();
  const scroller = useRef<HTMLDivElement>(null);
  const [from, setFrom] = useState(0);
  const view =
    useWorkerQuery(
      (session) => session.page(name, from, 3 * pageSize, query),
      from,
      JSON.stringify(query),
      overview.version,
      version,
    ) ?? first;
  const { total } = view;
  const position = clampIndex(cursor, total);
  const base = position - (position % maxScrollRows);

  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised here
  const virtual = useVirtualizer({
    count: Math.min(total - base, maxScrollRows),
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    // With no size until it is measured, the first rows would all be drawn in one block.
    initialRect: { width: 0, height: 15 * rowHeight },
    paddingStart: headHeight,
    scrollPaddingStart: headHeight,
    scrollPaddingEnd: footHeight,
  });
  const items = virtual.getVirtualItems();
  const positions = items.map(({ index }) => base + index);
  const needed = Math.max(0, (Math.floor((positions[0] ?? base) / pageSize) - 1) * pageSize);
  useEffect(() => setFrom(needed), [needed]);

  // The cursor's cell can be scrolled to only once its row has been fetched.
  const isRevealing = useRef(false);
  useEffect(() => {
    if (!isRevealing.current) return;
    virtual.scrollToIndex(position - base);
    const cell = document.getElementById(cursorId);
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    isRevealing.current = !cell;
  });

  return {
    scroller,
    view,
    total,
    positions,
    above: Math.max(0, (items[0]?.start ?? 0) - headHeight),
    below: virtual.getTotalSize() - (items.at(-1)?.end ?? headHeight),
    /** Where the scroll bar's next span starts, if there are several. */
    nextSpan: total <= maxScrollRows ? undefined : base + maxScrollRows < total ? base + maxScrollRows : 0,
    revealCursor: () => void (isRevealing.current = true),
  };
}

import { useLayoutEffect, useState, type RefObject } from 'react';

/** Where a column stands: wholly in view, partly hidden at one side, or out of view. */
export type Placement = 'whole' | 'cut-start' | 'cut-end' | 'before' | 'after';

function placementsOf(widths: readonly number[], start: number, room: number): Placement[] {
  let right = 0;
  return widths.map((width) => {
    const left = right - start;
    right += width;
    // A few pixels hide only padding, and a column that can never fit must still be readable.
    if (left + width <= 8) return 'before';
    if (left >= room - 8) return 'after';
    if (width > room) return 'whole';
    return left < -8 ? 'cut-start' : left + width > room + 8 ? 'cut-end' : 'whole';
  });
}

/** Follows the sideways scroll of the columns that are not pinned. `pinned` is the width of those that are. */
export function useSideScroll(scroller: RefObject<HTMLElement | null>, widths: readonly number[], pinned: number) {
  const [placements, setPlacements] = useState<Placement[]>([]);
  const widthsKey = widths.join();

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = () => {
      const next = placementsOf(widthsKey.split(',').map(Number), element.scrollLeft, element.clientWidth - pinned);
      setPlacements((before) => (before.join() === next.join() ? before : next));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller, widthsKey, pinned]);

  const before = placements.filter((one) => one === 'before' || one === 'cut-start').length;
  const after = placements.filter((one) => one === 'after' || one === 'cut-end').length;
  const offsetOf = (count: number) => widths.slice(0, count).reduce((sum, width) => sum + width, 0);
  return {
    placements,
    before,
    after,
    /** Brings the next hidden columns at that side into view. */
    scrollTo(side: 'start' | 'end') {
      const room = (scroller.current?.clientWidth ?? 0) - pinned;
      const first =
        side === 'end' ? widths.length - after : widths.findIndex((_, at) => offsetOf(at) >= offsetOf(before) - room);
      scroller.current?.scrollTo({ left: offsetOf(first) });
    },
  };
}

export type SideScroll = ReturnType<typeof useSideScroll>;

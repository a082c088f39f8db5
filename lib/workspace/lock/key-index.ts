export type Query = IDBValidKey | IDBKeyRange | null | undefined;

/** A record's own key, and the number that it is stored under. */
export type Entry = readonly [key: IDBValidKey, number: number];

/** The keys of an encrypted store, in IndexedDB's order. They can hold a CVR number or headers, so they are encrypted too. */
export class KeyIndex {
  isChanged = false;
  private lastNumber: number;

  constructor(readonly entries: Entry[] = []) {
    this.lastNumber = entries.reduce((last, [, number]) => Math.max(last, number), 0);
  }

  find(query: Query): Entry[] {
    return this.entries.slice(...this.span(query));
  }

  /** The number of the record with that key. A new key gets a new one. */
  add(key: IDBValidKey): number {
    const [start, end] = this.span(key);
    const known = start < end ? this.entries[start] : undefined;
    if (known) return known[1];
    this.entries.splice(start, 0, [key, ++this.lastNumber]);
    this.isChanged = true;
    return this.lastNumber;
  }

  remove(query: Query): Entry[] {
    const [start, end] = this.span(query);
    this.isChanged ||= start < end;
    return this.entries.splice(start, end - start);
  }

  private span(query: Query): [start: number, end: number] {
    if (query === undefined || query === null) return [0, this.entries.length];
    const range = query instanceof IDBKeyRange ? query : IDBKeyRange.only(query);
    return [
      range.lower === undefined ? 0 : this.countBefore(range.lower, range.lowerOpen),
      range.upper === undefined ? this.entries.length : this.countBefore(range.upper, !range.upperOpen),
    ];
  }

  private countBefore(key: unknown, includesEqual: boolean): number {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = indexedDB.cmp(this.entries[middle]?.[0], key);
      if (order < 0 || (order === 0 && includesEqual)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

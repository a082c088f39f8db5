import type { OutputFile } from './file';

/** Small batches keep garbage collection cheap. */
export const batchSize = 250;

/** Text as UTF-8 in one buffer. Joining encoded pieces would touch twice the memory, which is most of the cost. */
export class Utf8Buffer {
  private readonly encoder = new TextEncoder();
  private buffer = new Uint8Array(0);
  private length = 0;

  /** `done` is the fraction written once this text is added. It is used to estimate the final size. */
  add(text: string, done: number): void {
    const { read, written } = this.encoder.encodeInto(text, this.buffer.subarray(this.length));
    this.length += written;
    if (read === text.length) return;
    const rest = text.slice(read);
    const grown = new Uint8Array(Math.ceil((1.05 * (this.length + rest.length)) / done) + 3 * rest.length);
    grown.set(this.bytes);
    this.buffer = grown;
    this.add(rest, done);
  }

  get bytes(): OutputFile['bytes'] {
    return this.buffer.subarray(0, this.length);
  }
}

/** Encodes many items as UTF-8 in batches, since a string holds only about 500 million characters. */
export function utf8Of<Item>(
  head: string,
  items: readonly Item[],
  textOf: (batch: Item[], first: number) => string,
  foot = '',
): OutputFile['bytes'] {
  const buffer = new Utf8Buffer();
  buffer.add(head, 1);
  for (let first = 0; first < items.length; first += batchSize) {
    const batch = items.slice(first, first + batchSize);
    buffer.add(textOf(batch, first), (first + batch.length) / items.length);
  }
  buffer.add(foot, 1);
  return buffer.bytes;
}

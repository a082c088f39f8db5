/** A slot holds a text's key in two numbers, and its code. Code 0 marks a free slot. */
const slotSize = 3;
/** The second number of a key that is only a hash. */
const hashed = -1;

/**
 * A hash table that finds a text's code, which is its place in a list, and adds the text if it has none.
 * With a million texts, a `Map` takes twice the time and several times the memory.
 *
 * The key of a short ASCII text, such as most amounts, is the text itself. It is found without reading the list.
 */
export class TextIndex {
  private capacity = 16;
  private slots: Int32Array;
  /** The key that `readKey` last found. */
  private low = 0;
  private high = 0;

  /** The list's first text is never searched. */
  constructor(private readonly texts: string[]) {
    while (this.isCrowded) this.capacity *= 2;
    this.slots = new Int32Array(this.capacity * slotSize);
    for (let code = 1; code < texts.length; code++) {
      this.readKey(texts[code] ?? '');
      this.put(this.low, this.high, code);
    }
  }

  codeOf(text: string): number {
    this.readKey(text);
    const { slots, texts, low, high } = this;
    for (let slot = this.firstSlot(low, high); slots[slot + 2]; slot = this.nextSlot(slot)) {
      const code = slots[slot + 2] ?? 0;
      if (slots[slot] === low && slots[slot + 1] === high && (high !== hashed || texts[code] === text)) return code;
    }
    const code = texts.push(text) - 1;
    this.put(low, high, code);
    if (this.isCrowded) this.grow();
    return code;
  }

  private get isCrowded(): boolean {
    return this.texts.length * 3 > this.capacity * 2;
  }

  private readKey(text: string): void {
    let low = 0;
    let high = 0;
    let hash = 0x811c9dc5 | 0;
    let isShort = text.length <= 8;
    for (let at = 0; at < text.length; at++) {
      const character = text.charCodeAt(at);
      if (character === 0 || character > 127) isShort = false;
      if (at < 4) low = (low << 7) | character;
      else high = (high << 7) | character;
      // FNV-1a.
      hash = Math.imul(hash ^ character, 0x01000193);
    }
    this.low = isShort ? low : hash;
    this.high = isShort ? high : hashed;
  }

  private firstSlot(low: number, high: number): number {
    const mixed = Math.imul(Math.imul(low, 0x9e3779b1) ^ high, 0x85ebca6b);
    return (mixed >>> Math.clz32(this.capacity - 1)) * slotSize;
  }

  private nextSlot(slot: number): number {
    return slot + slotSize < this.slots.length ? slot + slotSize : 0;
  }

  private put(low: number, high: number, code: number): void {
    let slot = this.firstSlot(low, high);
    while (this.slots[slot + 2]) slot = this.nextSlot(slot);
    this.slots[slot] = low;
    this.slots[slot + 1] = high;
    this.slots[slot + 2] = code;
  }

  private grow(): void {
    const old = this.slots;
    this.capacity *= 2;
    this.slots = new Int32Array(this.capacity * slotSize);
    for (let slot = 0; slot < old.length; slot += slotSize)
      if (old[slot + 2]) this.put(old[slot] ?? 0, old[slot + 1] ?? 0, old[slot + 2] ?? 0);
  }
}

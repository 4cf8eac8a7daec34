import { caseBit, DATED, FORMAT_VERSION, firstSlot, HEADER_BYTES, MAGIC, slotBytes } from "./layout.ts";

/** Looks codes up in a table's bytes as they lie. `has` is in the engine's hot path and allocates nothing. */
export class CodeTable {
  private readonly table: Uint8Array;
  private readonly view: DataView;
  private readonly width: number;
  private readonly bits: number;
  private readonly stride: number;
  private readonly fold: number;
  private readonly dated: boolean;
  private changes: number[] | undefined = undefined;

  /** `name` says which edition this is, should the bytes be unusable. */
  constructor(bytes: Uint8Array, name: string) {
    // Always a plain Uint8Array, never a Buffer, so that `has` sees one kind of array.
    this.table = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const [format, width = 0, flags = 0, bits = 0] = bytes.subarray(4, HEADER_BYTES);
    this.width = width;
    this.bits = bits;
    this.stride = slotBytes(width, flags);
    this.fold = caseBit(flags);
    this.dated = (flags & DATED) !== 0;
    const whole = bytes.length === HEADER_BYTES + 2 ** bits * this.stride;
    if (!whole || this.view.getUint32(0) !== MAGIC || format !== FORMAT_VERSION) {
      throw new Error(`The code list ${name} is damaged or from another version of Clearbatch. Import it again.`);
    }
  }

  /** The latest day, up to this one, on which a code came or went. */
  lastChange(day: number): number {
    this.changes ??= this.listChanges();
    return this.changes.findLast((change) => change <= day) ?? Number.NEGATIVE_INFINITY;
  }

  private listChanges(): number[] {
    const days = new Set<number>();
    for (let at = HEADER_BYTES; this.dated && at < this.table.length; at += this.stride) {
      if (this.table[at] === 0) continue;
      days.add(this.view.getInt32(at + 1 + this.width, true));
      days.add(this.view.getInt32(at + 5 + this.width, true) + 1);
    }
    return [...days].sort((a, b) => a - b);
  }

  has(bytes: Uint8Array, start: number, end: number, day: number): boolean {
    const { table, width, stride, fold } = this;
    const length = end - start;
    if (length > width) return false;
    const lastSlot = (1 << this.bits) - 1;
    let slot = firstSlot(bytes, start, end, fold, this.bits);
    for (let probes = 0; probes <= lastSlot; probes++, slot = (slot + 1) & lastSlot) {
      const at = HEADER_BYTES + slot * stride + 1;
      const storedLength = table[at - 1];
      if (storedLength === 0) return false;
      if (storedLength !== length) continue;
      let matched = 0;
      while (matched < length && table[at + matched] === (bytes[start + matched]! | fold)) matched++;
      if (matched < length) continue;
      if (!this.dated) return true;
      // Outside these dates the search goes on: a code that was retired and brought back has a slot for each spell.
      if (day >= this.view.getInt32(at + width, true) && day <= this.view.getInt32(at + width + 4, true)) return true;
    }
    return false;
  }
}

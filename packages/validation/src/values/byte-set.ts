import { bytesStartWith, encodeText } from "./text.ts";

function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash + bytes[at]!, 0x9e3779b1);
  return hash >>> 12;
}

/** A fixed list of values that can be searched without making a string. */
export class ByteSet {
  private readonly members: Uint8Array[];
  private readonly slots: Int32Array;
  private readonly mask: number;

  constructor(values: readonly string[]) {
    this.members = values.map(encodeText);
    this.mask = 2 ** Math.ceil(Math.log2(values.length * 4 + 4)) - 1;
    this.slots = new Int32Array(this.mask + 1).fill(-1);
    this.members.forEach((member, index) => {
      let slot = hashOf(member, 0, member.length) & this.mask;
      while (this.slots[slot]! >= 0) slot = (slot + 1) & this.mask;
      this.slots[slot] = index;
    });
  }

  /** The value's first place in the list, or -1. */
  indexOf(bytes: Uint8Array, start: number, end: number): number {
    for (let slot = hashOf(bytes, start, end) & this.mask; ; slot = (slot + 1) & this.mask) {
      const index = this.slots[slot]!;
      if (index < 0) return -1;
      const member = this.members[index]!;
      if (member.length === end - start && bytesStartWith(bytes, start, end, member)) return index;
    }
  }
}

import { ANY_CASE, caseBit, DATED, FORMAT_VERSION, firstSlot, HEADER_BYTES, MAGIC, slotBytes } from "./layout.ts";

/** An ASCII code, with its own first and last day where it has them. A code may have several entries. */
export interface CodeEntry {
  code: string;
  from?: string;
  to?: string;
}

const MAX_LOAD = 0.6;
const FOREVER = 0x7fffffff;

const dayNumber = (date: string): number => Date.parse(`${date}T00:00:00Z`) / 86_400_000;

export function buildTable(allEntries: CodeEntry[], anyCase = false): Uint8Array {
  // Repeats would lengthen one probe chain without end.
  const entries = [...new Map(allEntries.map((entry) => [keyOf(entry), entry])).values()];
  const width = entries.reduce((longest, { code }) => Math.max(longest, code.length), 1);
  const flags = (entries.some(({ from, to }) => from || to) ? DATED : 0) | (anyCase ? ANY_CASE : 0);
  const bits = Math.max(1, Math.ceil(Math.log2(entries.length / MAX_LOAD)));
  const stride = slotBytes(width, flags);
  const fold = caseBit(flags);
  const lastSlot = 2 ** bits - 1;

  const table = new Uint8Array(HEADER_BYTES + (lastSlot + 1) * stride);
  const view = new DataView(table.buffer);
  view.setUint32(0, MAGIC);
  table.set([FORMAT_VERSION, width, flags, bits], 4);

  const key = new Uint8Array(width);
  for (const { code, from, to } of entries) {
    for (let index = 0; index < code.length; index++) key[index] = code.charCodeAt(index) | fold;
    let slot = firstSlot(key, 0, code.length, fold, bits);
    while (table[HEADER_BYTES + slot * stride] !== 0) slot = (slot + 1) & lastSlot;
    const at = HEADER_BYTES + slot * stride;
    table[at] = code.length;
    for (let index = 0; index < code.length; index++) table[at + 1 + index] = key[index]!;
    if (flags & DATED) {
      view.setInt32(at + 1 + width, from ? dayNumber(from) : -FOREVER, true);
      view.setInt32(at + 5 + width, to ? dayNumber(to) : FOREVER, true);
    }
  }
  return table;
}

function keyOf({ code, from, to }: CodeEntry): string {
  return from || to ? `${code} ${from} ${to}` : code;
}

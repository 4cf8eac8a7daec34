import { Cursor, type ItemList } from "../expression/types.ts";
import { EMPTY, type Row } from "../readers/row.ts";
import type { FieldPlace } from "../spec/field-index.ts";
import type { RowType } from "../spec/types.ts";
import type { RunState } from "./state.ts";

interface SlotGroup {
  type: number;
  slots: number[];
}

class Items implements ItemList {
  private readonly rows: Row[] = [];
  private readonly slots: number[] = [];
  private readonly positions: number[] = [];
  private count = 0;
  private asOf = -1;

  constructor(
    readonly name: string,
    readonly inRecord: boolean,
    readonly members: ItemList["members"],
    private readonly groups: SlotGroup[],
    /** A slot is used when one of these members is present. With none, every slot is used. */
    private readonly marks: Int32Array[],
    private readonly state: RunState,
  ) {}

  refresh(): number {
    if (this.inRecord && this.asOf === this.state.records) return this.count;
    this.asOf = this.state.records;
    this.count = 0;
    let position = 0;
    for (const { type, slots } of this.groups) {
      for (const row of this.state.rows[type]!) {
        for (const slot of slots) {
          position++;
          if (!this.isUsed(row, slot)) continue;
          this.rows[this.count] = row;
          this.slots[this.count] = slot;
          this.positions[this.count++] = position;
        }
      }
    }
    return this.count;
  }

  private isUsed(row: Row, slot: number): boolean {
    for (const indexes of this.marks) if (row.states[indexes[slot]!] !== EMPTY) return true;
    return this.marks.length === 0;
  }

  newCursor(): Cursor {
    return new Cursor(this.state.current[this.groups[0]!.type]!.row);
  }

  moveTo(cursor: Cursor, item: number): void {
    cursor.row = this.rows[item]!;
    cursor.slot = this.slots[item]!;
    cursor.item = item;
  }

  position(item: number): number {
    return this.positions[item]!;
  }
}

export function rowList(type: RowType, typeIndex: number, state: RunState): ItemList {
  const members: ItemList["members"] = new Map();
  for (const [index, field] of type.fields.entries()) {
    members.set(field.as ?? field.id, { field, indexes: Int32Array.of(index) });
  }
  return new Items(type.key, type.role === "record", members, [{ type: typeIndex, slots: [0] }], [], state);
}

export function slotList(name: string, places: Record<string, FieldPlace[]>, state: RunState): ItemList {
  const members: ItemList["members"] = new Map();
  for (const [member, slots] of Object.entries(places)) {
    members.set(member, { field: slots[0]!.field, indexes: Int32Array.from(slots, ({ index }) => index) });
  }
  const leading = Object.values(places)[0]!;
  const groups: SlotGroup[] = [];
  leading.forEach(({ typeIndex }, slot) => {
    if (groups.at(-1)?.type !== typeIndex) groups.push({ type: typeIndex, slots: [] });
    groups.at(-1)!.slots.push(slot);
  });
  const marks = [...members.values()].map(({ indexes }) => indexes);
  return new Items(name, leading[0]!.type.role === "record", members, groups, marks, state);
}

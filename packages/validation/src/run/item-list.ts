import { Cursor, type ItemList } from "../expression/types.ts";
import { EMPTY, type Row, VALID } from "../readers/row.ts";
import type { FieldPlace } from "../spec/field-index.ts";
import type { RowType } from "../spec/types.ts";
import type { RunState } from "./state.ts";

interface SlotGroup {
  type: number;
  first: number;
  end: number;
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
    /** Each slot's `width` fields. A slot is used when one of them is present. With none, every slot is used. */
    private readonly marks: Int32Array,
    private readonly width: number,
    private readonly state: RunState,
  ) {}

  get isInOneRow(): boolean {
    return this.width > 0 && this.groups.length === 1;
  }

  refresh(): number {
    if (this.inRecord && this.asOf === this.state.records) return this.count;
    this.asOf = this.state.records;
    this.count = 0;
    let position = 0;
    const { marks, width } = this;
    for (const { type, first, end } of this.groups) {
      for (const row of this.state.rows[type]!) {
        const { states } = row;
        for (let slot = first; slot < end; slot++) {
          position++;
          let used = width === 0 ? VALID : EMPTY;
          for (let at = slot * width, stop = at + width; at < stop; at++) used |= states[marks[at]!]!;
          if (used === EMPTY) continue;
          this.rows[this.count] = row;
          this.slots[this.count] = slot;
          this.positions[this.count++] = position;
        }
      }
    }
    return this.count;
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
  return new Items(
    type.key,
    type.role === "record",
    members,
    [{ type: typeIndex, first: 0, end: 1 }],
    new Int32Array(0),
    0,
    state,
  );
}

export function slotList(name: string, places: Record<string, FieldPlace[]>, state: RunState): ItemList {
  const members: ItemList["members"] = new Map();
  for (const [member, slots] of Object.entries(places)) {
    members.set(member, { field: slots[0]!.field, indexes: Int32Array.from(slots, ({ index }) => index) });
  }
  const leading = Object.values(places)[0]!;
  const groups: SlotGroup[] = [];
  leading.forEach(({ typeIndex }, slot) => {
    if (groups.at(-1)?.type !== typeIndex) groups.push({ type: typeIndex, first: slot, end: slot });
    groups.at(-1)!.end++;
  });
  const marks = Int32Array.from(
    leading.flatMap((_, slot) => [...members.values()].map(({ indexes }) => indexes[slot]!)),
  );
  return new Items(name, leading[0]!.type.role === "record", members, groups, marks, members.size, state);
}

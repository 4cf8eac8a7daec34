import type { Cursor, FieldRef, ItemList } from "../expression/types.ts";
import { INPUT, type Kernel } from "../kernel/kernel.ts";
import type { Counter } from "../parallel/mergeable.ts";
import type { Row } from "../readers/row.ts";
import { type Code, f64, I32, i32, int } from "./instructions.ts";
import { type Local, ModuleWriter } from "./module-writer.ts";

/** The code that reads one field of the record. */
export interface FieldCode {
  state: Code;
  start: Code;
  end: Code;
  length: Code;
  number: Code;
}

/** A loop over a list that is being written. */
export interface OpenLoop {
  list: ItemList;
  item: Local;
  slot: Local;
}

export class NoRoom extends Error {}

/** What the parts of one record program share while they are written. */
export class ProgramWriter {
  readonly module = new ModuleWriter();
  readonly loops = new Map<Cursor, OpenLoop>();
  /** What hands the program's own counts over to the run. */
  readonly settlers: (() => void)[] = [];
  /** The address of a number that changes whenever a remembered value may no longer hold. */
  readonly stamp: number;
  private readonly made = new Map<unknown, unknown>();

  constructor(
    readonly kernel: Kernel,
    readonly row: Row,
    /** What a bare name of one of the record's fields reads. */
    readonly cursor: Cursor,
  ) {
    this.stamp = this.allocate(Int32Array, 1).byteOffset;
  }

  allocate: Kernel["allocate"] = (Kind, length) => {
    if (!this.kernel.hasRoom(length * Kind.BYTES_PER_ELEMENT)) throw new NoRoom();
    return this.kernel.allocate(Kind, length);
  };

  /** Makes a thing at its first use. */
  once<T>(key: unknown, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }

  get forget(): Code {
    return i32.store(this.stamp, i32.add(i32.load(this.stamp), int(1)));
  }

  /** Where these bytes lie, counted like a field's start. */
  keep(bytes: Uint8Array): number {
    const room = this.allocate(Uint8Array, bytes.length);
    room.set(bytes);
    return room.byteOffset - INPUT;
  }

  fieldAt(index: number, plus?: Code): FieldCode {
    const { starts, ends, states, numbers } = this.row.addresses!;
    const start = i32.load(starts + index * 4, plus && i32.shiftLeft(plus, 2));
    const end = i32.load(ends + index * 4, plus && i32.shiftLeft(plus, 2));
    const number = f64.load(numbers + index * 8, plus && i32.shiftLeft(plus, 3));
    return { state: i32.loadByte(states + index, plus), start, end, length: i32.sub(end, start), number };
  }

  /** Whether the program can read the field: it is one of the record's, or of the item of a loop that is open. */
  sees({ cursor }: FieldRef): boolean {
    return cursor === this.cursor || this.loops.has(cursor);
  }

  field({ cursor, indexes }: FieldRef): FieldCode {
    const loop = this.loops.get(cursor);
    if (!loop) return this.fieldAt(indexes[0]!);
    const table = this.once(indexes, () => {
      const copy = this.allocate(Int32Array, indexes.length);
      copy.set(indexes);
      return copy.byteOffset;
    });
    return this.fieldAt(0, i32.load(table, i32.shiftLeft(loop.slot.get, 2)));
  }

  /** Points the engine's cursors at the items of the loops that are open. */
  moveCursors(): Code {
    return [...this.loops].map(([cursor, { list, item }]) => {
      const move = (at: number): void => {
        list.refresh();
        list.moveTo(cursor, at);
      };
      return this.module.import(move, { takes: [I32] })(item.get);
    });
  }

  /** Has the engine do something. */
  callBack(work: () => void): Code {
    return this.module.import(work)();
  }

  addTo(counter: Counter, amount: Code): Code {
    const address = this.once(counter, () => {
      const cell = this.allocate(Float64Array, 1);
      counter.keepIn(cell);
      return cell.byteOffset;
    });
    return f64.store(address, f64.add(f64.load(address), amount));
  }
}

import type { Field, RowType, Spec } from "../../spec/types.ts";
import { numberWriter } from "./number-text.ts";
import type { Cell, NumberCell } from "./sheet.ts";

/** The columns of one row type. A sheet does not keep a row's empty last cells, so the width must come from here. */
export interface Layout {
  writers: ((cell: NumberCell) => string)[];
}

const columnsOf = (type: RowType): Field[] => type.fields.filter((field) => !field.of);

const matches = (type: RowType, cells: (Cell | undefined)[]): boolean =>
  type.match.every(({ at, is }) => {
    const cell = cells[at - 1] ?? "";
    return typeof cell === "string" ? is.includes(cell) : is.some((code) => Number(code) === cell.value);
  });

/** Tells which row type each row of a sheet is. */
export class RowLayouts {
  private readonly layouts = new Map<string, Layout>();
  private readonly opening: RowType[];
  private readonly closing: RowType[];
  private readonly records: RowType[];

  constructor(private readonly spec: Spec) {
    const typesIn = (grammar = ""): RowType[] =>
      [...new Set(grammar.match(/[\w-]+/g))].flatMap((key) => spec.rows.filter((row) => row.key === key));
    const [before, within, after] = spec.order.split(/[<>]/);
    this.opening = typesIn(before);
    this.records = typesIn(within);
    this.closing = typesIn(after);
    for (const type of spec.rows) {
      const columns = columnsOf(type);
      const length = Math.max(0, ...columns.map((field) => field.at));
      this.setColumns(
        type,
        Array.from({ length }, (_, index) => columns.find((field) => field.at === index + 1)),
      );
    }
  }

  /** How many rows may follow the last record. */
  get closingRows(): number {
    return this.closing.length;
  }

  /** `index` counts the rows that hold a value, from 0. */
  choose(cells: (Cell | undefined)[], index: number, nearEnd: boolean): Layout | undefined {
    const headed = this.spec.rows.find((row) => row.key === this.opening[index]?.headingsOf);
    if (headed && (headed.open || this.spec.format.columns === "by-name")) return this.learn(headed, cells);
    const atStart = index < this.opening.length;
    const placed = [...(atStart ? this.opening : []), ...(nearEnd ? this.closing : []), ...this.records];
    const marked = this.spec.rows.filter((type) => type.match.length > 0 && matches(type, cells));
    const types = placed.filter(
      (type) => !type.headingsOf && (marked.length > 0 ? marked.includes(type) : type.match.length === 0),
    );
    const layouts = (types.length > 0 ? types : [...marked, ...this.records])
      .map((type) => this.layouts.get(type.key)!)
      .sort((a, b) => a.writers.length - b.writers.length);
    return layouts.find(({ writers }) => writers.length >= cells.length) ?? layouts.at(-1);
  }

  private learn(type: RowType, headings: (Cell | undefined)[]): Layout {
    const fieldAt = (heading: Cell | undefined, index: number): Field | undefined =>
      columnsOf(type).find((field) =>
        this.spec.format.columns === "by-name"
          ? (field.heading ?? field.id).toLowerCase() === String(heading).trim().toLowerCase()
          : field.at === index + 1,
      );
    return this.setColumns(type, Array.from(headings, fieldAt));
  }

  private setColumns(type: RowType, fields: (Field | undefined)[]): Layout {
    const layout = { writers: fields.map((field) => numberWriter(field, this.spec)) };
    this.layouts.set(type.key, layout);
    return layout;
  }
}

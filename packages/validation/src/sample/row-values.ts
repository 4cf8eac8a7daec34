import { Grammar } from "../readers/grammar.ts";
import { findField } from "../spec/field-index.ts";
import type { ExampleValue, RowType, Spec } from "../spec/types.ts";

export type Values = Record<string, ExampleValue>;

/** One row of a sample: the templates that were given for its fields, by id. */
export interface RowValues {
  type: RowType;
  given: Record<string, string>;
}

function copiesOf({ $times = "1", ...item }: Record<string, string>): Record<string, string>[] {
  return Array.from({ length: Number($times) }, () => item);
}

/** Gathers layers of a sample's values into rows. */
export class RowValuesBuilder {
  private readonly rows = new Map<string, Record<string, string>[]>();
  private readonly defaults: Record<string, string> = {};
  private readonly mentioned = new Set<string>();

  constructor(private readonly spec: Spec) {}

  private place(name: string): NonNullable<ReturnType<typeof findField>> {
    const place = findField(this.spec, name);
    if (!place) throw new Error(`no field is called ${name}`);
    return place;
  }

  private rowAt(key: string, index: number): Record<string, string> {
    const rows = this.rows.get(key) ?? [];
    this.rows.set(key, rows);
    while (rows.length <= index) rows.push({});
    return rows[index]!;
  }

  mention(id: string): void {
    this.mentioned.add(this.place(id).type.key);
  }

  /** A field's value holds for every row of its type, unless `firstRowOnly`. */
  add(values: Values = {}, firstRowOnly = false): this {
    const entries = Object.entries(values);
    const addLists = (): void => {
      for (const [name, value] of entries) if (typeof value !== "string") this.addItems(name, value.flatMap(copiesOf));
    };
    if (firstRowOnly) addLists();
    for (const [name, value] of entries) {
      if (typeof value !== "string") continue;
      const { field, type } = this.place(name);
      if (firstRowOnly) this.rowAt(type.key, 0)[field.id] = value;
      else {
        this.defaults[field.id] = value;
        delete this.rows.get(type.key)?.[0]?.[field.id];
        if (value !== "" && !type.repeats) this.mentioned.add(type.key);
      }
    }
    if (!firstRowOnly) addLists();
    return this;
  }

  private addItems(name: string, items: Record<string, string>[]): void {
    if (this.spec.rows.some(({ key }) => key === name) && !this.spec.lists[name]) {
      this.rows.set(
        name,
        items.map((item) =>
          Object.fromEntries(Object.entries(item).map(([id, value]) => [this.place(id).field.id, value])),
        ),
      );
      return;
    }
    const members = Object.entries(this.spec.lists[name]?.members ?? {});
    if (members.length === 0) throw new Error(`no list or row type is called ${name}`);
    const stranger = items.flatMap(Object.keys).find((key) => !members.some(([member]) => member === key));
    if (stranger !== undefined) throw new Error(`the list ${name} has no ${stranger}`);
    const types = members[0]![1].map((id) => this.place(id).type);
    const left = [...items];
    for (const type of new Set(types)) {
      const slots = types.flatMap((one, slot) => (one === type ? [slot] : []));
      const needed = type.repeats ? Math.ceil(left.length / slots.length) : 1;
      // A row that is nothing but one slot goes when its item goes.
      if (type.repeats)
        this.rows.set(type.key, (this.rows.get(type.key) ?? []).slice(0, Math.max(needed, slots.length > 1 ? 1 : 0)));
      const keepsOne = type.repeats && slots.length > 1 && new Grammar(this.spec.order).isMandatory(type.key);
      for (let index = 0; index < Math.max(needed, keepsOne ? 1 : 0); index++) {
        const row = this.rowAt(type.key, index);
        for (const slot of slots) {
          const item = left.shift();
          for (const [member, ids] of members) {
            const value = item ? item[member] : "";
            if (value === undefined) delete row[ids[slot]!];
            else row[ids[slot]!] = value;
          }
        }
      }
    }
    if (left.length > 0) throw new Error(`the list ${name} has no room for ${items.length} items`);
  }

  /** The rows of these types, in the order given. A row type that is neither mandatory nor mentioned is left out. */
  build(types: RowType[], isMandatory: (key: string) => boolean): RowValues[] {
    return types.flatMap((type) => {
      const rows = this.rows.get(type.key) ?? (isMandatory(type.key) || this.mentioned.has(type.key) ? [{}] : []);
      const defaults = type.fields.flatMap(({ id }) => (id in this.defaults ? [[id, this.defaults[id]!]] : []));
      return rows.map((own) => ({ type, given: { ...Object.fromEntries(defaults), ...own } }));
    });
  }
}

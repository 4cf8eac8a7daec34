import { expectType } from "../expression/arguments.ts";
import { compile, compileBool, compileCondition } from "../expression/compile.ts";
import type { Uses } from "../expression/scope.ts";
import { PLACEHOLDER } from "../expression/template.ts";
import { type BoolExpr, type FieldRef, type ItemExpr, refOf, type Truth } from "../expression/types.ts";
import type { Spoil } from "../fields/thresholds.ts";
import type { Counter } from "../parallel/mergeable.ts";
import { EMPTY, VALID } from "../readers/row.ts";
import type { Finding } from "../report/types.ts";
import { isNearlyAll } from "../run/fault-log.ts";
import { placeOf, type Tally } from "../run/finding-log.ts";
import { type Guard, whilePresent } from "../run/guard.ts";
import type { Rejections } from "../run/rejections.ts";
import { definedNames, type RunContext } from "../run/scope.ts";
import { findField } from "../spec/field-index.ts";
import type { Edit } from "../spec/types.ts";
import { grouped } from "../values/wording.ts";
import { compileMessage } from "./edit-message.ts";
import { compileTest, type EditTest } from "./edit-tests.ts";
import { Column, GroupMemory } from "./group-memory.ts";

const MOST_WAITING_IN_FULL = 10_000;

/** One edit, ready to run on the current record or at the end of the file. */
export class CompiledEdit {
  readonly uses: Uses;
  readonly guard: Guard | undefined;
  readonly memory: GroupMemory | undefined;
  readonly item: ItemExpr | undefined;
  readonly place: FieldRef | undefined;
  readonly among: BoolExpr | undefined;
  readonly when: BoolExpr | undefined;
  private readonly whenFile: (() => Truth) | undefined;
  readonly test: EditTest;
  private readonly message: () => string;
  private readonly spoils: boolean;
  private readonly tallies: Tally[] = [];
  readonly universe: Counter;
  /** A bit for each state of its field in which the edit runs. */
  readonly runsIn: number;
  private readonly gathers: boolean;
  /** For `some`: the groups that have met it. */
  private readonly met = new Column();
  /** Findings that wait for the end of the file: by group for `some`, and by record for `whenFile`. */
  private readonly waiting = new Map<number, Finding | number>();

  constructor(
    readonly edit: Edit,
    private readonly context: RunContext,
    private readonly spoil: Spoil,
  ) {
    let scope = context.scope.apart(edit.id);
    this.uses = scope.uses;
    this.universe = context.state.counter();
    this.runsIn = edit.ofField ? (1 << VALID) | (edit.onEmpty ? 1 << EMPTY : 0) : 0;
    this.gathers = edit.some !== undefined;
    if (edit.each !== undefined) {
      const { list } = expectType(compile(edit.each, scope), "list", "each");
      this.item = { type: "item", list, cursor: list.newCursor() };
      scope = scope.withName("item", this.item);
    }
    if (edit.ofField) scope = scope.withName("value", scope.names(edit.field!, scope)!);
    scope = scope.withNames(definedNames(edit.with ?? {}, () => scope));
    this.memory = edit.per && new GroupMemory(edit.per, scope, context.state);
    if (this.memory) scope = scope.withFunctions(this.memory.functions());
    this.among = edit.among === undefined ? undefined : compileBool(edit.among, scope);
    this.when = edit.when === undefined ? undefined : compileBool(edit.when, scope);
    this.test = compileTest(edit, scope, context.state, this.memory);
    if (this.uses.record && this.uses.totals) throw new Error("it reads both one record and a total of the file");
    this.whenFile = edit.whenFile === undefined ? undefined : this.compileWhenFile(edit.whenFile);
    // An edit of the whole file may name a record's field as its subject, which must not make it run on each record.
    const aside = this.uses.totals ? scope.apart() : scope;
    this.message = compileMessage(edit, aside);
    this.place = edit.field === undefined ? undefined : this.findPlace(edit.field, aside);
    this.spoils = context.log.category(edit.category).effect === "threshold";
    const countsEveryRecord = this.among !== undefined || this.memory !== undefined || this.item !== undefined;
    this.guard = countsEveryRecord
      ? undefined
      : edit.ofField && !edit.onEmpty
        ? this.ownGuard(scope)
        : whilePresent(this.when?.needsPresent);
  }

  /** A field's own check often holds for every value above some date or number. */
  private ownGuard(scope: RunContext["scope"]): Guard {
    const ref = this.place!;
    const settles = this.uses.totals ? undefined : compileBool(this.edit.require!, scope).settles;
    const holdsAbove = settles?.value === true && settles.ref.field === ref.field;
    return { ref, above: holdsAbove ? settles.limit : Number.POSITIVE_INFINITY };
  }

  private compileWhenFile(source: string): () => Truth {
    const scope = this.context.scope.apart(this.edit.id);
    const test = compileCondition(source, scope);
    if (scope.uses.record) throw new Error("whenFile can read only totals and control rows");
    if (!this.uses.record || this.edit.some !== undefined)
      throw new Error("whenFile needs an edit that judges each record");
    for (const need of scope.uses.needs) this.uses.needs.add(need);
    return test;
  }

  private findPlace(name: string, scope: RunContext["scope"]): FieldRef {
    const isId = findField(this.context.spec, name)?.field.id === name && !Object.hasOwn(this.edit.with ?? {}, name);
    const ref = refOf((isId && scope.names(name, scope)) || compile(name, scope));
    if (!ref) throw new Error(`${name} is not a field`);
    return ref;
  }

  run(): void {
    if (this.among !== undefined) {
      if (this.among.run() !== true) return;
      this.universe.value++;
    }
    this.judge();
  }

  /** Runs the edit on a record that is among those that it applies to. */
  judge(): void {
    if (this.memory !== undefined && !this.memory.enterRecord()) return;
    if (this.item === undefined) {
      this.runOnce();
      return;
    }
    const { list, cursor } = this.item;
    const { state } = this.context;
    for (let item = 0, count = list.refresh(); item < count; item++) {
      list.moveTo(cursor, item);
      const { row } = cursor;
      if (row.type.repeats) state.focus(row);
      this.runOnce();
      if (row.type.repeats) state.rewind(row.typeIndex);
    }
  }

  private runOnce(): void {
    const { place } = this;
    if (this.runsIn !== 0 && ((this.runsIn >> place!.cursor.row.states[place!.indexes[0]!]!) & 1) === 0) return;
    if (this.when !== undefined && this.when.run() !== true) return;
    const clash = this.test.run();
    if (this.gathers) {
      this.noteMember(clash === 0);
      return;
    }
    if (clash === 0) return;
    if (this.whenFile !== undefined) {
      this.wait(this.context.state.records);
      return;
    }
    const tally = this.tally();
    if (this.spoils && place && this.uses.record) this.spoil(place.cursor.row, place.indexes[place.cursor.slot]!);
    if (!this.context.log.count(tally)) return;
    this.context.log.list(tally, this.message() + (clash > 0 ? ` The other is on line ${clash}.` : ""), this.where());
  }

  private where(): Partial<Finding> {
    const { place, item } = this;
    const line = item?.cursor.row.line ?? (this.uses.record ? this.context.state.line : undefined);
    if (!place) return { line };
    const { row, slot } = place.cursor;
    const found = placeOf(row, place.indexes[slot]!);
    if (row.type.role === "record" && !this.uses.record) return { field: found.field, fieldName: found.fieldName };
    return { line, ...found };
  }

  private tally(): Tally {
    const { ids } = this.edit;
    return this.tallyAt(ids ? Math.min(this.item!.list.position(this.item!.cursor.item), ids.length) - 1 : 0);
  }

  tallyAt(slot: number): Tally {
    const { edit } = this;
    this.tallies[slot] ??= this.context.log.tally(
      {
        rule: edit.ids?.[slot] ?? edit.id,
        category: edit.category,
        title: edit.title,
        field: this.place?.list ? undefined : this.place?.field.id,
        fix: edit.fix?.replace(PLACEHOLDER, "…"),
        entry: edit.ofField ? `field-${edit.field}` : `edit-${edit.id}`,
      },
      { edit: this.context.spec.edits.indexOf(edit), slot },
    );
    if (this.among) this.tallies[slot].universe ??= () => this.universe.value;
    return this.tallies[slot];
  }

  private noteMember(meets: boolean): void {
    const { group } = this.memory!;
    if (meets) {
      this.met.set(group, 1);
      this.waiting.delete(group);
    } else if (this.met.get(group) !== 1) this.wait(group);
  }

  private wait(key: number): void {
    if (this.waiting.has(key)) return;
    const inFull = this.waiting.size < MOST_WAITING_IN_FULL;
    const finding = (): Finding =>
      ({ recordKey: this.context.log.recordKey(), ...this.where(), message: this.message() }) as Finding;
    this.waiting.set(key, inFull ? finding() : this.context.state.line);
  }

  finish(rejections: Rejections): void {
    const { log, state, options } = this.context;
    const stand = this.whenFile ? this.whenFile() === true : !state.incomplete && !state.doubtful;
    for (const [key, owed] of stand ? this.waiting : []) {
      const tally = this.tally();
      if (this.whenFile) rejections.add(key, tally.category.weight ?? 0);
      tally.records++;
      if (!log.count(tally)) continue;
      if (typeof owed === "number") log.list(tally, `${this.edit.title}.`, { line: owed });
      else log.list(tally, owed.message, owed);
    }
    const tally = this.tallies[0];
    if (!this.uses.period || !options.period || !tally?.findings[0] || !isNearlyAll(tally.records, state.records))
      return;
    const { from, to } = options.period;
    tally.findings.length = tally.count = 1;
    tally.findings[0].message += ` The same is true of ${grouped(tally.records - 1)} more records, so the file seems to be for another period than ${from} to ${to}.`;
  }
}

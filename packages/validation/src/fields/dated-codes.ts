import type { DatedSet } from "../codes/code-book.ts";
import type { BoolExpr, NumberExpr } from "../expression/types.ts";
import type { Row } from "../readers/row.ts";
import { codeDay, type RunContext } from "../run/scope.ts";
import type { Field, FieldCheck } from "../spec/types.ts";
import { lastEdge, parseIsoDate } from "../values/days.ts";
import type { FieldPlan } from "./field-plan.ts";
import type { FieldReporter } from "./field-reporter.ts";

export const hasDatedCodes = ({ field }: FieldPlan): boolean =>
  field.codeSets !== undefined || (field.codes?.some(({ from, to }) => from ?? to) ?? false);

/** Judges a field's value by the codes in force on its record's date. */
export class DatedCodes {
  /** Absent where the record's own date applies. */
  readonly ownDay: NumberExpr | undefined;
  private readonly point: Field["point"];
  readonly sets: { set: DatedSet; when: BoolExpr | undefined; noted: boolean }[];
  private readonly spans: { from: number; to: number }[];

  constructor(
    private readonly plan: FieldPlan,
    readonly index: number,
    private readonly context: RunContext,
    reporter: FieldReporter,
  ) {
    const { field } = plan;
    this.ownDay = field.codeDate === undefined ? undefined : codeDay(context, context.scope, field.codeDate);
    this.point = field.point;
    this.sets = (field.codeSets ?? []).map(({ set, when }) => ({
      set: context.codes.open(set),
      when: when === undefined ? undefined : reporter.condition(when, field, "list"),
      noted: false,
    }));
    this.spans = (field.codes ?? []).map(({ from, to }) => ({
      from: parseIsoDate(from ?? ""),
      to: parseIsoDate(to ?? ""),
    }));
  }

  /** Two fields with the same signature judge a value alike, given the same sets and day. */
  get signature(): string {
    const { codes, blank, also } = this.plan.field;
    return JSON.stringify([
      codes?.map(({ code, from, to }) => [code, from, to]),
      blank,
      also,
      this.point,
      this.sets.map(({ set }) => set.id),
    ]);
  }

  /** The latest day, up to this one, on which a verdict may have changed. */
  lastChange(day: number): number {
    return Math.max(lastEdge(this.spans, day), ...this.sets.map(({ set }) => set.lastChange(day)));
  }

  /** Whether the value could be one of the field's codes on some day. */
  fits({ bytes, starts, ends }: Row): boolean {
    const [start, end] = [starts[this.index]!, ends[this.index]!];
    const { codes, special, field } = this.plan;
    if (field.point || [codes, special].some((listed) => listed && listed.indexOf(bytes, start, end) >= 0)) return true;
    return this.sets.some(({ set }) => set.hasShape(bytes, start, end));
  }

  check(row: Row, recordDay: number): FieldCheck | undefined {
    const { plan } = this;
    let { bytes } = row;
    let start = row.starts[this.index]!;
    let end = row.ends[this.index]!;
    if (plan.special !== undefined && plan.special.indexOf(bytes, start, end) >= 0) return undefined;
    const day = this.ownDay === undefined ? recordDay : this.ownDay.run();
    const listed = plan.codes === undefined ? -1 : plan.codes.indexOf(bytes, start, end);
    if (listed >= 0) return day < this.spans[listed]!.from || day > this.spans[listed]!.to ? "list" : undefined;
    const { point } = this;
    if (point === "required" || point === "optional") {
      bytes = bytes.subarray(start, end).filter((byte) => byte !== 46);
      if (point === "required" && bytes.length === end - start) return "format";
      start = 0;
      end = bytes.length;
    }
    return this.checkSets(bytes, start, end, day);
  }

  private checkSets(bytes: Uint8Array, start: number, end: number, day: number): FieldCheck | undefined {
    let failure: FieldCheck | undefined;
    for (let index = 0; index < this.sets.length; index++) {
      const entry = this.sets[index]!;
      const { set } = entry;
      if (entry.when !== undefined && entry.when.run() !== true) continue;
      const found = set.has(bytes, start, end, day);
      if (found) return undefined;
      if (!set.fits(bytes, start, end)) failure ??= "format";
      else if (found === false) failure = "list";
      else {
        if (!entry.noted)
          this.context.log.notRun(`list.${set.id}`, `${set.gap}, so only the shape of these codes was checked`);
        entry.noted = true;
        return undefined;
      }
    }
    return failure;
  }
}

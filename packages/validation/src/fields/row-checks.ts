import type { BoolExpr, NumberExpr } from "../expression/types.ts";
import { FieldProgram } from "../kernel/field-program.ts";
import { barredBytes } from "../readers/byte-classes.ts";
import { EMPTY, INVALID, type Row, UNREAD, VALID } from "../readers/row.ts";
import { codeDay, type RunContext } from "../run/scope.ts";
import { nearYear } from "../run/upload-facts.ts";
import { within } from "../spec/spec-error.ts";
import type { Field, RowType } from "../spec/types.ts";
import { ByteSet } from "../values/byte-set.ts";
import { listed } from "../values/wording.ts";
import { checkValue } from "./check-value.ts";
import { DatedCodes, hasDatedCodes } from "./dated-codes.ts";
import { FieldPlan } from "./field-plan.ts";
import type { FieldReporter } from "./field-reporter.ts";
import type { Spoil } from "./thresholds.ts";

interface Conditional {
  index: number;
  /** Undefined where the condition is simply true. */
  test: BoolExpr | undefined;
}

function cutPart(row: Row, index: number, whole: number, { at, width, split }: Field): void {
  let start = row.starts[whole]!;
  let end = row.ends[whole]!;
  if (split === undefined) {
    start = Math.min(start + at - 1, end);
    end = Math.min(start + (width ?? end), end);
  } else {
    const separator = split.charCodeAt(0);
    for (let piece = 1; piece < at && start < end; start++) if (row.bytes[start] === separator) piece++;
    const last = end;
    for (end = start; end < last && row.bytes[end] !== separator; ) end++;
  }
  row.starts[index] = start;
  row.ends[index] = end;
}

/** The checks that the fields of one row type state for themselves. */
export class RowChecks {
  readonly plans: FieldPlan[];
  private readonly barred: Uint8Array;
  private readonly parts: { index: number; whole: number }[] = [];
  readonly dated: DatedCodes[] = [];
  private readonly datedIndexes: Int32Array;
  readonly day: NumberExpr;
  readonly required: Conditional[] = [];
  readonly forbidden: Conditional[] = [];
  /** Fields that have held nothing but "unknown" so far. */
  private neverKnown: { index: number; values: ByteSet; seen: boolean }[] = [];
  /** Null where the kernel has no room for it. */
  private program: FieldProgram | null | undefined;

  constructor(
    private readonly type: RowType,
    private readonly context: RunContext,
    private readonly reporter: FieldReporter,
  ) {
    const { format } = context.spec;
    const year = nearYear(context.options);
    this.barred = barredBytes(format);
    this.plans = type.fields.map((field, index) =>
      within({ field: field.id }, () => {
        const plan = new FieldPlan(field, format, year);
        context.log.category(field.category);
        if (field.of !== undefined)
          this.parts.push({ index, whole: type.fields.findIndex(({ id }) => id === field.of) });
        if (hasDatedCodes(plan)) this.dated.push(new DatedCodes(plan, index, context, reporter));
        for (const [source, check, list] of [
          [field.required, "missing", this.required],
          [field.forbidden, "forbidden", this.forbidden],
        ] as const) {
          if (source === undefined) continue;
          list.push({ index, test: source === "true" ? undefined : reporter.condition(source, field, check) });
        }
        if (field.unknown) this.neverKnown.push({ index, values: new ByteSet(field.unknown), seen: false });
        return plan;
      }),
    );
    this.datedIndexes = Int32Array.from(this.dated, ({ index }) => index);
    this.day = within({ key: "recordDate" }, () => codeDay(context, context.scope));
    context.state.merging({
      take: () => new Map(this.neverKnown.map(({ index, seen }) => [index, seen])),
      add: (still: Map<number, boolean>) => {
        this.neverKnown = this.neverKnown.filter(({ index }) => still.has(index));
        for (const entry of this.neverKnown) entry.seen ||= still.get(entry.index)!;
      },
    });
  }

  /** Sets every field's state. With `misfits`, failures go there instead of into the report. */
  checkValues(row: Row, misfits?: number[]): void {
    const { plans } = this;
    const { starts, ends, states } = row;
    for (const { index, whole } of this.parts) cutPart(row, index, whole, plans[index]!.field);
    if (row.addresses !== undefined && this.program === undefined) {
      this.program = FieldProgram.create(row.addresses.kernel, plans) ?? null;
    }
    const doubts = this.program ? this.program.check(row) : -1;
    for (let at = 0; at < doubts; at++) {
      const index = this.program!.doubts[at]!;
      const end = ends[index]!;
      if (this.checkField(row, index, misfits)) this.program!.learn(row, index, end);
    }
    for (let index = 0; doubts < 0 && index < plans.length; index++) {
      if (starts[index] === ends[index]) states[index] = EMPTY;
      else this.checkField(row, index, misfits);
    }
    if (row.unread === undefined) return;
    for (const index of row.unread) states[index] = UNREAD;
    for (const { index, whole } of this.parts) if (states[whole] === UNREAD) states[index] = UNREAD;
  }

  private checkField(row: Row, index: number, misfits: number[] | undefined): boolean {
    const failure = checkValue(this.plans[index]!, row, index, this.barred);
    if (failure === undefined) return true;
    if (misfits) misfits.push(index);
    else if (!this.isEcho(row, index)) this.reporter.report(row, index, failure);
    return false;
  }

  /** The fields that fail their own checks or have the shape of none of their code sets. Reports nothing. */
  misfits(row: Row): number[] {
    const misfits: number[] = [];
    this.checkValues(row, misfits);
    for (const codes of this.dated)
      if (row.states[codes.index] === VALID && !codes.fits(row)) misfits.push(codes.index);
    return misfits;
  }

  /** A part of a field that has already failed. */
  private isEcho(row: Row, index: number): boolean {
    return this.parts.some((part) => part.index === index && row.states[part.whole] === INVALID);
  }

  checkCodes(row: Row): void {
    const { dated, datedIndexes } = this;
    const { states } = row;
    const day = dated.length === 0 ? 0 : this.day.run();
    for (let at = 0; at < datedIndexes.length; at++) {
      if (states[datedIndexes[at]!] === VALID) this.checkCode(row, dated[at]!, day);
    }
  }

  checkCode(row: Row, codes: DatedCodes, day: number): boolean {
    const failure = codes.check(row, day);
    if (failure === undefined) return true;
    // A code that only draws a warning must not fail the file through its threshold.
    if (failure !== "list" || !this.reporter.warns(this.type.fields[codes.index]!, failure)) {
      row.states[codes.index] = INVALID;
      this.context.state.stamp++;
    }
    this.reporter.report(row, codes.index, failure, true);
    return false;
  }

  /** A field that fails is spoiled rather than made invalid, so that no edit's result depends on the order. */
  checkPresence(row: Row, spoil: Spoil): void {
    const { states } = row;
    for (const { index, test } of this.required) {
      if (states[index] === EMPTY && (test === undefined || test.run() === true))
        this.refuse(row, index, "missing", spoil);
    }
    for (const { index, test } of this.forbidden) {
      if (states[index] === VALID && (test === undefined || test.run() === true))
        this.refuse(row, index, "forbidden", spoil);
    }
    this.noteKnown(row);
  }

  refuse(row: Row, index: number, check: "missing" | "forbidden", spoil: Spoil): void {
    if (check === "forbidden" || !this.isEcho(row, index)) this.reporter.report(row, index, check);
    spoil(row, index);
  }

  noteKnown(row: Row): void {
    const { states } = row;
    for (const entry of this.neverKnown) {
      if (states[entry.index] !== VALID) continue;
      entry.seen = true;
      if (entry.values.indexOf(row.bytes, row.starts[entry.index]!, row.ends[entry.index]!) >= 0) continue;
      this.neverKnown = this.neverKnown.filter((other) => other !== entry);
    }
  }

  finish(): void {
    for (const { index } of this.neverKnown.filter(({ seen }) => seen)) {
      const field = this.type.fields[index]!;
      const { tally, fix, message } = this.reporter.wording(field, "unknown");
      if (!this.context.log.count(tally)) continue;
      const words = `${field.name} is never anything but ${listed(field.unknown!, "or")}, which tells nothing. ${fix}`;
      this.context.log.list(tally, message ?? words, { field: field.id, fieldName: field.name });
    }
  }
}

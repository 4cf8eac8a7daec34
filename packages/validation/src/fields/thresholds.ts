import { compileDate } from "../expression/compile.ts";
import type { BoolExpr, NumberExpr } from "../expression/types.ts";
import type { Mergeable } from "../parallel/mergeable.ts";
import { EMPTY, INVALID, type Row, UNREAD, VALID } from "../readers/row.ts";
import type { Counts } from "../report/types.ts";
import type { FindingLog, Tally } from "../run/finding-log.ts";
import { Guards, whilePresent } from "../run/guard.ts";
import type { RunContext } from "../run/scope.ts";
import { within } from "../spec/spec-error.ts";
import type { Field } from "../spec/types.ts";
import { civilOf, endOfMonth, isoDate } from "../values/days.ts";
import type { FieldReporter } from "./field-reporter.ts";

/** Counts a value against its field's threshold. */
export type Spoil = (row: Row, index: number) => void;

/** Fields of one row type that apply to the same records. */
interface Group {
  when: BoolExpr | undefined;
  id: number;
  indexes: number[];
  /** Each field's place in the counts. */
  places: number[];
}

/** The counts of one month, or of the whole file. Only shortfalls are counted by field, since they are rare. */
export class Part {
  records = 0;
  readonly applicable: Float64Array;
  readonly short: Float64Array;
  readonly unread: Float64Array;

  constructor(size: number) {
    this.applicable = new Float64Array(size);
    this.short = new Float64Array(size);
    this.unread = new Float64Array(size);
  }
}

const MOST_MONTHS = 600;

/** A block's counts by month, the last record's last. Undefined if they depend on the month of the record before. */
type Share = [string, Part][] | undefined;

/** Counts, for each field with a threshold, the records that it applies to and those on which it is valid. */
export class Thresholds implements Mergeable<Share> {
  private readonly log: FindingLog;
  /** By place: whether an empty value is a finding, and its tally once one has been. */
  readonly wantsValue: boolean[];
  private readonly empties: (Tally | undefined)[];
  private hasOrphans = false;
  private readonly fields: { field: Field; group: number }[] = [];
  readonly groupsByType: {
    when: BoolExpr | undefined;
    id: number;
    indexes: Int32Array;
    places: Int32Array;
  }[][];
  private readonly guardsByType: Guards[] = [];
  readonly monthOf: NumberExpr | undefined;
  private readonly parts = new Map<string, Part>();
  private readonly scratch: Uint8Array;
  private part: Part;
  private firstDay = Number.NaN;
  private lastDay = Number.NaN;

  constructor(
    { spec, scope, log, state }: RunContext,
    private readonly reporter: FieldReporter,
  ) {
    let groupCount = 0;
    this.groupsByType = spec.rows.map((type, typeIndex) => {
      const groups = new Map<string | undefined, Group>();
      type.fields.forEach((field, index) => {
        if (field.threshold === undefined) return;
        const { when } = field;
        const test =
          when === undefined
            ? undefined
            : within({ field: field.id }, () => reporter.condition(when, field, "threshold"));
        const group = groups.get(when) ?? { when: test, id: groupCount++, indexes: [], places: [] };
        groups.set(when, group);
        group.indexes.push(index);
        group.places.push(this.fields.push({ field, group: group.id }) - 1);
      });
      const all = [...groups.values()];
      this.guardsByType.push(
        new Guards(
          all.map(({ when }) => whilePresent(when?.needsPresent)),
          state.current[typeIndex]!,
        ),
      );
      return all.map(({ when, id, indexes, places }) => ({
        when,
        id,
        indexes: Int32Array.from(indexes),
        places: Int32Array.from(places),
      }));
    });
    const { byMonthOf } = spec.pass;
    this.monthOf =
      byMonthOf === undefined ? undefined : within({ key: "byMonthOf" }, () => compileDate(byMonthOf, scope.apart()));
    this.part = new Part(this.fields.length);
    this.log = log;
    this.wantsValue = this.fields.map(({ field }) => field.threshold! > 0);
    this.empties = this.fields.map(() => undefined);
    this.scratch = new Uint8Array(Math.max(...spec.rows.map(({ fields }) => fields.length)));
  }

  /** A record whose month is unknown is counted with the record before it, or else with the first month. */
  enterRecord(): void {
    this.partFor(this.monthOf?.run() ?? Number.NaN).records++;
  }

  partFor(day: number): Part {
    if (!Number.isNaN(day) && !(day >= this.firstDay && day <= this.lastDay)) {
      const month = isoDate(day).slice(0, 7);
      const opens = this.parts.size > 0 && this.parts.size < MOST_MONTHS;
      this.part = this.parts.get(month) ?? (opens ? new Part(this.fields.length) : this.part);
      if (this.parts.size < MOST_MONTHS) this.parts.set(month, this.part);
      this.firstDay = day - civilOf(day).day + 1;
      this.lastDay = endOfMonth(day);
    }
    this.hasOrphans ||= this.monthOf !== undefined && this.parts.size === 0;
    return this.part;
  }

  take(): Share {
    const months = [...this.parts].sort(([, a], [, b]) => Number(a === this.part) - Number(b === this.part));
    const share: Share = this.hasOrphans ? undefined : this.monthOf ? months : [["", this.part]];
    this.parts.clear();
    this.part = new Part(this.fields.length);
    this.firstDay = Number.NaN;
    this.hasOrphans = false;
    return share;
  }

  admit(share: Share): boolean {
    return (
      share !== undefined && (!this.monthOf || (this.parts.size > 0 && this.parts.size + share.length < MOST_MONTHS))
    );
  }

  add(share: Share): void {
    for (const [month, counts] of share!) {
      if (this.monthOf) {
        this.part = this.parts.get(month) ?? new Part(this.fields.length);
        this.parts.set(month, this.part);
      }
      this.part.records += counts.records;
      for (const key of ["applicable", "short", "unread"] as const) {
        for (let at = 0; at < counts[key].length; at++) this.part[key][at]! += counts[key][at]!;
      }
    }
    this.firstDay = Number.NaN;
  }

  /** Tells whether the next empty value will only be counted, and not listed. */
  reportEmpty(row: Row, index: number, place: number): boolean {
    this.empties[place] ??= this.reporter.wording(this.fields[place]!.field, "short").tally;
    const tally = this.empties[place];
    if (tally.room > 0) this.reporter.report(row, index, "short");
    else this.log.count(tally);
    return tally.room <= 0;
  }

  /** Counts empty values, one to a record, that came after the last one to be listed. */
  addEmpties(place: number, count: number): void {
    const tally = this.empties[place]!;
    tally.count += count;
    tally.records += count;
  }

  /** `spoiled` values count as invalid. Their row keeps its states, which the conditions still read. */
  addRow(row: Row, spoiled: readonly { row: Row; index: number }[]): void {
    const { part } = this;
    let { states } = row;
    if (spoiled.length > 0) {
      this.scratch.set(states);
      states = this.scratch;
      for (const value of spoiled)
        if (value.row === row && states[value.index] !== UNREAD) states[value.index] = INVALID;
    }
    const groups = this.groupsByType[row.typeIndex]!;
    const guards = this.guardsByType[row.typeIndex]!;
    for (let task = 0, count = guards.select(row); task < count; task++) {
      const { when, id, indexes, places } = groups[guards.selected[task]!]!;
      if (when !== undefined && when.run() !== true) continue;
      part.applicable[id]!++;
      for (let at = 0; at < indexes.length; at++) {
        const state = states[indexes[at]!];
        if (state === VALID) continue;
        const place = places[at]!;
        if (state === UNREAD) part.unread[place]!++;
        else part.short[place]!++;
        if (state === EMPTY && this.wantsValue[place]) this.reportEmpty(row, indexes[at]!, place);
      }
    }
  }

  counts(): Counts["parts"] {
    const months = [...this.parts].sort(([a], [b]) => (a < b ? -1 : 1));
    return (months.length > 0 ? months : [[undefined, this.part] as const]).map(([month, part]) => ({
      month,
      records: part.records,
      fields: this.fields.map(({ field, group }, place) => {
        const applicable = part.applicable[group]! - part.unread[place]!;
        return { field: field.id, applicable, valid: applicable - part.short[place]! };
      }),
    }));
  }
}

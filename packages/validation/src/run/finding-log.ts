import type { Mergeable } from "../parallel/mergeable.ts";
import type { Row } from "../readers/row.ts";
import type { Finding, Measurement, NotRun, RuleCount } from "../report/types.ts";
import type { Category, FieldCheck, Spec } from "../spec/types.ts";
import { textOf } from "../values/text.ts";
import { shortened } from "../values/wording.ts";
import type { RunState } from "./state.ts";

export type RuleInfo = Omit<RuleCount, "severity" | "count" | "records" | "universe" | "spreadsheet" | "otherSet">;

/** The check of a field, or the slot of an edit, that asked for a tally. */
export type TallyOrigin = { field: string; check: FieldCheck | "short" } | { edit: number; slot: number };

interface LogShare {
  tallies: (Pick<Tally, "count" | "records" | "spreadsheet" | "otherSet" | "findings"> & { key: string })[];
  notRun: NotRun[];
}

export const ruleKey = (rule: RuleInfo): string =>
  [rule.rule, rule.category, rule.onlyWhenShort && rule.field].join("\n");

/** The running counts of one rule. */
export class Tally {
  count = 0;
  records = 0;
  spreadsheet = 0;
  otherSet = 0;
  lastRecord = 0;
  universe: (() => number) | undefined;
  readonly findings: Finding[] = [];
  /** How many more findings to list. */
  room: number;
  readonly spoilsRecord: boolean;
  readonly weight: number;

  constructor(
    readonly info: RuleInfo,
    readonly category: Category,
    readonly cap: number,
  ) {
    this.room = cap;
    this.spoilsRecord = !info.onlyWhenShort && category.severity === "error";
    this.weight = info.onlyWhenShort ? 0 : (category.weight ?? 0);
  }
}

/** Where a field is and what it holds, for a finding. */
export function placeOf(row: Row, index: number): Partial<Finding> {
  const field = row.type.fields[index]!;
  const value = shortened(
    textOf(row.bytes, row.starts[index]!, Math.min(row.ends[index]!, row.starts[index]! + 999)),
    200,
  );
  const named = { field: field.id, fieldName: field.name, value: field.hideValue ? undefined : value };
  if (row.line === 0) return named;
  const whole = field.of === undefined ? index : row.type.fields.findIndex(({ id }) => id === field.of);
  const { at, width } = row.type.fields[whole]!;
  // A part of a fixed-width field has a first byte of its own.
  const offset = whole !== index && width !== undefined && !field.split && !row.columns ? field.at - 1 : 0;
  const column = row.columns ? row.columns[whole] || undefined : at + offset;
  return { line: row.lines?.[whole] || row.line, column, ...named };
}

/** Counts every finding and keeps the first of each rule. */
export class FindingLog implements Mergeable<LogShare> {
  readonly origins: TallyOrigin[] = [];
  private readonly unkeyed: Finding[] = [];
  private readonly tallies = new Map<string, Tally>();
  private readonly skipped = new Map<string, NotRun>();
  recordKey: () => string | undefined = () => undefined;
  /** The weight of this record's findings towards rejecting it. */
  weight = 0;

  constructor(
    private readonly spec: Spec,
    private readonly state: RunState,
    private readonly capOf: (rule: RuleInfo) => number,
  ) {}

  category(name: string): Category {
    if (!Object.hasOwn(this.spec.pass.categories, name)) throw new Error(`there is no category called ${name}`);
    return this.spec.pass.categories[name]!;
  }

  /** Checks that share a guide's code share its tally. */
  tally(info: RuleInfo, origin?: TallyOrigin): Tally {
    if (origin && this.state.isHelper) this.origins.push(origin);
    let tally = this.tallies.get(ruleKey(info));
    if (!tally) {
      tally = new Tally(info, this.category(info.category), this.capOf(info));
      this.tallies.set(ruleKey(info), tally);
    } else if (tally.info.title !== info.title && !tally.info.title.endsWith(AND_OTHERS)) {
      const shared = tally.info;
      shared.title += AND_OTHERS;
      for (const key of ["field", "allowed", "fix"] as const) if (shared[key] !== info[key]) shared[key] = undefined;
    }
    return tally;
  }

  /** Counts one finding, and tells whether its details are wanted. */
  count(tally: Tally): boolean {
    const { state } = this;
    if (state.inRecord) {
      if (tally.lastRecord !== state.records) tally.records++;
      tally.lastRecord = state.records;
      if (tally.spoilsRecord) state.recordErrors++;
      this.weight += tally.weight;
    }
    tally.count++;
    if (tally.room <= 0) return false;
    tally.room--;
    return true;
  }

  /** A helper's blocks come in the file's order, so a rule that has filled its list there needs no more from it. */
  take(): LogShare {
    const tallies = this.all.map((tally) => {
      const { count, records, spreadsheet, otherSet } = tally;
      tally.count = tally.records = tally.spreadsheet = tally.otherSet = 0;
      return { key: ruleKey(tally.info), count, records, spreadsheet, otherSet, findings: tally.findings.splice(0) };
    });
    return { tallies, notRun: this.notRunList };
  }

  add({ tallies, notRun }: LogShare, lineBefore: number): void {
    for (const { rule, reason } of notRun) this.notRun(rule, reason);
    for (const share of tallies) {
      const tally = this.tallies.get(share.key)!;
      tally.count += share.count;
      tally.records += share.records;
      tally.spreadsheet += share.spreadsheet;
      tally.otherSet += share.otherSet;
      for (const finding of share.findings.slice(0, tally.room)) {
        tally.findings.push({ ...finding, line: finding.line! + lineBefore });
        tally.room--;
      }
    }
  }

  list(tally: Tally, message: string, place: Partial<Measurement["findings"][number]>): void {
    const finding = { severity: tally.category.severity, rule: tally.info.rule, ...place, message };
    tally.findings.push(finding);
    if (this.state.inRecord) this.unkeyed.push(finding);
  }

  /** Gives the record's findings its key, which can be read only once all of its fields have been checked. */
  leaveRecord(): void {
    if (this.unkeyed.length === 0) return;
    const recordKey = this.recordKey();
    for (const finding of this.unkeyed.splice(0)) finding.recordKey = recordKey;
  }

  notRun(rule: string, reason: string): void {
    this.skipped.set(`${rule}\n${reason}`, { rule, reason });
  }

  get notRunList(): NotRun[] {
    return [...this.skipped.values()];
  }

  /** The findings listed since the last call. */
  takeFindings(): Measurement["findings"] {
    return this.all.flatMap(({ findings, info: { onlyWhenShort } }) =>
      findings.splice(0).map((finding) => (onlyWhenShort ? { ...finding, onlyWhenShort } : finding)),
    );
  }

  private get all(): Tally[] {
    return [...this.tallies.values()].filter(({ count }) => count > 0);
  }

  counts(): RuleCount[] {
    return this.all.map(({ info, category, count, records, universe, spreadsheet, otherSet }) => ({
      ...info,
      severity: category.severity,
      count,
      records,
      universe: universe?.() ?? this.state.records,
      spreadsheet: spreadsheet || undefined,
      otherSet: otherSet || undefined,
    }));
  }
}

const AND_OTHERS = ", and the like";

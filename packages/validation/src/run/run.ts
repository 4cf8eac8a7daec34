import { CodeBook } from "../codes/code-book.ts";
import { CompiledEdit } from "../edits/compiled-edit.ts";
import { expectType } from "../expression/arguments.ts";
import { compile, compileValue } from "../expression/compile.ts";
import { writtenText } from "../expression/field-access.ts";
import { plainText } from "../expression/template.ts";
import type { Cursor } from "../expression/types.ts";
import { refOf } from "../expression/types.ts";
import { FieldReporter } from "../fields/field-reporter.ts";
import { RowChecks } from "../fields/row-checks.ts";
import { Thresholds } from "../fields/thresholds.ts";
import { declaredBy } from "../names/declared.ts";
import { nameRow, wrongNameMessage } from "../names/file-name.ts";
import type { Counter } from "../parallel/mergeable.ts";
import type { BlockResult } from "../parallel/types.ts";
import { ProgramKeeper } from "../program/program-keeper.ts";
import type { Fault, Row, RowSink } from "../readers/row.ts";
import type { Measurement } from "../report/types.ts";
import { findField } from "../spec/field-index.ts";
import { within } from "../spec/spec-error.ts";
import type { Spec } from "../spec/types.ts";
import { listed, shortened } from "../values/wording.ts";
import { FaultLog } from "./fault-log.ts";
import { FindingLog, type RuleInfo } from "./finding-log.ts";
import { Guards } from "./guard.ts";
import type { RunOptions } from "./options.ts";
import { Rejections } from "./rejections.ts";
import { type RunContext, runScope } from "./scope.ts";
import { RunState } from "./state.ts";
import { Totals } from "./totals.ts";

export const DEFAULT_FINDING_CAP = 100;
const MOST_CONTROL_ROWS = 10_000;

interface RunRole {
  /** The most findings to list for a rule, where that is not the same for all. */
  capOf?: (rule: RuleInfo) => number;
  isHelper?: boolean;
}

/** One validation of one file. Building it compiles the spec, so a mistake in the spec throws here. */
export class Run implements RowSink {
  readonly context: RunContext;
  private readonly faults: FaultLog;
  private readonly reporter: FieldReporter;
  private readonly checks: RowChecks[];
  private readonly thresholds: Thresholds;
  private readonly rejections: Rejections;
  private readonly recordEdits: CompiledEdit[] = [];
  private readonly groupEdits: CompiledEdit[];
  /** The first row of a record, whose fields guard its edits. */
  private readonly leading: Cursor;
  private readonly guards: Guards;
  private readonly fileEdits: CompiledEdit[] = [];
  private readonly namedTotals: { name: string; value: () => number }[];
  private readonly spoiled: { row: Row; index: number }[] = [];
  private readonly spoil = (row: Row, index: number): void => {
    const program = this.programs?.running;
    if (program === undefined) this.spoiled.push({ row, index });
    else if (row === program.row) program.spoil(index);
  };
  /** Only where each record is one row. */
  private readonly programs: ProgramKeeper | undefined;
  private readonly recordsInError: Counter;
  /** How often the reader has had anything to tell but a record. */
  interruptions = 0;

  constructor(spec: Spec, options: RunOptions, { capOf, isHelper }: RunRole = {}) {
    const state = new RunState(spec, isHelper);
    state.needsOrder = spec.pass.reject !== undefined;
    this.recordsInError = state.counter();
    const log = new FindingLog(spec, state, capOf ?? (() => options.findingCap ?? DEFAULT_FINDING_CAP));
    const parts = { spec, options, state, log, codes: new CodeBook(spec, options.codeSets), totals: new Totals(state) };
    const context = { ...parts, scope: runScope(parts) };
    this.context = context;
    this.faults = new FaultLog(spec, log);
    this.reporter = new FieldReporter(context);
    this.checks = spec.rows.map((type) => new RowChecks(type, context, this.reporter));
    this.thresholds = state.merging(new Thresholds(context, this.reporter));
    state.merging(log);
    state.merging(parts.codes);
    this.rejections = new Rejections(spec.pass.reject?.weight);
    this.compileEdits();
    this.leading = state.current[spec.rows.findIndex(({ role }) => role === "record")]!;
    this.guards = new Guards(
      this.recordEdits.map(({ guard }) => guard),
      this.leading,
    );
    this.groupEdits = this.recordEdits.filter(({ memory }) => memory);
    const [type, ...others] = spec.rows.filter(({ role }) => role === "record");
    if (type && !type.repeats && others.length === 0) {
      const { leading: cursor, recordEdits: edits, reporter, thresholds, spoil } = this;
      const checks = this.checks[spec.rows.indexOf(type)]!;
      const { totals, codes } = parts;
      this.programs = new ProgramKeeper({ cursor, checks, edits, totals, reporter, thresholds, codes, spoil });
    }
    this.namedTotals = Object.entries(spec.totals).map(([name, source]) => ({
      name,
      value: within({ key: "totals" }, () => expectType(compile(source, context.scope.apart()), "number", name).run),
    }));
    if (spec.recordKey !== undefined) {
      const key = within({ key: "recordKey" }, () => compileValue(spec.recordKey!, context.scope.apart()));
      const text = refOf(key) ? writtenText(refOf(key)!) : key;
      log.recordKey = () => shortened(plainText(text) ?? "", 80) || undefined;
    }
    if (options.checkName) this.checkName();
  }

  private compileEdits(): void {
    const { spec, log } = this.context;
    for (const edit of spec.edits) {
      if (edit.needs !== undefined) {
        log.notRun(edit.id, `needs ${edit.needs}`);
        continue;
      }
      const compiled = within({ edit: edit.id }, () => new CompiledEdit(edit, this.context, this.spoil));
      const { needs, record } = compiled.uses;
      if (needs.size > 0) log.notRun(edit.id, `needs ${listed([...needs], "and")}`);
      else (record ? this.recordEdits : this.fileEdits).push(compiled);
    }
  }

  private checkName(): void {
    const { spec, options } = this.context;
    if (spec.fileName === undefined || options.fileName === undefined) return;
    const row = nameRow(spec, options.fileName);
    if (row) this.control(row);
    else this.fault({ rule: "file.name", message: wrongNameMessage(spec) });
  }

  control(row: Row): void {
    const { state } = this.context;
    this.interruptions++;
    if (row.damaged) return;
    this.programs?.discard();
    const checks = this.checks[row.typeIndex]!;
    checks.checkValues(row);
    const kept = state.rows[row.typeIndex]!;
    if (kept.length < MOST_CONTROL_ROWS) kept.push(row);
    // Records read the latest control row of a type, such as their own X12 group's header.
    state.focus(row);
    checks.checkCodes(row);
    checks.checkPresence(row, () => undefined);
  }

  record(rows: readonly Row[]): void {
    const { state, log } = this.context;
    state.enterRecord(rows);
    log.weight = 0;
    let damaged = false;
    for (const row of rows) {
      damaged ||= row.damaged;
      state.doubtful ||= row.damaged || row.unread !== undefined;
    }
    if (!damaged) this.checkRecord(rows);
    if (damaged || state.recordErrors > 0) this.recordsInError.value++;
    this.rejections.add(state.records, log.weight);
    log.leaveRecord();
    state.inRecord = false;
  }

  private checkRecord(rows: readonly Row[]): void {
    const { totals } = this.context;
    const { checks, recordEdits, spoiled } = this;
    for (const row of rows) checks[row.typeIndex]!.checkValues(row);
    if (this.programs?.check(rows[0]!)) {
      checks[rows[0]!.typeIndex]!.noteKnown(rows[0]!);
      return;
    }
    this.eachRow(rows, this.checkCodes);
    this.eachRow(rows, this.checkPresence);
    const { selected } = this.guards;
    for (let at = 0, count = this.guards.select(this.leading.row); at < count; at++) recordEdits[selected[at]!]!.run();
    for (const edit of this.groupEdits) edit.memory!.leaveRecord();
    totals.addRecord();
    this.reporter.addRecord();
    this.thresholds.enterRecord();
    this.eachRow(rows, this.countRow);
    if (spoiled.length > 0) spoiled.length = 0;
  }

  private readonly checkCodes = (row: Row): void => this.checks[row.typeIndex]!.checkCodes(row);
  private readonly checkPresence = (row: Row): void => this.checks[row.typeIndex]!.checkPresence(row, this.spoil);
  private readonly countRow = (row: Row): void => this.thresholds.addRow(row, this.spoiled);

  /** Runs `work` with each row in focus in turn. */
  private eachRow(rows: readonly Row[], work: (row: Row) => void): void {
    const { state } = this.context;
    for (const row of rows) {
      state.focus(row);
      work(row);
      if (row.type.repeats) state.rewind(row.typeIndex);
    }
    state.stamp++;
  }

  fault(fault: Fault): void {
    this.interruptions++;
    this.faults.add(fault);
  }

  incomplete(): void {
    this.context.state.incomplete = true;
  }

  misfits(row: Row): number[] {
    return this.checks[row.typeIndex]!.misfits(row);
  }

  /** On a helper: what the records since the last call have added. */
  takeBlock(): Pick<BlockResult, "origins" | "shares"> {
    const { log, state } = this.context;
    this.programs?.settle();
    return { origins: log.origins.splice(0), shares: state.mergeables.map((part) => part.take()) };
  }

  /** Adds a helper's block as if it had been read here. False if it must be read here after all. */
  addBlock({ records, origins, shares }: BlockResult, lineBefore: number): boolean {
    const { spec, state } = this.context;
    if (!state.mergeables.every((part, at) => part.admit?.(shares[at], lineBefore) ?? true)) return false;
    for (const origin of origins) {
      if ("field" in origin) this.reporter.wording(findField(spec, origin.field)!.field, origin.check);
      else this.recordEdits.find(({ edit }) => edit === spec.edits[origin.edit])!.tallyAt(origin.slot);
    }
    for (const [at, part] of state.mergeables.entries()) part.add?.(shares[at], lineBefore);
    state.records += records;
    return true;
  }

  finish(): Measurement {
    const { spec, options, state, log, codes } = this.context;
    this.programs?.discard();
    state.stamp++;
    this.faults.finish();
    const parts = this.thresholds.counts();
    if (state.incomplete && parts[0]!.fields.length > 0) log.notRun("thresholds", "needs the whole file");
    if (!state.incomplete) for (const checks of this.checks) checks.finish();
    for (const edit of this.fileEdits) edit.run();
    for (const edit of this.recordEdits) edit.finish(this.rejections);
    const { rejected, rejectedInARow } = this.rejections.counts(state.records);
    // A waiting finding can reject a record that had no error when it was read.
    const recordsInError = Math.max(this.recordsInError.value, rejected);
    return {
      bytes: state.bytes,
      counts: {
        variant: spec.variant,
        records: state.records,
        recordsInError,
        rejected,
        rejectedInARow,
        rules: log.counts(),
        parts: state.incomplete ? [] : parts,
      },
      findings: log.takeFindings(),
      findingCap: options.findingCap ?? DEFAULT_FINDING_CAP,
      notRun: log.notRunList,
      codeSets: codes.used(),
      declared: declaredBy(
        spec,
        state.current.map(({ row }) => row).filter(({ type }) => type.role !== "record"),
      ),
      totals: this.namedTotals
        .map(({ name, value }) => ({ name, value: value() }))
        .filter(({ value }) => Number.isFinite(value)),
    };
  }
}

import type { CodeBook } from "../codes/code-book.ts";
import type { CompiledEdit } from "../edits/compiled-edit.ts";
import type { Cursor } from "../expression/types.ts";
import type { FieldReporter } from "../fields/field-reporter.ts";
import type { RowChecks } from "../fields/row-checks.ts";
import type { Spoil, Thresholds } from "../fields/thresholds.ts";
import { INVALID, type Row } from "../readers/row.ts";
import type { Totals } from "../run/totals.ts";
import { writeEdit, writeTotal } from "./edit-steps.ts";
import { writeCodes, writePresence } from "./field-steps.ts";
import { type Code, either, I32, i32, int } from "./instructions.ts";
import { NoRoom, ProgramWriter } from "./program-writer.ts";
import { writeThresholds } from "./threshold-steps.ts";
import { Values } from "./values.ts";

/** The compiler is slow on one long function. */
const STEPS_IN_A_FUNCTION = 24;

/** The parts of a run that work on each record. */
export interface RecordWork {
  cursor: Cursor;
  checks: RowChecks;
  edits: CompiledEdit[];
  totals: Totals;
  reporter: FieldReporter;
  thresholds: Thresholds;
  codes: CodeBook;
  spoil: Spoil;
}

/**
 * All that a run does with a record of one row, written as WebAssembly for this spec and this file's control rows.
 * It makes no finding itself: it calls the engine wherever something fails, or is beyond it.
 */
export class RecordProgram {
  readonly run: () => void;
  private readonly settlers: (() => void)[];
  /** A flag, then the row's states with its spoiled values as invalid. */
  private readonly counted: Uint8Array;
  private readonly spoiled: number[] = [];

  private constructor(
    readonly row: Row,
    work: RecordWork,
  ) {
    const { checks, edits, totals, reporter, thresholds, codes } = work;
    const writer = new ProgramWriter(row.addresses!.kernel, row, work.cursor);
    const { module } = writer;
    const values = new Values(writer, (set, day) => codes.open(set).lastChange(day));
    this.settlers = writer.settlers;
    this.counted = writer.allocate(Uint8Array, row.states.length + 1);
    const apart = (write: () => Code): Code => module.define({}, write)();
    const inGroups = <T>(steps: T[], write: (step: T) => Code): Code =>
      Array.from({ length: Math.ceil(steps.length / STEPS_IN_A_FUNCTION) }, (_, group) =>
        apart(() => steps.slice(group * STEPS_IN_A_FUNCTION, (group + 1) * STEPS_IN_A_FUNCTION).map(write)),
      );
    const universes = [...reporter.universes.values()].map(({ test, size }) => ({
      run: () => undefined,
      count: { tests: [test], into: size },
    }));
    const flag = this.counted.byteOffset;
    const spoiledStates = [writer.callBack(() => this.markSpoiled()), int(flag + 1)];
    const statesAt = either(i32.loadByte(flag), spoiledStates, int(row.addresses!.states), I32);
    const steps = [
      writer.forget,
      apart(() => writeCodes(values, checks)),
      apart(() => writePresence(values, checks, work.spoil)),
      inGroups(edits, (edit) => writeEdit(values, edit)),
      edits.map(({ memory }) => (memory?.looksBack ? writer.callBack(() => memory.leaveRecord()) : [])),
      inGroups([...totals.steps, ...universes], (step) => writeTotal(values, step)),
      apart(() => writeThresholds(values, thresholds, statesAt)),
    ];
    module.define({}, () => steps);
    this.run = module.start(writer.kernel.memory);
  }

  /** Undefined if the kernel's memory is too small for this spec. */
  static create(row: Row, work: RecordWork): RecordProgram | undefined {
    try {
      return new RecordProgram(row, work);
    } catch (error) {
      if (error instanceof NoRoom) return undefined;
      throw error;
    }
  }

  spoil(index: number): void {
    this.counted[0] = 1;
    this.spoiled.push(index);
  }

  private markSpoiled(): void {
    this.counted[0] = 0;
    this.counted.set(this.row.states, 1);
    for (const index of this.spoiled) this.counted[index + 1] = INVALID;
    this.spoiled.length = 0;
  }

  /** Adds what it has counted to the run. */
  settle(): void {
    for (const settle of this.settlers) settle();
  }
}

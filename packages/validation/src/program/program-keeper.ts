import type { Row } from "../readers/row.ts";
import { RecordProgram, type RecordWork } from "./record-program.ts";

/** A short file is done before writing a program would pay. */
const RECORDS_BEFORE_A_PROGRAM = 50;

/** Decides when a run has a record program. */
export class ProgramKeeper {
  /** The program, while it is checking a record. */
  running: RecordProgram | undefined;
  private program: RecordProgram | undefined;
  private patience = RECORDS_BEFORE_A_PROGRAM;
  private waited = 0;

  constructor(private readonly work: RecordWork) {}

  /** False if the engine must check the record itself. Its fields have had their own checks. */
  check(row: Row): boolean {
    if (row.addresses === undefined || row.odd || row.unread !== undefined) return false;
    if (row.bytes !== row.addresses.kernel.loaded) return false;
    if (this.program === undefined && ++this.waited === this.patience)
      this.program = RecordProgram.create(row, this.work);
    const { program } = this;
    if (program?.row !== row) return false;
    this.running = program;
    program.run();
    this.running = undefined;
    return true;
  }

  settle(): void {
    this.program?.settle();
  }

  /** A program holds the values of the control rows before it. The wait for the next grows, in case they keep coming. */
  discard(): void {
    if (this.program === undefined) return;
    this.program.settle();
    this.program = undefined;
    this.waited = 0;
    this.patience *= 8;
  }
}

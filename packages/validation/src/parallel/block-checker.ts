import type { CodeSets } from "../codes/types.ts";
import { LineReader } from "../readers/line-reader.ts";
import { Run } from "../run/run.ts";
import type { BlockResult, HelperSetup } from "./types.ts";

/** Checks blocks of whole lines away from the main thread, on the guess that they hold nothing but sound record rows. */
export class BlockChecker {
  private started: { run: Run; reader: LineReader } | undefined;

  constructor(
    private readonly setup: HelperSetup,
    private readonly codeSets: CodeSets | undefined,
  ) {
    this.started = this.start();
  }

  private start(): { run: Run; reader: LineReader } {
    const { spec, format, splitting, options, prelude } = this.setup;
    const run = new Run(spec, { ...options, codeSets: this.codeSets }, { isHelper: true });
    const reader = new LineReader(spec, format, splitting, run, !options.noWebAssembly, options.limits?.lineBytes);
    reader.push(prelude);
    run.takeBlock();
    return { run, reader };
  }

  /** Undefined if the guess was wrong, so that the block must be read in order. */
  check(block: Uint8Array): BlockResult | undefined {
    this.started ??= this.start();
    const { run, reader } = this.started;
    const { position } = reader;
    const { records } = run.context.state;
    const { interruptions } = run;
    reader.lines = 0;
    reader.push(block);
    const read = run.context.state.records - records;
    if (run.interruptions === interruptions && reader.position === position && reader.lines === read) {
      return { position, records: read, ...run.takeBlock() };
    }
    this.started = undefined;
    return undefined;
  }
}

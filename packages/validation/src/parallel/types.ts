import type { Splitting } from "../readers/line-splitter.ts";
import type { TallyOrigin } from "../run/finding-log.ts";
import type { RunOptions } from "../run/options.ts";
import type { Format, Spec } from "../spec/types.ts";

/** All that a helper needs to check blocks of one file. It can be posted to another thread. */
export interface HelperSetup {
  spec: Spec;
  format: Format;
  splitting: Splitting;
  options: Omit<RunOptions, "codeSets" | "helpers" | "release">;
  /** The file's first whole lines, which hold its headers. */
  prelude: Uint8Array;
}

/** What one block of plain record rows adds to a run. */
export interface BlockResult {
  /** Where in the file's grammar the helper took the block to be. */
  position: string;
  records: number;
  /** The rules that the helper met for the first time, in order. */
  origins: TallyOrigin[];
  shares: unknown[];
}

/** Another thread, on which a `BlockChecker` runs with the same code sets. */
export interface Helper {
  /** Whether it has started and has room for another block. */
  readonly isFree: boolean;
  /** The block stays as it is until the answer has come. */
  check(block: Uint8Array): Promise<BlockResult | undefined>;
}

export interface HelperPool {
  helpers: Helper[];
  /** Lets the helpers' answers arrive. */
  listen(): Promise<void>;
  close(): Promise<void>;
}

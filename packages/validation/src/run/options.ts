import type { CodeSets } from "../codes/types.ts";
import type { HelperPool, HelperSetup } from "../parallel/types.ts";
import type { Exception, Period } from "../report/types.ts";

/** A file's bytes. The engine may keep a chunk, so its memory must not be reused before `release`. */
export type ByteSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export type Attributes = Record<string, string | number | boolean | string[]>;

/** Bounds on what a reader holds at once, in bytes. */
export interface ReadLimits {
  /** A line of a delimited or fixed-width file: 1 MiB unless given. */
  lineBytes?: number;
  /** An X12 segment: 16 KiB unless given, and under 64 KiB. */
  segmentBytes?: number;
}

/** What is known about an upload. An edit that needs something left out is listed as not run. */
export interface RunOptions {
  /** The day of receipt, YYYY-MM-DD. */
  today: string;
  period?: Period;
  submitter?: string;
  /** The submitter's answers to the collection's registration questions. */
  attributes?: Attributes;
  /** The data file's name, without folder or package extensions. */
  fileName?: string;
  checkName?: boolean;
  /** Insist on one of the spec's variants. Otherwise the file's first bytes decide. */
  variant?: string;
  codeSets?: CodeSets;
  exceptions?: Exception[];
  /** The most findings to list for one rule: 100 unless given. Counts are always exact. */
  findingCap?: number;
  limits?: ReadLimits;
  /** Starts other threads to share the work, where the spec and the file allow it. The report is the same. */
  helpers?: (setup: HelperSetup) => HelperPool;
  /** Is given chunks of up to 1 MB of which the engine keeps nothing, so that their memory can be used again. */
  release?: (chunk: Uint8Array) => void;
  /** Leaves out the WebAssembly that speeds up large files. The report is the same. */
  noWebAssembly?: boolean;
}

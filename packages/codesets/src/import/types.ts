import type { CodeEntry } from "../table/build-table.ts";

export interface SourceFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  set?: string;
  /** YYYY-MM-DD. These, and `version`, override what the file's name and content say. */
  from?: string;
  to?: string;
  version?: string;
  /** Told, in words for the user, what was skipped, replaced or assumed. */
  onNote?: (note: string) => void;
}

/** One text file, out of any archive. */
export interface TextFile {
  name: string;
  /** Where to look for a year or version: its own name, then its folder and the archives around it. */
  clues: string[];
  lines: string[];
}

/** An edition's name and the days that it judges. */
export interface Release {
  version?: string;
  from?: string;
  to?: string;
}

export interface ReadList {
  set: string;
  entries: CodeEntry[];
}

export interface ReadContext {
  /** The set that the user named. */
  set: string | undefined;
  note(text: string): void;
}

export interface Format {
  recognises(file: TextFile, set: string | undefined): boolean;
  read(file: TextFile, context: ReadContext): ReadList[];
  /** Undefined when neither name nor content says which release the file is. */
  release(file: TextFile): Release | undefined;
  /** The last day of an edition for which the user gave only the first. */
  lastDay?(from: string): string;
}

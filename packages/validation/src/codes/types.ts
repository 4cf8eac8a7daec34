/** One edition of a code set. */
export interface CodeList {
  version: string;
  /** The first and last day in force, YYYY-MM-DD. An absent end is open. */
  from?: string;
  to?: string;
  /** Whether `bytes[start..end)` is a code on `day` (days since 1970-01-01). Codes are ASCII and have no point. */
  has(bytes: Uint8Array, start: number, end: number, day: number): boolean;
  /** The latest day, up to this one, on which a code came or went, or -Infinity. It lets the engine reuse answers. */
  lastChange?(day: number): number;
}

export interface CodeSets {
  /** The loaded editions of a set. Where several cover a day, the engine takes the one that starts last. */
  editions(set: string): CodeList[];
}

/** What the engine knows of a code set when no list of it is loaded. */
export interface CodeSetKind {
  label: string;
  /** A regular expression for the whole code, without any point. */
  pattern: string;
  /** The pattern in words. */
  shape: string;
  /** Codes for sample files. */
  samples: string[];
  /** How many leading characters are looked up, where the rest is a free suffix. */
  keyLength?: number;
  checkDigit?: "npi";
}

import type { Effect, Severity } from "../spec/types.ts";

/** Both ends are inclusive and written YYYY-MM-DD. */
export interface Period {
  from: string;
  to: string;
}

/** One failure of one edit. `value`, `recordKey` and `message` can hold patient data. */
export interface Finding {
  severity: Severity;
  rule: string;
  line?: number;
  column?: number;
  field?: string;
  fieldName?: string;
  value?: string;
  /** The submitter's own key for the record, such as its claim number. */
  recordKey?: string;
  /** What is wrong, then what to do. */
  message: string;
  /** Found against other files, so reading this one again would not find it. */
  history?: boolean;
}

/** The exact counts of one rule in one run. Holds no patient data. */
export interface RuleCount {
  rule: string;
  title: string;
  severity: Severity;
  category: string;
  field?: string;
  /** What the field may hold, in words. */
  allowed?: string;
  fix?: string;
  /** The entry of the spec's public guide that explains the rule: `field-ID`, `edit-ID` or `format`. */
  entry: string;
  count: number;
  /** Records with at least one finding of this rule. */
  records: number;
  /** Records that the rule applies to. */
  universe: number;
  /** Empty values of a field with a threshold. They are findings only while the field is short of it. */
  onlyWhenShort?: boolean;
  /** Findings whose value looks rewritten by a spreadsheet. */
  spreadsheet?: number;
  /** Findings whose code has the form of another code set than the one that its record names. */
  otherSet?: number;
  /** Found against other files. */
  history?: boolean;
}

export interface FieldCount {
  field: string;
  applicable: number;
  valid: number;
}

export interface NotRun {
  rule: string;
  reason: string;
}

/** What the file says about itself, in its name or its header. */
export interface Declared {
  submitter?: string;
  period?: Period;
  test?: boolean;
  part?: number;
  parts?: number;
  version?: number;
}

/** All that a verdict depends on. Holds no patient data, so it may be stored in the clear and judged again. */
export interface Counts {
  /** The variant of the spec that the file was read by. */
  variant?: string;
  records: number;
  recordsInError: number;
  /** Records rejected by the weights of their findings, and the longest run of them. */
  rejected: number;
  rejectedInARow: number;
  rules: RuleCount[];
  /** One entry for each month where months are judged alone; otherwise one without a month. None if part of the file is lost. */
  parts: { month?: string; records: number; fields: FieldCount[] }[];
}

/** The result of reading a file once. */
export interface Measurement {
  bytes: number;
  counts: Counts;
  /** `chooser` is the field that names a code set, where the value has the form of another. */
  findings: (Finding & Pick<RuleCount, "onlyWhenShort"> & { chooser?: string })[];
  findingCap: number;
  notRun: NotRun[];
  codeSets: { set: string; version: string }[];
  declared: Declared;
  /** The spec's named totals, such as deaths by residence. */
  totals: { name: string; value: number }[];
}

/** A value that a field may hold besides its own codes. It changes the counts, so it acts when the file is read. */
export interface ExtraCode {
  field: string;
  code: string;
}

/** An approved change for one submitter: a lower threshold, an edit that cannot fail the file, or an extra code. */
export type Exception = { field: string; threshold: number } | { rule: string } | ExtraCode;

export interface FieldResult extends FieldCount {
  name: string;
  /** In per cent, after any exception. */
  threshold: number;
  /** The guide's threshold, when an exception replaces it. */
  standard?: number;
  /** Points by which the field may fall short and still pass. */
  margin?: number;
  met: boolean;
  /** Whether this field fails the file. A field that is only measured can be unmet and not fail it. */
  fails: boolean;
  /** The condition that makes a record applicable, in words where the spec gives them. */
  condition?: string;
  /** The months that fall short, where months are judged alone. */
  shortMonths?: string[];
}

export interface RuleResult extends RuleCount {
  effect: Effect;
  fails: boolean;
  excepted?: boolean;
}

/** One thing to fix. Holds no patient data. */
export interface Fix {
  text: string;
  fails: boolean;
  rule?: string;
  field?: string;
}

/** Holds no patient data. */
export interface Verdict {
  outcome: "passed" | "failed";
  /** Whether a warning asks staff to look before the batch is accepted. */
  held: boolean;
  summary: string;
  /** Weightiest first. */
  toFix: Fix[];
  fields: FieldResult[];
  /** Rules with findings, weightiest first. */
  rules: RuleResult[];
  errors: number;
  warnings: number;
  months?: { month: string; records: number; outcome: "passed" | "failed" }[];
}

export interface Report extends Verdict {
  /** `collection/file-type@version`. */
  spec: string;
  title: string;
  variant?: string;
  /** Why the spec's layout is not certain, if it is not. */
  provisional?: string;
  records: number;
  /** The plural of what the guide counts, such as "claim lines". */
  recordNoun: string;
  recordsInError: number;
  findings: Finding[];
  /** The most findings listed for one rule, and whether any are not listed, for that or because they share a cause. */
  findingCap: number;
  capped: boolean;
  notRun: NotRun[];
  /** The codes that exceptions admitted, if any. */
  extraCodes?: ExtraCode[];
  codeSets: Measurement["codeSets"];
  declared: Declared;
  totals: Measurement["totals"];
}

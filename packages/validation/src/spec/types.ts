import type { CodeSetKind } from "../codes/types.ts";
import type { Collection } from "./collection-schema.ts";
import type { History, Release, Versioning } from "./history-schema.ts";
import type { Format, Sample } from "./spec-schema.ts";

export type { Format, History, Release, Sample, Versioning };

// A spec after its includes, named types, repeats and shared edits are written out. It is plain JSON.

export type Severity = "error" | "warning";

/** What the findings of a category do to the verdict. */
export type Effect = "fail" | "threshold" | "allowance" | "reject" | "hold" | "report";

export interface Category {
  effect: Effect;
  severity: Severity;
  label?: string;
  margin?: number;
  percent?: number;
  weight?: number;
}

export interface PassRule {
  /** The rule in words. */
  summary: string;
  fromGuide: boolean;
  /** Set where the agency has put a rule of its own in place of the shipped one. */
  setByAgency?: boolean;
  /** The categories of fields without a threshold, and of edits, that name none. Absent, they are `fatal`. */
  fields?: string;
  edits?: string;
  categories: Record<string, Category>;
  /** A date of the record. Each month's thresholds are then judged alone. */
  byMonthOf?: string;
  /** A record is rejected at this weight; the file fails at this share or run of rejected records. */
  reject?: { weight: number; percent?: number; inARow?: number };
}

export type FieldType = "text" | "digits" | "integer" | "decimal" | "money" | "date" | "time" | "empty" | "unread";

export type FieldCheck =
  | "missing"
  | "forbidden"
  | "padding"
  | "characters"
  | "length"
  | "format"
  | "point"
  | "range"
  | "code"
  | "list"
  | "unknown"
  | "equals"
  | "threshold";

export interface RuleChoice {
  id?: string;
  category?: string;
  /** The records against which an allowance is measured. */
  among?: string;
  message?: string;
  /** A sentence on when the check applies, put before the generated fix. */
  why?: string;
}

export interface Code {
  code: string;
  label?: string;
  from?: string;
  to?: string;
}

export interface Field {
  id: string;
  /** The field's name in expressions, where its id is no identifier. */
  as?: string;
  name: string;
  note?: string;
  ruling?: string;
  /** The column, or in a fixed-width row the first byte. For a part of another field, counted within that field. */
  at: number;
  /** X12: where the element is. */
  path?: string;
  /** Set on a part of another field. */
  of?: string;
  split?: string;
  /** Findings of this part name the field that it is part of. */
  reportWhole?: boolean;
  /** The heading of its column, where that is not its id. */
  heading?: string;
  optionalColumn?: boolean;
  type: FieldType;
  /** Fixed-width: bytes taken. */
  width?: number;
  min?: number;
  max?: number;
  format?: string;
  scale?: number;
  precision?: number;
  point?: "required" | "optional" | "implied";
  sign?: "none" | "minus" | "leading" | "zoned";
  leadingZeros?: boolean;
  least?: string;
  most?: string;
  justify?: "left" | "right" | "any";
  fill?: "space" | "zero" | "any";
  pattern?: string;
  shape?: string;
  codes?: Code[];
  codeSets?: { set: string; when?: string }[];
  codeDate?: string;
  separator?: string;
  also?: string[];
  blank?: string[];
  unknown?: string[];
  required?: string;
  forbidden?: string;
  threshold?: number;
  when?: string;
  condition?: string;
  category: string;
  rules?: Partial<Record<FieldCheck | "invalid" | "all", RuleChoice>>;
  equals?: string;
  /** What an empty value stands for when it is compared with `equals`. */
  emptyAs?: string;
  means?: string;
  identifies?: boolean;
  hashed?: boolean;
  hideValue?: boolean;
  sample?: string[];
}

export interface RowType {
  key: string;
  name: string;
  /** A `record` row belongs to a counted record. An `unread` row may stand anywhere. */
  role: "record" | "control" | "name" | "unread";
  /** Whether one record, or for a control row the file, can hold several. */
  repeats: boolean;
  match: { at: number; is: string[] }[];
  /** Fixed-width: the lengths that the row may have. */
  length?: { least: number; most: number };
  /** Set on a row of column headings: the row type that it describes. */
  headingsOf?: string;
  /** X12: the loop or segment that gives one row. */
  path?: string;
  /** Set where the layout is not known, so that rows need only be as wide as their headings. */
  open?: boolean;
  /** Set where the headings are not known, so that fields are read by position whatever they are headed. */
  anyHeadings?: boolean;
  fields: Field[];
}

/** Slots of like fields. Each member lists one field id for each slot. */
export interface List {
  members: Record<string, string[]>;
}

export type ExampleValue = string | Record<string, string>[];

/** Changes to a sample file that make an edit fire. */
export interface Example {
  set: Record<string, ExampleValue>;
  /** Changes to the record before the last. */
  before?: Record<string, ExampleValue>;
  /** For an edit against history: changes to the last record of the other file, and how many periods earlier it is. */
  other?: Record<string, ExampleValue>;
  otherPeriod?: number;
  all?: boolean;
  records?: number;
  from?: string;
  today?: string;
  fileName?: string;
  /** Bytes that the file is taken to have. */
  fileSize?: number;
  attributes?: Record<string, string>;
  /** Code lists to load for the example, by set. */
  lists?: Record<string, string[]>;
}

export interface Edit {
  id: string;
  /** One id for each slot of `each`. */
  ids?: string[];
  title: string;
  category: string;
  field?: string;
  each?: string;
  /** Names that hold within this edit alone. */
  with?: Record<string, string>;
  among?: string;
  when?: string;
  /** A condition on the whole file. The findings wait for its end, and stand only if this holds. */
  whenFile?: string;
  require?: string;
  unique?: string[];
  per?: string[];
  same?: string[];
  some?: string;
  /** What the edit needs that one file cannot give. The engine lists such an edit as not run. */
  needs?: string;
  /** How the warehouse runs it. */
  history?: History;
  message: string;
  fix?: string;
  source?: string;
  ruling?: string;
  /** Set on an edit that was written as part of a field. It runs only on a present, valid value. */
  ofField?: boolean;
  /** With `ofField`: it runs on an empty value too. */
  onEmpty?: boolean;
  example?: Example;
}

export interface Spec {
  /** `collection/file-type`. */
  id: string;
  fileType: string;
  version: string;
  title: string;
  collection: Collection;
  effective: { from?: string; to?: string; by: "period" | "receipt" };
  provisional?: string;
  notes: string[];
  /** What the guide counts, singular and plural. */
  noun: [string, string];
  format: Format;
  /** The row grammar, with the record between angle brackets. */
  order: string;
  groupBy?: string;
  rows: RowType[];
  /** The file name, with `{FIELD}` for each field of the row whose role is `name`. */
  fileName?: string;
  lists: Record<string, List>;
  let: Record<string, string>;
  recordKey?: string;
  recordDate?: string;
  totals: Record<string, string>;
  codeSets: Record<string, CodeSetKind>;
  pass: PassRule;
  structure: Record<string, RuleChoice>;
  edits: Edit[];
  versioning?: Versioning;
  release?: Release;
  sample: Sample;
  /** A regular expression that the start of such a file matches, and that of the collection's other types does not. */
  recognise?: string;
  /** The collection's other file types, so that a wrong choice can be named. */
  siblings: { id: string; title: string; recognise?: string; width?: number }[];
  /** Set on a variant. */
  variant?: string;
  variants: { id: string; title: string; detect?: string; spec: Spec }[];
}

/** What a list of specs shows, without loading any. */
export type SpecSummary = Pick<Spec, "id" | "fileType" | "version" | "title" | "effective" | "provisional"> & {
  collection: string;
  format: Format["kind"];
  variants: string[];
};

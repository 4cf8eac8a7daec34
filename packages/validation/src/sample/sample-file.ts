import type { CodeSets } from "../codes/types.ts";
import { formatFileName } from "../names/file-name.ts";
import { toEbcdic } from "../readers/ebcdic.ts";
import { Grammar } from "../readers/grammar.ts";
import { variantOf } from "../readers/open-file.ts";
import type { RowText } from "../readers/row.ts";
import { createX12Writer } from "../readers/x12/writer.ts";
import type { Period } from "../report/types.ts";
import type { Attributes, RunOptions } from "../run/options.ts";
import { findField } from "../spec/field-index.ts";
import type { RowType, Spec } from "../spec/types.ts";
import { isoDate, parseIsoDate } from "../values/days.ts";
import { encodeText } from "../values/text.ts";
import { ControlTotals } from "./control-totals.ts";
import { brokenValue } from "./field-values.ts";
import { lineWriter } from "./line-writer.ts";
import { type MakerContext, rowMaker } from "./row-maker.ts";
import { RowValuesBuilder, type Values } from "./row-values.ts";
import { SampleState, sampleScope } from "./sample-scope.ts";

export interface SampleOptions {
  records: number;
  seed?: number;
  /** The share of records, from 0 to 1, in which one value is broken. */
  errorRate?: number;
  period?: Period;
  submitter?: string;
  today?: string;
  test?: boolean;
  attributes?: Attributes;
  variant?: string;
  codeSets?: CodeSets;
  /** Called after each record is written, with its number. */
  onRecord?: (record: number) => void;
  /** The only kind of record to write. */
  kind?: string;
  /** Values to lay over the control rows and the name, and over each record by its number from 1. */
  control?: Values;
  change?: (record: number) => Values | undefined;
}

export interface SampleFile {
  fileName: string;
  /** The facts of the upload that the file was made for. */
  options: RunOptions & { period: Period };
  /** Can be iterated more than once. */
  chunks: Iterable<Uint8Array>;
}

const CHUNK_SIZE = 1 << 20;
const DAYS_TO_SEND = 20;

type RecordMaker = () => RowText[];

/** The kinds in turn, each as often as its weight, spread out so that a short file has them all. */
function turnsOf(kinds: NonNullable<Spec["sample"]["records"]>): string[] {
  const turns = Object.entries(kinds).flatMap(([name, { weight = 1 }]) =>
    Array.from({ length: weight }, (_, turn) => ({ name, due: turn / weight })),
  );
  return turns.length > 0 ? turns.sort((a, b) => a.due - b.due).map(({ name }) => name) : [""];
}

/** Breakable fields leave out those that tell rows apart, since breaking one breaks the file's structure instead. */
export const isBreakable = (spec: Spec, type: RowType, index: number): boolean => {
  const { at, of, id } = type.fields[index]!;
  return id !== spec.groupBy && (of !== undefined || !type.match.some((mark) => mark.at === at));
};

function waysToBreak(spec: Spec, type: RowType): { index: number; value: string }[] {
  return type.fields.flatMap((field, index) => {
    const value = field.of || !isBreakable(spec, type, index) ? undefined : brokenValue(spec, field);
    return value === undefined ? [] : [{ index, value }];
  });
}

/** Whether a sample can have an error rate, which takes a value that the spec checks. */
export const canHaveErrors = (spec: Spec): boolean =>
  spec.rows.some((type) => type.role === "record" && waysToBreak(spec, type).length > 0);

class Sampler {
  readonly options: SampleFile["options"];
  readonly control: RowText[] = [];
  private readonly state = new SampleState();
  private readonly grammar: Grammar;
  private readonly contexts = new Map<string, MakerContext>();
  private readonly makers = new Map<string, RecordMaker>();
  private readonly turns: string[];
  private readonly brokenValues = new Map<RowType, { index: number; value: string }[]>();
  private current: RowText[] = [];

  constructor(
    private readonly spec: Spec,
    private readonly given: SampleOptions,
  ) {
    const { sample } = spec;
    const [from = "2024-01-01", to = "2024-03-31"] = sample.period?.split("..") ?? [];
    const { period = { from, to }, submitter = sample.submitter, codeSets } = given;
    const today = given.today ?? isoDate(parseIsoDate(period.to) + DAYS_TO_SEND);
    this.options = {
      period,
      today,
      submitter,
      attributes: { ...sample.attributes, ...given.attributes },
      codeSets,
      variant: spec.variant,
    };
    this.grammar = new Grammar(spec.order);
    if (given.kind !== undefined && !sample.records?.[given.kind])
      throw new Error(`the sample has no kind of record called ${given.kind}`);
    this.turns = given.kind === undefined ? turnsOf(sample.records ?? {}) : [given.kind];
    this.makeControlRows();
  }

  private context(kind: string): MakerContext {
    const { spec, options, state } = this;
    const { let: names, fill = [] } = spec.sample.records?.[kind] ?? {};
    const context = this.contexts.get(kind) ?? {
      spec,
      state,
      fill,
      facts: { ...options, test: this.given.test },
      scope: sampleScope(spec, options, state, { ...spec.sample.let, ...names }),
      autoMakers: new Map(),
      textOf: (id) => {
        const { type, index } = findField(spec, id)!;
        return (
          (type.role === "record" ? this.current : this.control).find((row) => row.type === type)?.values[index] ?? ""
        );
      },
    };
    this.contexts.set(kind, context);
    return context;
  }

  private makeControlRows(): void {
    const { spec, given } = this;
    const types = spec.rows.filter(({ role }) => role === "control" || role === "name");
    const builder = new RowValuesBuilder(spec)
      .add(spec.sample.values)
      .add(spec.sample.control)
      .add(given.control, true);
    const rows = builder.build(types, (key) => !this.grammar.keys.includes(key) || this.grammar.isMandatory(key));
    const makers = rows.map((row) => rowMaker(row, this.context("")));
    this.state.random.seed(given.seed ?? 1);
    for (const make of makers) make(this.control);
    const totals = new ControlTotals(
      spec,
      this.options,
      this.control,
      (row, id) => id in rows[this.control.indexOf(row)]!.given,
    );
    totals.settle();
    if (!totals.needsRecords) return;
    for (const record of this.records()) totals.addRecord(record);
    totals.settle();
  }

  private recordMaker(kind: string, change: Values | undefined): RecordMaker {
    const { spec, state } = this;
    const { values, fill = [] } = spec.sample.records?.[kind] ?? {};
    const builder = new RowValuesBuilder(spec).add(spec.sample.values).add(values).add(change, true);
    for (const id of fill) builder.mention(id);
    const rows = builder.build(
      spec.rows.filter(({ role }) => role === "record"),
      (key) => this.grammar.isMandatory(key),
    );
    const makers = rows.map((row, at) => ({
      make: rowMaker(row, this.context(kind)),
      place: at - rows.findIndex(({ type }) => type === row.type) + 1,
    }));
    return () => {
      this.current = [];
      for (const { make, place } of makers) {
        state.row = place;
        make(this.current);
      }
      return this.current;
    };
  }

  private waysToBreak(type: RowType): { index: number; value: string }[] {
    const ways = this.brokenValues.get(type) ?? waysToBreak(this.spec, type);
    this.brokenValues.set(type, ways);
    return ways;
  }

  private breakOneValue(rows: RowText[]): void {
    const { random } = this.state;
    const row = random.pick(rows.filter(({ type }) => this.waysToBreak(type).length > 0));
    if (!row) throw new Error(`${this.spec.id} checks no value of a record, so an error rate has nothing to break.`);
    const { index, value } = random.pick(this.waysToBreak(row.type));
    row.values[index] = value;
  }

  *records(): Generator<RowText[]> {
    const { state, given } = this;
    const makerFor = (number: number): RecordMaker => {
      const kind = this.turns[(number - 1) % this.turns.length]!;
      const change = given.change?.(number);
      if (change) return this.recordMaker(kind, change);
      if (!this.makers.has(kind)) this.makers.set(kind, this.recordMaker(kind, undefined));
      return this.makers.get(kind)!;
    };
    for (let number = 1; number <= given.records; number++) {
      state.number = number;
      const make = makerFor(number);
      // Each record has its own seed, so that it is the same on every pass, whatever was drawn before it.
      state.random.seed(Math.imul(given.seed ?? 1, 0x2c1b3c6d) ^ number);
      state.stamp++;
      const rows = make();
      if (state.random.fraction() < (given.errorRate ?? 0)) this.breakOneValue(rows);
      yield rows;
    }
  }

  *chunks(): Generator<Uint8Array> {
    const { spec } = this;
    const writer = spec.format.kind === "x12" ? createX12Writer(spec) : lineWriter(spec.format);
    const encode = spec.format.encoding[0] === "ebcdic" ? toEbcdic : encodeText;
    const firstRecordType = spec.rows.findIndex(({ role }) => role === "record");
    const controls = (before: boolean): RowText[] =>
      this.control.filter(
        ({ type }) => type.role === "control" && spec.rows.indexOf(type) < firstRecordType === before,
      );
    let text = writer.open(controls(true));
    for (const rows of this.records()) {
      text += writer.record(rows);
      this.given.onRecord?.(this.state.number);
      if (text.length < CHUNK_SIZE) continue;
      yield encode(text);
      text = "";
    }
    yield encode(text + writer.close(controls(false)));
  }

  fileName(): string {
    const name = this.control.find(({ type }) => type.role === "name");
    if (!name) return `${this.spec.id.replace("/", "-")}-sample.${this.spec.format.kind === "x12" ? "x12" : "txt"}`;
    return formatFileName(
      this.spec,
      this.options,
      Object.fromEntries(name.type.fields.map(({ id }, index) => [id, name.values[index]!])),
    );
  }
}

/** An invented file that passes its spec. One seed always gives the same bytes. */
export function sampleFile(spec: Spec, given: SampleOptions): SampleFile {
  const sampler = new Sampler(variantOf(spec, given.variant), given);
  const fileName = sampler.fileName();
  return {
    fileName,
    options: { ...sampler.options, fileName, checkName: true },
    chunks: { [Symbol.iterator]: () => sampler.chunks() },
  };
}

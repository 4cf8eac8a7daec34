import type { CodeSets } from "../codes/types.ts";
import type { Finding, Report } from "../report/types.ts";
import type { RunOptions } from "../run/options.ts";
import { findField } from "../spec/field-index.ts";
import type { Edit, Example, Field, Spec } from "../spec/types.ts";
import { validate } from "../validate.ts";
import { addMonths, isoDate, parseIsoDate } from "../values/days.ts";
import { textOf } from "../values/text.ts";
import { brokenValue } from "./field-values.ts";
import type { Values } from "./row-values.ts";
import { isBreakable, type SampleOptions, sampleFile } from "./sample-file.ts";

const SAMPLE_SIZES = [1, 7, 120];
const MOST_RECORDS_BROKEN = 250;

const show = ({ rule, line, message }: Finding): string => `${rule}${line ? ` on line ${line}` : ""}: ${message}`;

function check(
  spec: Spec,
  sample: SampleOptions,
  options: (own: RunOptions) => RunOptions = (own) => own,
  by = spec,
): Promise<Report> {
  const { chunks, options: own } = sampleFile(spec, sample);
  return validate(by, chunks, options(own));
}

async function proveSamples(spec: Spec, today: string, codeSets: CodeSets | undefined): Promise<string[]> {
  const { from, to } = sampleFile(spec, { records: 0 }).options.period;
  const later = (day: string, shift: number): string => isoDate(addMonths(parseIsoDate(day) + shift, 12) - shift);
  const nextYear = { from: later(from, 0), to: later(to, 1) };
  const trials: [string, () => Promise<Report>][] = SAMPLE_SIZES.map((records) => [
    `of ${records}`,
    () => check(spec, { records, seed: records, codeSets }),
  ]);
  trials.push([
    "checked with nothing known of its upload",
    () => check(spec, { records: 30 }, () => ({ today, variant: spec.variant })),
  ]);
  if (nextYear.to <= (spec.effective.to ?? "9999"))
    trials.push(["for a year later", () => check(spec, { records: 30, period: nextYear, codeSets })]);
  for (const [which, trial] of trials) {
    const errors = (await trial()).findings.filter(({ severity }) => severity === "error");
    const firsts = errors.filter(({ rule }, at) => errors.findIndex((other) => other.rule === rule) === at);
    if (firsts.length > 0)
      return firsts.slice(0, 15).map((error) => `the sample ${which} has the error ${show(error)}`);
  }
  return [];
}

function listsOf({ lists = {} }: Example, others: CodeSets | undefined): CodeSets {
  return {
    editions: (set) =>
      lists[set]
        ? [{ version: "example", has: (bytes, start, end) => lists[set]!.includes(textOf(bytes, start, end)) }]
        : (others?.editions(set) ?? []),
  };
}

async function proveEdit(spec: Spec, edit: Edit, example: Example, codeSets: CodeSets | undefined): Promise<boolean> {
  const records = example.records ?? 3;
  const ofRecords = (name: string): boolean => {
    const type =
      findField(spec, Object.values(spec.lists[name]?.members ?? {})[0]?.[0] ?? name)?.type ??
      spec.rows.find(({ key }) => key === name);
    return (type?.role ?? "record") === "record";
  };
  const only = (wanted: boolean): Values =>
    Object.fromEntries(Object.entries(example.set).filter(([name]) => ofRecords(name) === wanted));
  const sample: SampleOptions = {
    records,
    kind: example.from ?? Object.keys(spec.sample.records ?? {})[0],
    attributes: example.attributes,
    control: only(false),
    change: (number) =>
      (number === records - 1 && example.before) || (example.all || number === records ? only(true) : undefined),
  };
  const options = (own: RunOptions): RunOptions => ({
    ...own,
    today: example.today ?? own.today,
    fileName: example.fileName ?? own.fileName,
    codeSets: listsOf(example, codeSets),
  });
  // Several edits can share a code, so this one runs alone, under a code that nothing else has.
  const names = example.fileSize === undefined ? edit.with : { ...edit.with, fileSize: String(example.fileSize) };
  const alone = { ...spec, variants: [], edits: [{ ...edit, id: "$example", ids: undefined, with: names }] };
  return (await check(spec, sample, options, alone)).rules.some(({ rule }) => rule === "$example");
}

/** The edits whose examples do not make them fire. */
export async function proveEdits(spec: Spec, codeSets: CodeSets | undefined): Promise<string[]> {
  const problems: string[] = [];
  const proven = new Set<string>();
  for (const edit of spec.edits) {
    if (edit.needs !== undefined || (edit.ofField && !edit.example)) continue;
    // In a very wide layout, a check that many fields inherit is proven on the first of them.
    const likeness = JSON.stringify([edit.when, edit.require, Object.values(edit.example?.set ?? {})]);
    if (edit.ofField && spec.edits.length > 300 && proven.has(likeness)) continue;
    proven.add(likeness);
    try {
      if (!edit.example) problems.push(`edit ${edit.id} has no example`);
      else if (!(await proveEdit(spec, edit, edit.example, codeSets)))
        problems.push(`the example of edit ${edit.id} does not make it fire`);
    } catch (error) {
      problems.push(`the example of edit ${edit.id}: ${(error as Error).message}`);
    }
  }
  return problems;
}

/** Breaks each field that has a check, and expects a finding on that field. */
async function proveFields(spec: Spec): Promise<string[]> {
  const broken = (role: string): [Field, string][] =>
    spec.rows
      .filter((type) => type.role === role)
      .flatMap((type) => type.fields.filter((_, index) => isBreakable(spec, type, index)))
      .flatMap((field): [Field, string][] => {
        const value = brokenValue(spec, field);
        // In X12 an empty value can take its segment, or its whole row, with it.
        return value === undefined || (value === "" && spec.format.kind === "x12") ? [] : [[field, value]];
      });
  const missed = async (fields: [Field, string][], sample: SampleOptions): Promise<string[]> => {
    const { findings } = await check(spec, sample, (own) => ({ ...own, findingCap: 1e6 }));
    const found = new Set(findings.map(({ field }) => field));
    return fields
      .filter(([{ id, of }]) => !found.has(id) && !(of && found.has(of)))
      .map(([{ id }, value]) => `field ${id} took the bad value "${value}"`);
  };
  const valuesOf = (fields: [Field, string][]): Values =>
    Object.fromEntries(fields.map(([{ id }, value]) => [id, value]));
  const fields = broken("record");
  const records = fields.length > MOST_RECORDS_BROKEN * 2 ? 20 : fields.length;
  const problems = await missed(fields, {
    records,
    change: (number) => valuesOf(fields.filter((_, at) => at % records === number - 1)),
  });
  for (const field of broken("control"))
    problems.push(...(await missed([field], { records: 1, control: valuesOf([field]) })));
  return problems;
}

/** Shows that a spec works: its samples pass, each edit's example fires it, and each field refuses a bad value. */
export async function proveSpec(
  given: Spec,
  { today, codeSets }: Pick<RunOptions, "today" | "codeSets">,
): Promise<string[]> {
  const problems: string[] = [];
  for (const spec of [given, ...given.variants.map((variant) => variant.spec)]) {
    const found: string[] = [];
    try {
      found.push(
        ...(await proveSamples(spec, today, codeSets)),
        ...(await proveEdits(spec, codeSets)),
        ...(await proveFields(spec)),
      );
    } catch (error) {
      found.push(`the sample: ${(error as Error).message}`);
    }
    problems.push(...found.map((problem) => (spec.variant ? `variant ${spec.variant}: ${problem}` : problem)));
  }
  return problems;
}

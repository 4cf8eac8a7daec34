import type { CodeSets } from "../codes/types.ts";
import { compileCondition, compileValue } from "../expression/compile.ts";
import { Row, type RowText } from "../readers/row.ts";
import { Run } from "../run/run.ts";
import { fillRow } from "../sample/control-totals.ts";
import { formatted } from "../sample/field-values.ts";
import { findField } from "../spec/field-index.ts";
import type { Field, Release, RowType, Spec } from "../spec/types.ts";
import { type Visit, visitSpec } from "./visit-spec.ts";

const MOST_REPAIRS = 4;

/** The entry for a field in a map whose keys may hold `{n}`. */
export function entryFor(map: Record<string, string>, id: string): string | undefined {
  if (Object.hasOwn(map, id)) return map[id];
  const [number] = /\d+/.exec(id) ?? [];
  return number === undefined ? undefined : map[id.replace(number, "{n}")]?.replaceAll("{n}", number);
}

/** A released record, or the reason for leaving it out. */
export type Derived = { row: RowText; replaced: string[] } | { leftOut: string };

/** Makes a release's records from visits. Building it compiles the derivations, so a mistake in them throws here. */
export class Deriver {
  readonly type: RowType;
  private readonly release: Release;
  private readonly source: Run;
  private readonly target: Run;
  private readonly wanted: () => boolean | undefined;
  private readonly makers: (() => string)[];

  constructor(
    private readonly spec: Spec,
    linked?: Spec,
    { today = "2020-01-01", codeSets, suppress }: { today?: string; codeSets?: CodeSets; suppress?: string } = {},
  ) {
    this.release = spec.release!;
    const { where = "true", derive, otherwise, essential, suppress: choices = {} } = this.release;
    this.type = spec.rows.find(({ role }) => role === "record")!;
    const isUsed = (key: string): boolean => this.type.fields.some(({ id }) => entryFor({ [key]: "" }, id) === "");
    const stray = [...[derive, otherwise, choices].flatMap(Object.keys), ...essential].find((key) => !isUsed(key));
    if (stray !== undefined) throw new Error(`no field is called ${stray}`);

    this.source = new Run(visitSpec(spec, linked), { today, findingCap: 0 });
    const { scope } = this.source.context;
    this.wanted = compileCondition(where, scope);
    this.makers = this.type.fields.map((field) => {
      const source = field.id === suppress ? undefined : entryFor(derive, field.id);
      return source === undefined ? () => "" : formatted(field, compileValue(source, scope));
    });
    // A record may be tried several times, so edits that remember earlier records wait for the finished file.
    const edits = spec.edits.filter(({ unique, per }) => !unique && !per);
    this.target = new Run({ ...spec, edits }, { today, codeSets, findingCap: Number.POSITIVE_INFINITY });
  }

  /** Undefined for a visit that the release is not about. */
  derive({ values, lists }: Visit): Derived | undefined {
    const rows = this.source.context.spec.rows.flatMap((type, index) => {
      const items = index === 0 ? [values] : (lists[type.key] ?? []);
      const textOf = (item: Visit["values"]): string[] => type.fields.map(({ id, as }) => item[as ?? id] ?? "");
      return items.map((item) => fillRow(new Row(type, index), { type, values: textOf(item) }));
    });
    this.source.record(rows);
    return this.wanted() === true ? this.repaired(this.makers.map((make) => make())) : undefined;
  }

  /** The fields at fault, each with its rule. */
  private faults(values: string[]): { field?: Field; rule: string }[] {
    const { type, spec, target } = this;
    target.record([fillRow(new Row(type, spec.rows.indexOf(type)), { type, values })]);
    const errors = target.context.log.takeFindings().filter(({ severity }) => severity === "error");
    const tooWide = type.fields.filter(({ width }, index) => width !== undefined && values[index]!.length > width);
    return [
      ...tooWide.map((field) => ({ field, rule: `${field.id}.length` })),
      ...errors.map(({ field, rule }) => ({ field: field ? findField(spec, field)?.field : undefined, rule })),
    ];
  }

  private repaired(values: string[]): Derived {
    const { type, release } = this;
    const replaced = new Set<string>();
    for (let round = 0; ; round++) {
      const faults = this.faults(values);
      if (faults.length === 0) return { row: { type, values }, replaced: [...replaced] };
      for (const { field, rule } of faults) {
        if (!field) return { leftOut: `they break the edit ${rule}` };
        if (round === MOST_REPAIRS || release.essential.includes(field.id))
          return { leftOut: `${field.name} (${field.id}) is missing, or is not a value that this file can hold` };
        const index = type.fields.indexOf(field);
        const standIn = entryFor(release.otherwise, field.id) ?? "";
        values[index] = values[index] === standIn ? "" : standIn;
        replaced.add(field.id);
      }
    }
  }
}

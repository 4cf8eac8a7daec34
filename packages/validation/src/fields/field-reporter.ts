import { compileBool } from "../expression/compile.ts";
import { fieldText } from "../expression/field-access.ts";
import type { BoolExpr } from "../expression/types.ts";
import type { Counter } from "../parallel/mergeable.ts";
import type { Row } from "../readers/row.ts";
import { placeOf, type Tally } from "../run/finding-log.ts";
import { type RunContext, shared } from "../run/scope.ts";
import { ruleFor } from "../spec/field-index.ts";
import type { Field, FieldCheck } from "../spec/types.ts";
import { listed } from "../values/wording.ts";
import { describeField } from "./describe.ts";
import { checkFix, checkMessage, checkTitle, looksRewritten } from "./messages.ts";
import { OtherSets } from "./other-set.ts";

interface Wording {
  tally: Tally;
  fix: string;
  message: string | undefined;
  otherSets: OtherSets | undefined;
}

/** `short` is an empty value under a threshold. */
type Reported = FieldCheck | "short";

/** Turns the failures of fields' own checks into findings, and holds the conditions that fields share. */
export class FieldReporter {
  private readonly wordings = new Map<Field, Partial<Record<Reported, Wording>>>();
  private readonly conditions = new Map<string, { expr: BoolExpr; needs: string[] }>();
  readonly universes = new Map<string, { test: BoolExpr; size: Counter }>();

  constructor(private readonly context: RunContext) {
    for (const field of context.spec.rows.flatMap(({ fields }) => fields)) {
      for (const { among } of Object.values(field.rules ?? {})) {
        if (!among || this.universes.has(among)) continue;
        this.universes.set(among, { test: this.condition(among, field, "format"), size: context.state.counter() });
      }
    }
  }

  /** A condition of a field. Fields with the same one share its result. */
  condition(source: string, field: Field, check: FieldCheck): BoolExpr {
    let entry = this.conditions.get(source);
    if (!entry) {
      const scope = this.context.scope.apart(ruleFor(field, check).id);
      const expr = compileBool(source, scope);
      if (scope.uses.totals) throw new Error(`"${source}" reads a total, which is known only at the end of the file`);
      entry = { expr: shared(expr, this.context.state), needs: [...scope.uses.needs] };
      this.conditions.set(source, entry);
    }
    if (entry.needs.length > 0)
      this.context.log.notRun(ruleFor(field, check).id, `needs ${listed(entry.needs, "and")}`);
    return entry.expr;
  }

  addRecord(): void {
    if (this.universes.size > 0)
      for (const universe of this.universes.values()) if (universe.test.run()) universe.size.value++;
  }

  wording(field: Field, reported: Reported): Wording {
    const known = this.wordings.get(field) ?? {};
    if (known[reported]) return known[reported];
    const { spec, log } = this.context;
    const check = reported === "short" ? "missing" : reported;
    const { id, category, among, message, why } = ruleFor(field, check);
    const fix = (why ? `${why} ` : "") + checkFix(spec, field, check);
    const tally = log.tally(
      {
        rule: id,
        category,
        title: checkTitle(field, check),
        field: field.id,
        allowed: describeField(spec, field),
        fix: message ?? fix,
        entry: `field-${field.id}`,
        onlyWhenShort: reported === "short" || undefined,
      },
      { field: field.id, check: reported },
    );
    const universe = among === undefined ? undefined : this.universes.get(among);
    if (universe) tally.universe = () => universe.size.value;
    const isOfCodes = field.codeSets !== undefined && (check === "format" || check === "list");
    const otherSets = isOfCodes
      ? new OtherSets(this.context, field, (source) => this.condition(source, field, "list").run)
      : undefined;
    known[reported] = { tally, fix, message, otherSets };
    this.wordings.set(field, known);
    return known[reported];
  }

  warns(field: Field, check: FieldCheck): boolean {
    return this.context.log.category(ruleFor(field, check).category).severity === "warning";
  }

  /** `byCodes`: its code set refused the value, so every field of the record has been read. */
  report(row: Row, index: number, reported: Reported, byCodes = false): void {
    const field = row.type.fields[index]!;
    const { tally, fix, message, otherSets } = this.wording(field, reported);
    const rewritten = looksRewritten(field, row.bytes, row.starts[index]!, row.ends[index]!);
    if (rewritten) tally.spreadsheet++;
    const other = byCodes ? otherSets?.fitting(row, index) : undefined;
    if (other) tally.otherSet++;
    if (!this.context.log.count(tally)) return;
    const check = reported === "short" ? "missing" : reported;
    const words = (!rewritten && message) || checkMessage(field, check, fieldText(row, index), fix, rewritten);
    const prefix = row.type.role === "name" ? "In the file's name: " : "";
    const chooser = other && otherSets!.chooser!;
    const hint =
      chooser && check === "format"
        ? ` It has the form of another kind of code (${other.kind.label}), so ${chooser.id} may be wrong.`
        : "";
    const place = placeOf(row, index);
    this.context.log.list(tally, prefix + words + hint, chooser ? { ...place, chooser: chooser.id } : place);
  }
}

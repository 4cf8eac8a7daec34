import { SPREADSHEET_FIX } from "../fields/messages.ts";
import { isNearlyAll } from "../run/fault-log.ts";
import { findField } from "../spec/field-index.ts";
import { chooserOf, fieldsReadBy } from "../spec/fields-read.ts";
import type { Field, Spec } from "../spec/types.ts";
import { counted, listed } from "../values/wording.ts";
import type { Counts, RuleCount, RuleResult } from "./types.ts";

/** One mistake that many findings follow from. Holds no patient data. */
export interface Cause {
  /** The first finding of the first stands for all of theirs. */
  rules: RuleCount[];
  /** Names the mistake among the things to fix. */
  fix: string;
  /** Follows the one finding that is listed. Without it, the mistake is not the whole file's and each is listed. */
  note?: string;
}

const total = (rules: RuleCount[], key: "count" | "spreadsheet" | "otherSet" = "count"): number =>
  rules.reduce((sum, rule) => sum + (rule[key] ?? 0), 0);

const widestFirst = (rules: RuleCount[]): RuleCount[] => rules.toSorted((a, b) => b.records - a.records);

export const readsAny = (spec: Spec, rule: string, fields: Field[]): boolean =>
  spec.edits.some((edit) => edit.id === rule && fieldsReadBy(spec, edit).some((field) => fields.includes(field)));

const following = (rules: RuleCount[]): string =>
  total(rules) > 1 ? ` This explains ${counted(total(rules) - 1, "more finding")}.` : "";

function spreadsheet(spec: Spec, { rules: all, records }: Counts): Cause[] {
  const rules = widestFirst(all.filter((rule) => rule.spreadsheet));
  if (rules.length === 0) return [];
  const fix = `The file has ${counted(total(rules, "spreadsheet"), "value")} in the wrong form. ${SPREADSHEET_FIX}`;
  const onlyRewritten = rules.filter((rule) => rule.spreadsheet === rule.count);
  if (!onlyRewritten.some((rule) => isNearlyAll(rule.records, records))) return [{ rules, fix }];
  const names = [...new Set(onlyRewritten.flatMap(({ field }) => (field ? findField(spec, field)!.field.id : [])))];
  const where = names.length > 8 ? counted(names.length, "field") : listed(names, "and");
  const note = `The same has happened to ${counted(total(onlyRewritten) - 1, "more value")}, in ${where}.`;
  return [{ rules: onlyRewritten, fix, note }];
}

/** Most codes of some field have the form of another code set than the one that their records name. */
function wrongChooser(spec: Spec, { rules: all, records }: Counts): Cause[] {
  const chooserFor = ({ field }: RuleCount): Field | undefined =>
    field === undefined ? undefined : chooserOf(spec, findField(spec, field)!.field);
  const suspect = widestFirst(all.filter(({ otherSet }) => otherSet));
  return [...new Set(suspect.flatMap((rule) => chooserFor(rule) ?? []))].flatMap((chooser) => {
    const chosen = suspect.filter((rule) => chooserFor(rule) === chooser);
    const most = total(
      chosen.filter(({ field }) => field === chosen[0]!.field),
      "otherSet",
    );
    if (most <= 3 || most * 2 < records) return [];
    const rules = [...chosen, ...all.filter(({ rule }) => readsAny(spec, rule, [chooser]))];
    const fix = `${chooser.name} (${chooser.id}) seems to be wrong throughout: most codes are of another kind than it says. Correct it, or the codes.`;
    return [{ rules, fix, note: fix + following(rules) }];
  });
}

const HEADER_FACTS = { submitter: ["file.submitter"], period: ["file.periodStart", "file.periodEnd"] };

/** The header disagrees with what is known of the upload, or with nearly every record. */
function wrongHeader(spec: Spec, { rules: all }: Counts): Cause[] {
  const control = spec.rows.filter(({ role }) => role === "control");
  return Object.entries(HEADER_FACTS).flatMap(([fact, meanings]) => {
    const header = control.find(({ fields }) => fields.some(({ means }) => meanings.includes(means ?? "")));
    const fields = header?.fields.filter(({ means }) => meanings.includes(means ?? "")) ?? [];
    const isOwn = ({ rule }: RuleCount): boolean =>
      spec.edits.some(
        (edit) =>
          edit.id === rule &&
          fields.some(({ id }) => id === edit.field) &&
          new RegExp(`(^|[^\\w.])${fact}\\b`).test(`${edit.require} ${edit.with?.expected}`),
      );
    const own = all.filter(isOwn);
    const others = widestFirst(all.filter((rule) => !own.includes(rule) && readsAny(spec, rule.rule, fields)));
    const isEverywhere = others.some((rule) => isNearlyAll(rule.records, rule.universe));
    const rules = [...own, ...others];
    if (total(rules) < 2 || (own.length === 0 && !isEverywhere)) return [];
    const ids = fields.map(({ id }) => id);
    const where = `the header (${listed(ids, "and")})`;
    const fix =
      own.length > 0
        ? `The ${fact} in ${where} is not the one that the file is sent for. Correct whichever is wrong.`
        : `Nearly every record disagrees with the ${fact} in ${where}, which may be what is wrong.`;
    return [{ rules, fix, note: ((own.length > 0 ? "" : fix) + following(rules)).trim() }];
  });
}

/** No rule is given to two causes. */
export function findCauses(spec: Spec, counts: Counts): Cause[] {
  const causes: Cause[] = [];
  let rules = counts.rules.filter(({ onlyWhenShort, history }) => !onlyWhenShort && !history);
  for (const find of [spreadsheet, wrongChooser, wrongHeader]) {
    if (rules.length > 0) causes.push(...find(spec, { ...counts, rules }));
    rules = rules.filter((rule) => !causes.some((cause) => cause.rules.includes(rule)));
  }
  return causes;
}

/** Whether a rule's findings follow from the cause. A field that it spoils falls short of its threshold too. */
export function follows({ rules }: Cause, result: RuleResult): boolean {
  const isShortfall = result.onlyWhenShort || (result.effect === "threshold" && result.universe === 0);
  return rules.some(({ rule, field, records }) =>
    isShortfall ? records > 0 && field === result.field : rule === result.rule,
  );
}

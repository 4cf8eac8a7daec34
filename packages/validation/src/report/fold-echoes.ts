import { findField } from "../spec/field-index.ts";
import type { Spec } from "../spec/types.ts";
import { counted } from "../values/wording.ts";
import { type Cause, follows, readsAny } from "./causes.ts";
import type { Finding, Measurement, RuleResult } from "./types.ts";

type Found = Measurement["findings"][number];

/** Leaves one finding for each cause that spoils the whole file. The counts stay exact. */
export function foldCauses(findings: Finding[], causes: Cause[], rules: RuleResult[]): Finding[] {
  let kept = findings;
  for (const cause of causes.filter(({ note }) => note !== undefined)) {
    const echoes = rules.filter((rule) => follows(cause, rule));
    const isEcho = ({ rule, field }: Finding): boolean =>
      echoes.some((one) => one.rule === rule && (!one.onlyWhenShort || one.field === field));
    const first = kept.find(({ rule }) => rule === cause.rules[0]!.rule);
    if (!first) continue;
    // A warning must not stand for errors.
    const severity = echoes.some((rule) => rule.severity === "error") ? "error" : first.severity;
    kept = [{ ...first, severity, message: `${first.message} ${cause.note}` }, ...kept.filter((one) => !isEcho(one))];
  }
  return kept;
}

/** Leaves one finding on each line whose codes are all at odds with the field that names their code set. */
export function foldLines(spec: Spec, findings: Found[]): Found[] {
  const byLine = new Map<number | undefined, Found[]>();
  for (const { line } of findings.filter(({ chooser }) => chooser)) byLine.set(line, []);
  for (const finding of findings) byLine.get(finding.line)?.push(finding);
  const folded = new Map<Found, Found[]>();
  for (const onLine of byLine.values()) {
    const first = onLine.filter(({ chooser }) => chooser).sort((a, b) => a.column! - b.column!)[0]!;
    const { field } = findField(spec, first.chooser!)!;
    const echoes = onLine.filter(
      (one) =>
        one !== first &&
        one.severity === first.severity &&
        (one.chooser === field.id || readsAny(spec, one.rule, [field])),
    );
    if (echoes.length === 0) continue;
    for (const echo of echoes) folded.set(echo, []);
    const note = `A wrong ${field.id} would also explain ${counted(echoes.length, "more finding")} on this line.`;
    folded.set(first, [{ ...first, message: `${first.message} ${note}` }]);
  }
  return findings.flatMap((finding) => folded.get(finding) ?? finding);
}

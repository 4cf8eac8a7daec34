import type { Report, RuleResult } from "@clearbatch/validation";

/** By place, because a guide may give one code to several edits. */
export const ruleAnchor = (report: Report, rule: RuleResult): string => `edit-${report.rules.indexOf(rule) + 1}`;

export const fieldAnchor = (field: string): string => `field-${field.replaceAll(/[^\w.-]/g, "_")}`;

/** An entry of the public guide to the version and variant that the file was read by. */
export function guideLink({ spec, variant }: Report, entry: string): string {
  const [id, version = ""] = spec.split("@");
  return `/guides/${id}?${new URLSearchParams({ version, ...(variant && { variant }) })}#${encodeURIComponent(entry)}`;
}

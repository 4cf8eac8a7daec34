import type { Report, RuleResult } from "@clearbatch/validation";

/** By place, because a guide may give one code to several edits. */
export const ruleAnchor = (report: Report, rule: RuleResult): string => `edit-${report.rules.indexOf(rule) + 1}`;

export const fieldAnchor = (field: string): string => `field-${field.replaceAll(/[^\w.-]/g, "_")}`;

/** An entry of the spec's public guide. */
export const guideLink = (report: Report, entry: string): string =>
  `/guides/${report.spec.split("@")[0]}#${encodeURIComponent(entry)}`;

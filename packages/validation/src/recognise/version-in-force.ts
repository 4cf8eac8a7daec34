import type { Period } from "../report/types.ts";
import type { Spec } from "../spec/types.ts";

const startOf = ({ effective }: Pick<Spec, "effective">): string => effective.from ?? "";

/**
 * The version in force. Of two that start on one day it is the later in the list. Outside every version's dates it is
 * the nearest, whose own edits then say what is wrong.
 */
export function versionInForce<Version extends Pick<Spec, "effective">>(
  versions: Version[],
  { period, today }: { period?: Period; today?: string },
): Version {
  const newestFirst = versions.toSorted((a, b) => startOf(a).localeCompare(startOf(b))).reverse();
  const hasStarted = ({ effective }: Version): boolean =>
    (effective.from ?? "") <= ((effective.by === "period" ? period?.to : undefined) ?? today ?? "9999");
  return newestFirst.find(hasStarted) ?? newestFirst.find((one) => startOf(one) === startOf(newestFirst.at(-1)!))!;
}

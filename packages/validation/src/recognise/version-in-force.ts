import type { Period } from "../report/types.ts";
import type { Spec } from "../spec/types.ts";

/** The version in force. Outside every version's dates it is the nearest, whose own edits then say what is wrong. */
export function versionInForce<Version extends Pick<Spec, "effective">>(
  versions: Version[],
  { period, today }: { period?: Period; today?: string },
): Version {
  const newestFirst = versions.toSorted((a, b) => ((a.effective.from ?? "") < (b.effective.from ?? "") ? 1 : -1));
  const hasStarted = ({ effective }: Version): boolean =>
    (effective.from ?? "") <= ((effective.by === "period" ? period?.to : undefined) ?? today ?? "9999");
  return newestFirst.find(hasStarted) ?? newestFirst.at(-1)!;
}

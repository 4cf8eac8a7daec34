import type { Exception, Period, RuleResult } from "./types.ts";

/** An exception as it was granted: for one version of one spec, for data from one day, and until another. */
export type DatedException = Exception & {
  /** `collection/file-type@version`. */
  spec: string;
  from: string;
  to: string;
};

/** Those that cover a file received on `today`. Where its period is not known yet, no start date rules one out. */
export function exceptionsFor(
  granted: DatedException[],
  file: { spec: string; today: string; period?: Period },
): Exception[] {
  return granted.flatMap(({ spec, from, to, ...exception }) =>
    spec === file.spec && from <= (file.period?.to ?? from) && file.today <= to ? [exception] : [],
  );
}

/** Whether an exception for this edit would help the file. A fault in its structure cannot be excused. */
export const isExceptableEdit = ({ fails, effect, entry, excepted }: RuleResult): boolean =>
  (fails || effect === "hold") && !excepted && effect !== "threshold" && entry !== "format";

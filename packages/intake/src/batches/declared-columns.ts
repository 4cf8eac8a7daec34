import type { Declared, Period } from "@clearbatch/validation";

// A delivery's page lists every part, and a faulty header can claim any number.
const mostParts = 999;

const partNumber = (value?: number): number | undefined =>
  value !== undefined && Number.isInteger(value) && value >= 1 && value <= mostParts ? value : undefined;

export interface DeclaredColumns {
  periodFrom?: string;
  periodTo?: string;
  test: boolean;
  part?: number;
  parts?: number;
}

/** A batch's columns from what its file says. What was known before stands, and the engine reports any conflict. */
export function declaredColumns(declared: Declared, known: { period?: Period; test: boolean }): DeclaredColumns {
  const period = known.period ?? declared.period;
  return {
    periodFrom: period?.from,
    periodTo: period?.to,
    test: known.test || declared.test === true,
    part: partNumber(declared.part),
    parts: partNumber(declared.parts),
  };
}

import type { Spec } from "@clearbatch/validation";
import { isOneOf, type Session } from "../session.ts";
import { columnOf, recordField } from "../tables/columns.ts";
import { recordsOf, type Source } from "../tables/source.ts";

/** What a batch looks like as a whole. It holds only totals, and counts of the guide's own codes. */
export interface Profile {
  records: number;
  /** In dollars. */
  amount?: number;
  /** By meaning, then code. */
  mix: Record<string, Record<string, number>>;
}

const mixed = [
  ...["patient.sex", "patient.race", "patient.relationship", "coverage.product", "claim.status", "payer.primary"],
  ...["visit.admissionType", "visit.dischargeStatus", "visit.placeOfService"],
];

/** What a payer paid, or else what a hospital charged. */
export const amountField = (spec: Spec): string | undefined =>
  ["amount.paid", "charge.total"].find((meaning) => recordField(spec, meaning)?.field.type === "money");

export async function profileOf(session: Session, source: Source): Promise<Profile> {
  const { spec } = source;
  const records = await recordsOf(source);
  const amount = amountField(spec);
  const [totals] = await session.rows<{ records: number; amount: number }>(
    `SELECT count(*)::DOUBLE AS records, coalesce(sum(${amount ? columnOf(spec, amount) : 0}), 0)::DOUBLE AS amount FROM ${records}`,
  );
  const mix: Profile["mix"] = {};
  for (const meaning of mixed) {
    const codes = recordField(spec, meaning)?.field.codes?.map(({ code }) => code);
    if (!codes) continue;
    const value = columnOf(spec, meaning);
    const counts = await session.rows<{ _code: string; _count: number }>(
      `SELECT CASE WHEN ${isOneOf(value, codes)} THEN ${value}::VARCHAR ELSE '' END AS _code, count(*)::DOUBLE AS _count FROM ${records} GROUP BY 1`,
    );
    mix[meaning] = Object.fromEntries(counts.map(({ _code, _count }) => [_code, _count]));
  }
  return { records: totals!.records, amount: amount ? totals!.amount : undefined, mix };
}

export function addProfiles(profiles: Profile[]): Profile {
  const sum: Profile = { records: 0, mix: {} };
  for (const { records, amount, mix } of profiles) {
    sum.records += records;
    if (amount !== undefined) sum.amount = (sum.amount ?? 0) + amount;
    for (const [meaning, counts] of Object.entries(mix)) {
      const into = sum.mix[meaning] ?? {};
      for (const [code, count] of Object.entries(counts)) into[code] = (into[code] ?? 0) + count;
      sum.mix[meaning] = into;
    }
  }
  return sum;
}

import { dataFileName } from "@clearbatch/envelope";
import { type Declared, parseFileName, type Spec } from "@clearbatch/validation";

const periodMeanings = /^file\.(periodStart|periodEnd|year|quarter|half)$/;

/** The data file's name, as far as its package's name tells it. */
export function dataNameOf(packageName: string, spec: Spec): string {
  const name = dataFileName(packageName, spec.collection.package);
  const lostExtension = spec.collection.package.zipExtension && !name.includes(".");
  return lostExtension ? name + (spec.fileName?.match(/\.\w+$/)?.[0] ?? "") : name;
}

export function declaredByName(packageName: string, spec: Spec): Declared | undefined {
  return parseFileName(spec, dataNameOf(packageName, spec));
}

/** True also where the name gives only part of the period, and the header gives the rest. */
export function nameTellsPeriod(spec: Spec): boolean {
  const nameFields = spec.rows.find((row) => row.role === "name")?.fields ?? [];
  return nameFields.some((field) => periodMeanings.test(field.means ?? ""));
}

import { type Catalogue, shippedCatalogue } from "@clearbatch/specs";
import type { Period, Spec } from "@clearbatch/validation";

export interface SpecFlags {
  spec: string;
  specs?: string;
  period?: Period;
  today?: string;
}

/** Today by this machine's clock and time zone. */
export function localToday(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export async function openCatalogue(folder: string | undefined): Promise<Catalogue> {
  return folder ? (await import("@clearbatch/specs/yaml")).folderCatalogue(folder) : shippedCatalogue();
}

export async function findSpec({ spec, specs, period, today = localToday() }: SpecFlags): Promise<Spec> {
  return (await openCatalogue(specs)).load(spec, { period, today });
}

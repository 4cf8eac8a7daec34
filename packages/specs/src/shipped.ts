import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { SpecSummary } from "@clearbatch/validation";
import { Catalogue } from "./catalogue.ts";

export const home = (): string => process.env.CLEARBATCH_HOME ?? process.cwd();

/** The shipped specs are built to JSON, since parsing and checking YAML would take longer than most validations. */
export const builtFolder = (): string => join(home(), "dist", "specs");

export const builtName = ({ id, version }: Pick<SpecSummary, "id" | "version">): string =>
  `${id.replace("/", ".")}@${encodeURIComponent(version)}.json`;

let shipped: Catalogue | undefined;

export function shippedCatalogue(): Catalogue {
  const read = <T>(name: string): T => JSON.parse(readFileSync(join(builtFolder(), name), "utf8"));
  if (!shipped && !existsSync(join(builtFolder(), "index.json")))
    throw new Error('The specs are not built. Run "npm run build".');
  shipped ??= new Catalogue(read("index.json"), (summary) => read(builtName(summary)));
  return shipped;
}

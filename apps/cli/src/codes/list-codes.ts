import { join } from "node:path";
import { type EditionSummary, listCodeSets } from "@clearbatch/codesets";
import { dataFolder } from "../data-folder.ts";

export function listCodes({ json }: { json?: boolean }): void {
  const editions = listCodeSets(join(dataFolder(), "codesets"));
  if (json) {
    console.log(JSON.stringify(editions, null, 2));
    return;
  }
  const header = ["Set", "Version", "In force", "Codes", "Source"];
  const rows = editions.map((edition) => [
    edition.set,
    edition.version,
    describeDates(edition),
    edition.count.toLocaleString("en-US").padStart(7),
    edition.builtIn ? `built in (${edition.source})` : edition.source,
  ]);
  const widths = header.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of [header, ...rows]) {
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    );
  }
  if (!editions.some(({ builtIn }) => builtIn)) console.error('The built-in sets are missing. Run "npm run build".');
}

export function describeDates({ from, to }: EditionSummary): string {
  if (from) return to ? `${from} to ${to}` : `from ${from}`;
  return to ? `to ${to}` : "all dates";
}

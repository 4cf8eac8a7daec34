import type { LoadedCodeSets } from "@clearbatch/client";
import { counted } from "@clearbatch/validation";

export function editionInWords({ version, count, from, to }: LoadedCodeSets["editions"][number]): string {
  const dates = [from && `from ${from}`, to && `to ${to}`].filter(Boolean).join(" ");
  return `${version}: ${counted(count, "code")}, ${dates || "for all dates"}`;
}

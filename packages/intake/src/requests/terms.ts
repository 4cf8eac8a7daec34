import { z } from "zod";
import { invalidFields } from "../platform/parse-input.ts";

const percentHelp = "Enter a percentage from 0 to 100, such as 92.5.";

export const percentage = z
  .number(percentHelp)
  .min(0, percentHelp)
  .max(100, percentHelp)
  .transform((value) => Math.floor(value * 100 + 1e-6) / 100);

export function checkThreshold(
  { label, standard, threshold }: { label: string; standard?: number | null; threshold?: number | null },
  name: string,
): void {
  if (typeof threshold === "number" && threshold < (standard ?? 100)) return;
  throw invalidFields({ [name]: `Enter a threshold for ${label} that is under the standard of ${standard}%.` });
}

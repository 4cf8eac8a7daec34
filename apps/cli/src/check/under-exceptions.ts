import { isDeepStrictEqual } from "node:util";
import { type Exception, exceptionsFor, type Period, type Report, type Spec } from "@clearbatch/validation";

/** Checks a file under those exceptions of a download that the portal would apply to it. */
export async function underExceptions(
  path: string,
  { spec, today, period, submitter }: { spec: Spec; today: string; period?: Period; submitter?: string },
  check: (exceptions: Exception[]) => Promise<Report>,
): Promise<Report> {
  const { readExceptions } = await import("./exceptions-file.ts");
  const granted = await readExceptions(path, submitter);
  const file = { spec: `${spec.id}@${spec.version}`, today };
  const likely = exceptionsFor(granted, { ...file, period });
  const report = await check(likely);
  // Where only the header tells the period, some of them may turn out to start after it.
  const covering = exceptionsFor(granted, { ...file, period: period ?? report.declared.period });
  console.error(`Exceptions that cover this file: ${covering.length} of the ${granted.length} in ${path}.`);
  return isDeepStrictEqual(likely, covering) ? report : check(covering);
}

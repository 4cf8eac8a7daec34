import type { Declared } from "../report/types.ts";
import type { Spec } from "../spec/types.ts";
import { checkFileName, formatFileName, parseFileName } from "./file-name.ts";

const PERIOD_MEANING = /^file\.(period|year|quarter|half)/;

/** Whether a file can be sent under the name that it has. */
export const nameWillDo = (spec: Spec, name: string, test = false): boolean =>
  !checkFileName(spec, name) && !(test && parseFileName(spec, name)?.test === false);

/** A name that fits the guide, or why the facts give none. */
export function makeFileName(spec: Spec, facts: Declared & { today: string }): { name: string } | { fault: string } {
  // A part that no fact decides would otherwise be filled in with a sample's value.
  const parts = spec.rows.find(({ role }) => role === "name")?.fields ?? [];
  const unknown = parts.find(
    ({ means }) =>
      (means === "file.submitter" && !facts.submitter) || (PERIOD_MEANING.test(means ?? "") && !facts.period),
  );
  if (unknown) return { fault: `The file's name needs a part that the file does not give: ${unknown.name}.` };
  const name = formatFileName(spec, facts);
  const fault = checkFileName(spec, name);
  return fault ? { fault: `The file cannot be named. ${fault}` } : { name };
}

import { dayInWords } from "@clearbatch/validation";
import { getSpec, specTitle } from "../agency/catalogue.ts";
import { versionsSharingExceptions } from "../agency/published.ts";
import type { RequestLine } from "../generated/client.ts";
import type { LineKind, LineStatus } from "../generated/enums.ts";

export interface LineView {
  id: string;
  kind: LineKind;
  /** An approved exception is `expired` after its last day, and `lapsed` once the guide has a new version. */
  status: LineStatus | "expired" | "lapsed";
  spec: { id: string; title: string; version?: string };
  /** The id of the field or the edit, or the name of the due date. */
  subject: string;
  label: string;
  /** What is on the table, in words. */
  terms: string;
  code?: string;
  standard?: number;
  reached?: number;
  threshold?: number;
  dueOn?: string;
  from: string;
  to: string;
}

export const awaitingSubmitter: LineStatus[] = ["countered", "questioned"];
export const undecided: LineStatus[] = ["asked", ...awaitingSubmitter];

type Terms = Pick<RequestLine, "kind" | "from" | "to"> &
  Partial<Pick<RequestLine, "threshold" | "standard" | "code" | "dueOn">>;

export function termsOf({ kind, threshold, standard, code, dueOn, from, to }: Terms): string {
  const [first, last] = [dayInWords(from), dayInWords(to)];
  if (kind === "extension") return `due on ${dayInWords(dueOn ?? to)}`;
  if (kind === "exemption" || kind === "fileType") return `no file for periods that end from ${first} to ${last}`;
  const relief = {
    threshold: `${threshold}% in place of ${standard}%`,
    edit: "does not fail the file",
    code: `may also be ${code}`,
  };
  return `${relief[kind]}, for data from ${first}, until ${last}`;
}

export const lapsedBy = ({ specId, version }: Pick<RequestLine, "specId" | "version">, day: string): boolean =>
  version !== null && !versionsSharingExceptions(specId, version).includes(getSpec(specId, { today: day }).version);

function statusOn(line: RequestLine, today: string): LineView["status"] {
  if (line.status !== "approved" || line.kind === "extension") return line.status;
  if (line.to < today) return "expired";
  return lapsedBy(line, today) ? "lapsed" : "approved";
}

export function lineView(line: RequestLine, today: string): LineView {
  const { id, kind, subject, label, from, to } = line;
  return {
    ...{ id, kind, subject, label, from, to },
    status: statusOn(line, today),
    spec: { id: line.specId, title: specTitle(line.specId), version: line.version ?? undefined },
    terms: termsOf(line),
    code: line.code ?? undefined,
    standard: line.standard ?? undefined,
    reached: line.reached ?? undefined,
    threshold: line.threshold ?? undefined,
    dueOn: line.dueOn ?? undefined,
  };
}

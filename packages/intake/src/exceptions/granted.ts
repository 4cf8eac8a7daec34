import type { DatedException, Exception } from "@clearbatch/validation";
import { versionsSharingExceptions } from "../agency/published.ts";
import type { Prisma, RequestLine } from "../generated/client.ts";
import type { LineKind } from "../generated/enums.ts";
import type { Transaction } from "../platform/database.ts";

/** The kinds of line that the engine applies. A whole file type is the calendar's to excuse. */
export const engineKinds: LineKind[] = ["threshold", "edit", "code"];

/** How long before its end an exception is offered for renewal. */
export const expiringDays = 30;

export const aliveRequest: Prisma.RequestWhereInput = {
  lines: { some: { status: { notIn: ["denied", "withdrawn"] } } },
};

export const notRenewed: Prisma.RequestWhereInput = { kind: "exception", renewals: { none: aliveRequest } };

function engineForm({ kind, subject, threshold, code }: RequestLine): Exception | undefined {
  if (kind === "threshold" && threshold !== null) return { field: subject, threshold };
  if (kind === "code" && code !== null) return { field: subject, code };
  return kind === "edit" ? { rule: subject } : undefined;
}

/** All that were ever granted to a submitter and not taken back. `exceptionsFor` picks those that cover a file. */
export async function grantedTo(tx: Transaction, submitterId: string): Promise<DatedException[]> {
  const lines = await tx.requestLine.findMany({
    where: { request: { submitterId }, status: "approved", kind: { in: engineKinds } },
    orderBy: { id: "asc" },
  });
  return lines.flatMap((line) => {
    const exception = engineForm(line);
    if (!exception) return [];
    const { specId, version, from, to } = line;
    return versionsSharingExceptions(specId, version ?? "").map((each) => ({
      ...exception,
      spec: `${specId}@${each}`,
      from,
      to,
    }));
  });
}

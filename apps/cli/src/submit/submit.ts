import { createReadStream } from "node:fs";
import { access, constants, stat } from "node:fs/promises";
import { basename } from "node:path";
import {
  type ApiBatch,
  type Connection,
  fetchReport,
  openUpload,
  PortalRefusal,
  sendBytes,
  watchBatch,
} from "@clearbatch/client";
import { ProgressBar } from "../progress-bar.ts";
import { connect, type PortalFlags } from "./connect.ts";
import { printOutcome } from "./print-outcome.ts";

export interface SubmitFlags extends PortalFlags {
  spec?: string;
  period?: string;
  submitter?: string;
  test?: boolean;
  reason?: string;
  json?: boolean;
}

const patienceSeconds = 6 * 60;

const stages: Record<string, string> = {
  queued: "Received. Waiting to be checked…",
  verifying: "Checking the package…",
  validating: "Checking the data…",
};

async function describeFile(path: string): Promise<{ size: number; mtimeMs: number }> {
  const facts = await stat(path).catch(() => undefined);
  if (!facts?.isFile()) throw new Error(`There is no file ${path}`);
  await access(path, constants.R_OK);
  return facts;
}

function withFlagsToAdd(refusal: PortalRefusal): Error {
  const { needs, specs = [] } = refusal.problem;
  if (!needs) return refusal;
  const flags = {
    spec: `--spec (one of ${specs.join(", ")})`,
    period: "--period FROM..TO",
    submitter: "--submitter CODE",
  };
  return new Error(`${refusal.message} Add ${needs.map((need) => flags[need]).join(" and ")}.`);
}

/** Returns the id of the batch, which may have been rejected before a byte was sent. */
async function send(
  connection: Connection,
  path: string,
  { spec, period, submitter, test, reason }: SubmitFlags,
): Promise<string> {
  const { size, mtimeMs } = await describeFile(path);
  const answers = { spec, period, submitter, reason, test: test ? ("true" as const) : undefined };
  let batchId: string;
  try {
    batchId = await openUpload(connection, size, { ...answers, filename: basename(path), resumeKey: String(mtimeMs) });
  } catch (error) {
    if (!(error instanceof PortalRefusal)) throw error;
    if (error.problem.batch) return error.problem.batch;
    throw withFlagsToAdd(error);
  }
  const progress = new ProgressBar("Sending");
  // tus reads a file's stream by its path, in slices, and so can go back after a break.
  const file = createReadStream(path);
  await sendBytes(connection, batchId, file, (sent) => progress.show(sent, size)).finally(() => {
    progress.clear();
    file.destroy();
  });
  return batchId;
}

/** A comparison with other files may have overtaken the last poll. The outcome must not depend on that race. */
function asChecked(batch: ApiBatch): ApiBatch {
  const own = batch.timeline[batch.timeline.findLastIndex(({ status }) => status === "validating") + 1]?.status;
  if (!own || own === batch.status || !["held", "failed"].includes(batch.status)) return batch;
  console.error(`Since this verdict, the batch has been compared with your other files. It is now ${batch.status}.`);
  return { ...batch, status: own };
}

/** Returns the exit status. */
export async function submit(path: string, flags: SubmitFlags): Promise<number> {
  const connection = connect(flags, patienceSeconds);
  const batchId = await send(connection, path, flags);
  const batch = await watchBatch(connection, batchId, ({ status }) => {
    if (stages[status] && process.stderr.isTTY) console.error(stages[status]);
  });
  const report = batch.result ? await fetchReport(connection, batchId) : undefined;
  printOutcome(asChecked(batch), report, flags);
  return report?.outcome === "passed" ? 0 : 1;
}

import type { ApiBatch } from "@clearbatch/client";
import { reportText } from "@clearbatch/reports";
import type { Report } from "@clearbatch/validation";

const stalled =
  "The portal could not finish its check. The fault is the portal's: the file is stored and need not be sent again.";

const obstacles: Record<string, string> = {
  repeat: "The same data has already been accepted, so nothing changes.",
  within: "An accepted file covers this period and more, so it is not accepted. Send that whole period again.",
  certification: "It will be accepted once it is certified in the portal.",
  locked: "Its period is locked, so it is not accepted.",
  reason:
    "It would replace accepted data, so it is not accepted until you give a reason in the portal. Next time, add --reason.",
};

export function printOutcome(
  batch: ApiBatch,
  report: Report | undefined,
  { json, url }: { json?: boolean; url: string },
): void {
  const { id, status, delivery } = batch;
  const reason = status === "stalled" ? stalled : batch.rejection?.message;
  if (json) {
    console.log(JSON.stringify({ batch: id, status, reason, obstacle: batch.obstacle, report }, null, 2));
    return;
  }
  if (report) console.log(reportText(report, { colour: Boolean(process.stdout.isTTY) && !process.env.NO_COLOR }));
  if (reason) console.log(`${status === "rejected" ? "REJECTED" : "DELAYED"}  ${batch.fileName}\n${reason}\n`);
  if (batch.obstacle && obstacles[batch.obstacle]) console.log(obstacles[batch.obstacle]);
  if (delivery) {
    const owed = delivery.parts
      .filter((part) => !["passed", "certified", "accepted"].includes(part.status ?? ""))
      .map((part) => part.number);
    console.log(delivery.complete ? "The delivery is complete." : `The delivery still needs part ${owed.join(", ")}.`);
  }
  console.log(`See the batch at ${url.replace(/\/+$/, "")}/batches/${id}`);
}

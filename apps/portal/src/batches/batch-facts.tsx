import type { BatchView } from "@clearbatch/intake";
import { grouped, periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { Facts } from "../ui/facts.tsx";
import { formatBytes, formatMoment } from "../ui/format.ts";

export function BatchFacts({ batch, timeZone }: { batch: BatchView; timeZone: string }): ReactNode {
  const { submitter, period, part, result, receivedAt } = batch;
  const facts = {
    Submitter: `${submitter.name} (${submitter.code})`,
    Collection: batch.collection.title,
    Period: period && periodInWords(period),
    Purpose: batch.spec && (batch.test ? "Test" : "Production"),
    Part: part && part.of > 1 && `${part.number} of ${part.of}`,
    Records: result && grouped(result.records),
    Size: formatBytes(batch.size),
    Received: receivedAt && formatMoment(receivedAt, timeZone),
    "Sent by": batch.sender,
    "Checked against": result?.spec,
    Reference: batch.id,
  };
  return <Facts facts={facts} />;
}

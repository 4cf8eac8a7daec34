import type { BatchDetails } from "@clearbatch/intake";
import { periodInWords } from "@clearbatch/validation";
import type { ReactNode } from "react";
import { TextLink } from "../ui/text-link.tsx";
import { StatusTag } from "./status.tsx";

/** Links a file of several months and the batches made of those that passed. */
export function TakenMonths({ batch: { cutFrom, months, status } }: { batch: BatchDetails }): ReactNode {
  if (cutFrom)
    return (
      <p>
        This month was taken from <TextLink href={`/batches/${cutFrom}`}>a file of several months</TextLink>. Lines are
        counted within this month alone.
      </p>
    );
  if (months.length === 0) return null;
  return (
    <section>
      <h2>Months that passed</h2>
      <p>Each is now a batch of its own.{status === "failed" && " Send only the other months again."}</p>
      <ul className="actions add-list-reset">
        {months.map((month) => (
          <li key={month.batchId}>
            <TextLink href={`/batches/${month.batchId}`}>{month.period && periodInWords(month.period)}</TextLink>{" "}
            <StatusTag status={month.status} />
          </li>
        ))}
      </ul>
    </section>
  );
}

import { type BatchDetails, isSound } from "@clearbatch/intake";
import Link from "next/link";
import type { ReactNode } from "react";
import { Tag } from "../ui/tag.tsx";
import { StatusTag } from "./status.tsx";

export function DeliveryParts({
  delivery,
  batchId,
}: {
  delivery: NonNullable<BatchDetails["delivery"]>;
  batchId: string;
}): ReactNode {
  const { complete, parts } = delivery;
  const passed = parts.filter(({ status }) => status && isSound(status)).length;
  return (
    <section>
      <h2>{complete ? "This delivery is complete" : "This delivery is not complete"}</h2>
      <p>
        {passed} of {parts.length} parts {passed === 1 ? "has" : "have"} passed.
        {!complete && " The period's data counts only when all of them have."}
      </p>
      <ul className="actions add-list-reset">
        {parts.map((part) => (
          <li key={part.number}>
            {part.batchId && part.batchId !== batchId ? (
              <Link href={`/batches/${part.batchId}`} className="usa-link">
                Part {part.number}
              </Link>
            ) : (
              `Part ${part.number}`
            )}{" "}
            {part.status ? <StatusTag status={part.status} /> : <Tag>Not sent</Tag>}
          </li>
        ))}
      </ul>
    </section>
  );
}

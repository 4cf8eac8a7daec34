import type { BatchView, WorksheetView } from "@clearbatch/intake";
import { counted, grouped } from "@clearbatch/validation";
import Link from "next/link";
import type { ReactNode } from "react";
import { RefreshEvery } from "../ui/refresh-every.tsx";
import { Unready } from "./work-frame.tsx";

const acknowledgements = { "999": "999 acknowledgement", ta1: "TA1 acknowledgement", txt: "Acknowledgement file" };

function nextStep({ status }: BatchView, worksheet: WorksheetView): [heading: string, page: string, button: string] {
  const { progress, mayCorrect, mayConfirm, takesExplanations, takesCertification, locked } = worksheet;
  const hasErrors = progress.recordsInError > 0;
  if (hasErrors && mayCorrect)
    return ["Correct it here, with no need to send it again", "records", "Correct the errors on screen"];
  if (hasErrors && mayConfirm && takesExplanations)
    return ["Is a flagged record true as it stands?", "records", "Explain flagged records"];
  if (takesCertification && status === "passed") return ["Review it, then certify it", "profile", "Review and certify"];
  if (takesCertification && locked) return ["This batch is locked", "certify", "See its certification"];
  return ["Record by record", "records", "See the records"];
}

/** On a batch's page: what to do next with its records, and the files that answer it. */
export function WorkPanel({ batch, worksheet }: { batch: BatchView; worksheet: WorksheetView }): ReactNode {
  const { loaded, progress, noun, ready, hasCorrectedFile, corrections } = worksheet;
  const [heading, page, button] = nextStep(batch, worksheet);
  const downloads = [
    ...(loaded === undefined ? [] : [["rejected", `Rejected ${noun[1]}`]]),
    ...(hasCorrectedFile || corrections > 0
      ? [
          ["corrected", "Corrected file"],
          ["original", "Original file"],
        ]
      : []),
    ...worksheet.acknowledgements.map((kind) => [`acknowledgement.${kind}`, acknowledgements[kind]]),
  ];
  return (
    <section className="panel">
      <h2>{heading}</h2>
      {loaded === 0 && <p>None of the {noun[1]} could be accepted. Correct the file, and send it again.</p>}
      {worksheet.hasFiles && loaded !== undefined && loaded > 0 && (
        <p>
          {grouped(loaded)} of {counted(progress.records, ...noun)} passed. Download the other{" "}
          {grouped(progress.records - loaded)}, correct them, and send only those again.
        </p>
      )}
      {page === "profile" && <p>It is not accepted yet.</p>}
      {corrections > 0 && (
        <p>
          It has {counted(corrections, "correction")}.{worksheet.hasFiles && " The original is unchanged."}
        </p>
      )}
      <Unready worksheet={worksheet} />
      {ready && (
        <div className="actions">
          <Link href={`/batches/${batch.id}/${page}`} className="usa-button" prefetch={false}>
            {button}
          </Link>
          {page !== "records" && (
            <Link href={`/batches/${batch.id}/records`} prefetch={false}>
              See the records
            </Link>
          )}
          {page !== "profile" && (
            <Link href={`/batches/${batch.id}/profile`} prefetch={false}>
              See the profile
            </Link>
          )}
        </div>
      )}
      {worksheet.hasFiles && downloads.length > 0 && (
        <div className="actions">
          Download:
          {downloads.map(([path, name]) => (
            <a key={path} href={`/api/v1/batches/${batch.id}/${path}`} download>
              {name}
            </a>
          ))}
        </div>
      )}
      {worksheet.waiting && <RefreshEvery seconds={2} />}
    </section>
  );
}

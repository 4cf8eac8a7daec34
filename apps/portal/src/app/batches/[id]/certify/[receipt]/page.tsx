import { getCertification } from "@clearbatch/intake";
import { grouped, periodInWords } from "@clearbatch/validation";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { openWork, type WorkProps, WorkTrail } from "../../../../../records/work-frame.tsx";
import { currentAgency, platform } from "../../../../../server/platform.ts";
import { orNotFound } from "../../../../../server/session.ts";
import { Alert } from "../../../../../ui/alert.tsx";
import { Facts } from "../../../../../ui/facts.tsx";
import { formatMoment } from "../../../../../ui/format.ts";
import { PrintButton } from "../../../../../ui/print-button.tsx";

export const metadata = { title: "Certification receipt" };

export default async function ReceiptPage({ params }: WorkProps<{ receipt: string }>): Promise<ReactNode> {
  const { id, receipt: wanted } = await params;
  const opened = await openWork(id);
  const { actor, batch } = opened;
  const { receipts, originalDigest } = await orNotFound(getCertification(platform(), actor, id));
  const { name, title, statement, at, digest, records, corrections, forms, voided } =
    receipts.find((one) => one.id === wanted) ?? notFound();
  const { name: agency, timeZone } = await currentAgency();
  const facts = {
    "Certified by": name && `${name}, ${title}`,
    When: formatMoment(at, timeZone),
    Submitter: `${batch.submitter.name} (${batch.submitter.code})`,
    To: agency,
    Data: `${batch.collection.title}: ${batch.spec?.title}`,
    Period: batch.period && periodInWords(batch.period),
    File: batch.fileName,
    Records: grouped(records),
    Corrections: grouped(corrections),
    Batch: id,
    Receipt: wanted,
  };
  const digests = [
    ["As received", originalDigest],
    ["As certified", digest],
    ...forms.map((form) => [form.name, form.digest]),
  ];
  return (
    <>
      <WorkTrail opened={opened} under={{ href: `/batches/${id}/certify`, label: "Certification" }} current="Receipt" />
      <h1>Certification receipt</h1>
      {voided ? (
        <Alert tone="error" heading="Void">
          <p className="as-typed">
            {voided.by} reopened the batch, {formatMoment(voided.at, timeZone)}: {voided.reason}
          </p>
        </Alert>
      ) : (
        <Alert tone="success" heading={name ? "Certified" : "Approved"}>
          <p>{statement}</p>
        </Alert>
      )}
      <Facts facts={facts} />
      <h2>Fingerprints</h2>
      <p>Each is the SHA-256 of a file, and would differ if one byte did.</p>
      <Facts facts={Object.fromEntries(digests.map(([label, value]) => [label, <code key={label}>{value}</code>]))} />
      <div className="actions">
        <PrintButton>Print this receipt</PrintButton>
        <Link href={`/batches/${id}`}>Back to the batch</Link>
      </div>
    </>
  );
}

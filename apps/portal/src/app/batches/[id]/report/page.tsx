import { can, getBatch, getReport, listActiveCollections } from "@clearbatch/intake";
import Link from "next/link";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { batchListOf } from "../../../../frame/navigation.ts";
import { ReportView } from "../../../../report/report-view.tsx";
import { platform } from "../../../../server/platform.ts";
import { orNotFound, requireActor } from "../../../../server/session.ts";
import { Breadcrumbs } from "../../../../ui/breadcrumbs.tsx";

export const metadata = { title: "Edit report" };

export default async function ReportPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const actor = await requireActor();
  const batch = await orNotFound(getBatch(platform(), actor, (await params).id));
  if (!batch.result) redirect(`/batches/${batch.id}`);
  const report = await orNotFound(getReport(platform(), actor, batch.id));

  const collection = (await listActiveCollections(platform())).find(({ id }) => batch.spec?.id.startsWith(`${id}/`));

  const mayAsk =
    ["failed", "held"].includes(batch.status) && can(actor, "requests:file", batch.submitter.organisationId);
  const exceptionHref = mayAsk ? `/requests/new?batch=${batch.id}` : undefined;
  const actions = (
    <>
      {report.outcome === "failed" && can(actor, "batches:send", batch.submitter.organisationId) && (
        <Link href="/upload" className="usa-button">
          Send a corrected file
        </Link>
      )}
      {exceptionHref && (
        <Link href={exceptionHref} className="usa-button usa-button--outline" prefetch={false}>
          Ask for exceptions
        </Link>
      )}
      {report.findings.length > 0 &&
        Object.entries({ xlsx: "Excel", csv: "CSV" }).map(([format, name]) => (
          <a
            key={format}
            href={`/api/v1/batches/${batch.id}/findings.${format}`}
            className="usa-button usa-button--outline"
            download
          >
            Download all findings ({name})
          </a>
        ))}
      {collection?.package.encryptedReport && (
        <a href={`/api/v1/batches/${batch.id}/report.html.gpg`} className="usa-button usa-button--outline">
          Download encrypted and signed
        </a>
      )}
    </>
  );
  return (
    <>
      <Breadcrumbs
        trail={[batchListOf(actor), { href: `/batches/${batch.id}`, label: "Batch status" }]}
        current="Edit report"
      />
      <h1>Edit report</h1>
      <p className="subtitle">
        {report.title} from {batch.submitter.name}
        {batch.test && " (test)"}
        <small className="file-name">{batch.fileName}</small>
      </p>
      <ReportView report={report} actions={actions} exceptionHref={exceptionHref} />
      <small>This report quotes values from the file, so each view and download is recorded in the audit log.</small>
    </>
  );
}

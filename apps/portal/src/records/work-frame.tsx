import { type Actor, type BatchView, getBatch, getWorksheet, type WorksheetView } from "@clearbatch/intake";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { batchListOf } from "../frame/navigation.ts";
import { platform } from "../server/platform.ts";
import { orNotFound, requireActor } from "../server/session.ts";
import { Alert } from "../ui/alert.tsx";
import { Breadcrumbs } from "../ui/breadcrumbs.tsx";
import { RefreshEvery } from "../ui/refresh-every.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { ProgressLine } from "./progress-line.tsx";

export interface Opened {
  actor: Actor;
  batch: BatchView;
  worksheet: WorksheetView;
}

export interface WorkProps<Params = object> {
  params: Promise<{ id: string } & Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function openWork(batchId: string): Promise<Opened> {
  const actor = await requireActor();
  const [batch, worksheet] = await orNotFound(
    Promise.all([getBatch(platform(), actor, batchId), getWorksheet(platform(), actor, batchId)]),
  );
  return { actor, batch, worksheet: worksheet ?? notFound() };
}

export function WorkTrail({
  opened: { actor, batch },
  current,
  under,
}: {
  opened: Opened;
  current: string;
  under?: { href: string; label: string };
}): ReactNode {
  const trail = [
    batchListOf(actor),
    { href: `/batches/${batch.id}`, label: "Batch status" },
    ...(under ? [under] : []),
  ];
  return <Breadcrumbs trail={trail} current={current} />;
}

export function Unready({ worksheet: { trouble, ready } }: { worksheet: WorksheetView }): ReactNode {
  if (trouble) return <Alert tone="warning">{trouble} The edit report says what was found.</Alert>;
  return !ready && <Alert tone="info">The records are being laid out. This page updates by itself.</Alert>;
}

const titles = { records: "Records", corrections: "Corrections", profile: "Profile", certify: "Certification" };

/** What the pages of a batch's worksheet share: their links, and where the batch stands. */
export function WorkFrame({
  opened,
  page,
  children,
}: {
  opened: Opened;
  page: keyof typeof titles;
  children: ReactNode;
}): ReactNode {
  const { batch, worksheet } = opened;
  const has = {
    records: true,
    corrections: worksheet.correctable,
    profile: true,
    certify: worksheet.takesCertification,
  };
  const places = Object.entries(titles)
    .filter(([key]) => has[key as keyof typeof titles])
    .map(([key, label]) => ({ href: `/batches/${batch.id}/${key}`, label }));
  return (
    <>
      <WorkTrail opened={opened} current={titles[page]} />
      <h1>{titles[page]}</h1>
      <p className="subtitle">
        {batch.spec?.title} from {batch.submitter.name}
        <small className="file-name">{batch.fileName}</small>
      </p>
      <Tabs label="This batch" places={places} current={titles[page]} />
      <ProgressLine worksheet={worksheet} />
      <Unready worksheet={worksheet} />
      {children}
      {worksheet.waiting && <RefreshEvery seconds={2} />}
    </>
  );
}

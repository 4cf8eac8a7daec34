import type { Period } from "@clearbatch/validation";
import { findSummary, getCollection } from "../agency/catalogue.ts";
import type { Prisma } from "../generated/client.ts";
import type { BatchStatus, Outcome } from "../generated/enums.ts";
import { inProgress, type Rejection } from "./move-batch.ts";

/** A batch as pages and the API show it. Holds no patient data. */
export interface BatchView {
  id: string;
  status: BatchStatus;
  /** Whether nothing more will happen to it until someone acts. */
  settled: boolean;
  fileName: string;
  size: number;
  bytesReceived: number;
  submitter: { id: string; code: string; name: string; organisationId: string };
  sender?: string;
  collection: { id: string; title: string };
  spec?: { id: string; title: string; provisional?: string };
  period?: Period;
  test: boolean;
  part?: { number: number; of: number };
  createdAt: Date;
  receivedAt?: Date;
  rejection?: Rejection;
  result?: { spec: string; outcome: Outcome; summary: string; records: number; errors: number; warnings: number };
}

export const forView = {
  submitter: { include: { organisation: true } },
  sender: { select: { name: true } },
  object: { select: { size: true } },
  judgement: {
    select: {
      outcome: true,
      summary: true,
      errors: true,
      warnings: true,
      run: { select: { spec: true, records: true } },
    },
  },
} satisfies Prisma.BatchInclude;

export function periodOf(batch: { periodFrom: string | null; periodTo: string | null }): Period | undefined {
  return batch.periodFrom && batch.periodTo ? { from: batch.periodFrom, to: batch.periodTo } : undefined;
}

export function viewOf(batch: Prisma.BatchGetPayload<{ include: typeof forView }>): BatchView {
  const { id, code, organisationId, organisation, collectionId } = batch.submitter;
  const spec = batch.specId ? findSummary(batch.judgement?.run.spec ?? batch.specId) : undefined;
  const view: BatchView = {
    id: batch.id,
    status: batch.status,
    settled: batch.status !== "receiving" && !inProgress.includes(batch.status),
    fileName: batch.fileName,
    size: Number(batch.size),
    bytesReceived: Number(batch.object?.size ?? 0),
    submitter: { id, code, organisationId, name: organisation.name },
    sender: batch.sender?.name,
    collection: { id: collectionId, title: getCollection(collectionId).title },
    spec: spec && { id: spec.id, title: spec.title, provisional: spec.provisional },
    period: periodOf(batch),
    test: batch.test,
    part: batch.part && batch.parts ? { number: batch.part, of: batch.parts } : undefined,
    createdAt: batch.createdAt,
    receivedAt: batch.receivedAt ?? undefined,
  };
  if (batch.rejectionCode && batch.rejection) view.rejection = { code: batch.rejectionCode, message: batch.rejection };
  if (batch.judgement) {
    const { run, ...verdict } = batch.judgement;
    view.result = { ...run, ...verdict };
  }
  return view;
}

import type { Transaction } from "../platform/database.ts";
import type { Platform } from "../platform/platform.ts";
import type { Actor } from "./actor.ts";

export type AuditAction =
  | "agency.set-up"
  | "agency.details-set"
  | "agency.key-added"
  | "master-key.rotated"
  | "backup.made"
  | "collection.enabled"
  | "collection.pgp-set"
  | "collection.published"
  | "draft.started"
  | "draft.saved"
  | "draft.replayed"
  | "draft.discarded"
  | "code-set.loaded"
  | "code-set.removed"
  | "ssh-key.added"
  | "ssh-key.removed"
  | "ssh-key.signed-in"
  | "organisation.created"
  | "submitter.added"
  | "submitter.key-added"
  | "submitter.key-revoked"
  | "submitter.contacts-set"
  | "submitter.production-opened"
  | "person.created"
  | "person.roles-set"
  | "person.signed-in"
  | "person.sign-in-failed"
  | "person.signed-out"
  | "person.invited"
  | "person.invitation-withdrawn"
  | "person.password-reset-asked"
  | "person.password-set"
  | "person.second-factor-set"
  | "person.second-factor-failed"
  | "person.recovery-codes-made"
  | "agent.granted"
  | "agent.withdrawn"
  | "registration.started"
  | "registration.email-confirmed"
  | "registration.saved"
  | "registration.submitted"
  | "registration.returned"
  | "registration.approved"
  | "registration.declined"
  | "registration.document-added"
  | "registration.document-removed"
  | "registration.document-downloaded"
  | "audit.exported"
  | "token.revoked"
  | "token.issued"
  | "batch.started"
  | "batch.cancelled"
  | "batch.file-deleted"
  | "batch.resumed"
  | "batch.status-changed"
  | "batch.reviewed"
  | "batch.replacement-explained"
  | "request.filed"
  | "request.answered"
  | "obligation.no-data"
  | "submitter.start-set"
  | "period.locked"
  | "period.unlocked"
  | "notice.lateness-sent"
  | "announcement.posted"
  | "announcement.removed"
  | "batch.certified"
  | "batch.reopened"
  | "record.viewed"
  | "record.revealed"
  | "records.corrected"
  | "finding.explained"
  | "explanation.ruled"
  | "form.attached"
  | "data.downloaded"
  | "batch.change-explained"
  | "trend-limits.set"
  | "extract.requested"
  | "extract.built"
  | "extract.downloaded"
  | "findings.viewed"
  | "findings.downloaded";

export interface AuditEvent {
  action: AuditAction;
  /** The organisation whose data or access is concerned. */
  organisationId?: string;
  subjectId?: string;
  /** Never patient data or a secret. */
  details?: Record<string, string | number | boolean | string[]>;
}

/** A transaction, the one moment at which all its changes happen, and the means to record who made them. */
export interface Change {
  tx: Transaction;
  now: Date;
  audit(event: AuditEvent): Promise<void>;
}

async function write(tx: Transaction, at: Date, actor: Actor, event: AuditEvent): Promise<void> {
  const { name: actorName, personId, tokenId } = actor;
  await tx.auditEntry.create({ data: { at, actorName, personId, tokenId, ...event, details: event.details ?? {} } });
}

/** Runs a change so that it and its audit entries are stored together or not at all. */
export function change<Result>(
  { db, clock }: Platform,
  actor: Actor,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  const now = clock.now();
  return db.$transaction((tx) => work({ tx, now, audit: (event) => write(tx, now, actor, event) }));
}

/** Records something that changes nothing, such as a view of patient data. Call it before showing the data. */
export function audit({ db, clock }: Platform, actor: Actor, event: AuditEvent): Promise<void> {
  return write(db, clock.now(), actor, event);
}

import type { OrganisationKind, Role } from "../generated/enums.ts";

export const permissions = [
  /** See batches, what is owed, requests and the onboarding checklist. */
  "batches:read",
  "batches:send",
  /** Correct, confirm and explain records. */
  "batches:correct",
  "batches:certify",
  "batches:retry",
  /** Hold, accept, reject and reopen batches, and rule on explanations. */
  "batches:review",
  /** See values from a file, which can be patient data. */
  "findings:read",
  /** Ask for exceptions, extensions and exemptions, and declare a period with no data. */
  "requests:file",
  "requests:decide",
  /** Lock periods, send notices of lateness and post announcements. */
  "compliance:manage",
  "people:manage",
  "keys:manage",
  /** Keep an organisation's registration, contacts and agents. */
  "organisation:manage",
  /** Decide registrations, and open production. */
  "submitters:manage",
  /** Make and download extracts, release files and audit files. */
  "data:export",
  "audit:read",
  "agency:manage",
] as const;

export type Permission = (typeof permissions)[number];

const reading: Permission[] = ["batches:read", "findings:read"];
const filing: Permission[] = [...reading, "batches:send", "batches:correct", "requests:file"];
const reviewing: Permission[] = [
  ...reading,
  "batches:retry",
  "batches:review",
  "requests:decide",
  "compliance:manage",
  "submitters:manage",
  "data:export",
  "audit:read",
];

/** The most that an agent's people may do for a submitter. They never certify for it or manage it. */
export const agentPermissions: readonly Permission[] = filing;

interface RoleDefinition {
  label: string;
  description: string;
  heldIn: OrganisationKind;
  permissions: Permission[];
}

/** A submitter's role holds within its organisation. An agency's role holds over every organisation. */
export const roles: Record<Role, RoleDefinition> = {
  viewer: { label: "Viewer", description: "Sees batches and reports.", heldIn: "submitter", permissions: reading },
  uploader: {
    label: "Uploader",
    description: "Sends and corrects files, and asks for exceptions and extensions.",
    heldIn: "submitter",
    permissions: filing,
  },
  certifier: {
    label: "Certifier",
    description: "Attests that the data is complete and right.",
    heldIn: "submitter",
    permissions: [...reading, "batches:certify"],
  },
  submitterAdministrator: {
    label: "Administrator",
    description: "Does what an uploader does, and manages people, keys, contacts and agents.",
    heldIn: "submitter",
    permissions: [...filing, "people:manage", "keys:manage", "organisation:manage"],
  },
  agencyReviewer: {
    label: "Reviewer",
    description: "Sees every submitter, decides registrations and requests, and reads the audit log.",
    heldIn: "agency",
    permissions: reviewing,
  },
  agencyAdministrator: {
    label: "Administrator",
    description: "Does what a reviewer does, and manages people, collections and the agency's key.",
    heldIn: "agency",
    permissions: [...reviewing, "people:manage", "agency:manage"],
  },
};

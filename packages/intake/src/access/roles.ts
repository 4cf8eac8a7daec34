import type { OrganisationKind, Role } from "../generated/enums.ts";

export const permissions = [
  "batches:read",
  "batches:send",
  "batches:retry",
  /** See values from a file, which can be patient data. */
  "findings:read",
  "people:manage",
  "keys:manage",
  "submitters:manage",
  "agency:manage",
] as const;

export type Permission = (typeof permissions)[number];

const reading: Permission[] = ["batches:read", "findings:read"];
const reviewing: Permission[] = [...reading, "batches:retry", "submitters:manage"];

/** A submitter's role holds within its organisation. An agency's role holds over every organisation. */
export const roles: Record<Role, { label: string; heldIn: OrganisationKind; permissions: Permission[] }> = {
  viewer: { label: "Viewer", heldIn: "submitter", permissions: reading },
  certifier: { label: "Certifier", heldIn: "submitter", permissions: reading },
  uploader: { label: "Uploader", heldIn: "submitter", permissions: [...reading, "batches:send"] },
  submitterAdministrator: {
    label: "Administrator",
    heldIn: "submitter",
    permissions: [...reading, "batches:send", "people:manage", "keys:manage"],
  },
  agencyReviewer: { label: "Reviewer", heldIn: "agency", permissions: reviewing },
  agencyAdministrator: {
    label: "Administrator",
    heldIn: "agency",
    permissions: [...reviewing, "people:manage", "agency:manage"],
  },
};

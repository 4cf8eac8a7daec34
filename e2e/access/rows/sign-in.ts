import { everyone, form, type Row, signedIn } from "../row.ts";

export const rows: Row[] = [
  { page: "/", allowed: everyone },
  { page: "/sign-in", allowed: everyone },
  { page: "/outbox", allowed: everyone },
  { action: "app/sign-in/actions.ts#signInAction", args: () => form(), allowed: everyone },
  { page: "/reset-password", allowed: everyone },
  { page: "/reset-password/[secret]", url: () => "/reset-password/cbr_unknown", allowed: everyone },
  { page: "/invitation/[secret]", url: () => "/invitation/cbi_unknown", allowed: everyone },
  // It tells a stranger only that there is no session.
  { page: "/session", allowed: everyone },
  { api: "POST /session", allowed: signedIn },
  // This portal has no identity provider. registration.spec.ts tries one that has.
  { page: "/sign-in/provider", allowed: [] },
  { page: "/api/auth/callback/agency", allowed: [] },
  { action: "app/reset-password/actions.ts#askForResetAction", args: () => form(), allowed: everyone },
  { action: "app/reset-password/actions.ts#resetAction", args: () => ["cbr_unknown", ...form()], allowed: everyone },
  {
    action: "app/invitation/[secret]/actions.ts#acceptAction",
    args: () => ["cbi_unknown", ...form()],
    allowed: everyone,
  },
  // Last, because it ends each caller's session.
  { action: "app/sign-in/actions.ts#signOutAction", allowed: everyone },
];

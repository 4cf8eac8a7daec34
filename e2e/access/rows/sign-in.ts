import { everyone, form, type Row } from "../row.ts";

export const rows: Row[] = [
  { page: "/", allowed: everyone },
  { page: "/sign-in", allowed: everyone },
  { page: "/outbox", allowed: everyone },
  { action: "app/sign-in/actions.ts#signInAction", args: () => form(), allowed: everyone },
  // Last, because it ends each caller's session.
  { action: "app/sign-in/actions.ts#signOutAction", allowed: everyone },
];

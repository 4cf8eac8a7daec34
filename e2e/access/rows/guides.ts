import { everyone, type Row, staff } from "../row.ts";

const administrator = ["agencyAdministrator"] as const;

export const rows: Row[] = [
  { page: "/guides", allowed: everyone },
  { page: "/guides/[collection]", url: () => "/guides/ar-apcd", allowed: everyone },
  { page: "/guides/[collection]/[fileType]", url: () => "/guides/ar-apcd/lookup", allowed: everyone },
  { api: "GET /api/v1/sample", url: () => "/api/v1/sample?spec=ar-apcd/lookup", allowed: everyone },
  { page: "/staff/code-sets", allowed: staff },
  { api: "POST /api/v1/code-sets", allowed: administrator },
  { action: "app/staff/code-sets/actions.ts#removeCodeSetAction", args: () => ["none"], allowed: administrator },
  { page: "/staff/collections", allowed: administrator },
  {
    action: "app/staff/collections/actions.ts#enableCollectionAction",
    args: () => ["ar-apcd"],
    allowed: administrator,
  },
  {
    action: "app/staff/collections/actions.ts#requirePgpAction",
    args: () => ["ar-apcd", false],
    allowed: administrator,
  },
];

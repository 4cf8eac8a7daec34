import { randomUUID } from "node:crypto";
import { addSshKey, listCodeTables, stranger, systemActor } from "@clearbatch/intake";
import { makeSshKey } from "../../../apps/worker/test/openssh.ts";
import { everyone, form, type Row, signedIn } from "../row.ts";

export const rows: Row[] = [
  { page: "/check", allowed: everyone },
  { api: "GET /api/v1/specs", url: () => "/api/v1/specs?collection=x12", allowed: everyone },
  { api: "GET /api/v1/code-sets", allowed: everyone },
  {
    api: "GET /api/v1/code-sets/table",
    url: ({ platform }) => `/api/v1/code-sets/table?digest=${listCodeTables(platform, stranger)[0]!.digest}`,
    allowed: everyone,
  },

  { api: "GET /api/v1/obligations", allowed: signedIn },
  { api: "GET /api/v1/exceptions", allowed: signedIn },

  {
    action: "app/upload/actions.ts#registerKeyAction",
    args: ({ organisationId }) => [{ organisationId, collectionId: "ar-apcd", armored: "" }, ...form()],
    allowed: ["administrator"],
  },
  { page: "/sftp", allowed: ["outsider", "uploader", "administrator", "agent"] },
  {
    action: "app/sftp/actions.ts#addSshKeyAction",
    args: ({ submitterId }) => [submitterId, ...form()],
    allowed: ["administrator"],
  },
  {
    action: "app/sftp/actions.ts#removeSshKeyAction",
    async args({ platform, submitterId }) {
      const key = { submitterId, name: randomUUID(), publicKey: makeSshKey().publicKey };
      return [(await addSshKey(platform, systemActor, key)).id];
    },
    allowed: ["administrator"],
  },
];

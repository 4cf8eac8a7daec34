import { checkHealth, findAgencyKey, IntakeError } from "@clearbatch/intake";
import { z } from "zod";
import { platform } from "../server/platform.ts";
import { attachment, type Endpoint, json } from "./endpoint.ts";

const healthSchema = z.object({ status: z.literal("ok") });
const keyType = "application/pgp-keys";

export const publicEndpoints: Endpoint[] = [
  {
    name: "getHealth",
    method: "GET",
    path: "/api/health",
    summary: "Whether the portal, the database and a worker are all ready",
    public: true,
    answer: { description: "All three are ready.", json: healthSchema },
    errors: ["unavailable"],
    async handle() {
      const { database, worker } = await checkHealth(platform());
      if (database && worker) return json(healthSchema, { status: "ok" });
      throw new IntakeError("unavailable", database ? "No worker is running." : "The database is not ready.");
    },
  },
  {
    name: "getAgencyKey",
    method: "GET",
    path: "/api/v1/agency-key",
    summary: "The public key to which packages are encrypted",
    public: true,
    answer: { description: "An armoured OpenPGP public key.", type: keyType },
    errors: ["not-found"],
    async handle() {
      const key = await findAgencyKey(platform());
      if (!key) throw new IntakeError("not-found", "The agency has no key yet.");
      return attachment("agency-public-key.asc", keyType, key.publicKey);
    },
  },
];
